import defaults from 'tailwindcss/defaultTheme.js';
import animate from 'tailwindcss-animate';

// The values of these tokens are in src/index.css.
const color = (name) => `rgb(var(--${name}) / <alpha-value>)`;
const family = (name, ...shades) => ({
  DEFAULT: color(name),
  ...Object.fromEntries(shades.map((shade) => [shade, color(`${name}-${shade}`)])),
});
const size = (ratio, lineHeight) => [`calc(var(--font-size) * ${ratio})`, lineHeight];
const steps = Object.keys(defaults.spacing).filter((step) => Number(step) > 0 && Number(step) <= 8);
const spacing = Object.fromEntries(steps.map((step) => [step, `calc(var(--spacing) * ${step})`]));
const quiet = { DEFAULT: color('muted'), foreground: color('foreground') };
const surface = { DEFAULT: color('card'), foreground: color('foreground') };

/** @type {import('tailwindcss').Config} */
export default {
  darkMode: 'class',
  content: ['./index.html', './src/**/*.tsx'],
  theme: {
    extend: {
      colors: {
        background: color('background'),
        foreground: color('foreground'),
        border: color('border'),
        input: color('input-border'),
        ring: color('primary-text'),
        card: surface,
        popover: surface,
        secondary: quiet,
        accent: quiet,
        brand: { secondary: color('secondary'), accent: color('accent') },
        muted: family('muted', 'foreground'),
        primary: family('primary', 'hover', 'foreground', 'text', 'soft'),
        sidebar: family('sidebar', 'foreground', 'muted', 'active', 'active-foreground', 'border'),
        neutral: family('neutral', 'soft', 'text'),
        info: family('info', 'soft', 'text'),
        success: family('success', 'soft', 'text'),
        warning: family('warning', 'soft', 'text'),
        destructive: family('destructive', 'soft', 'text', 'foreground'),
      },
      borderColor: { DEFAULT: color('border') },
      borderRadius: { md: 'var(--radius-control)', xl: 'var(--radius-card)' },
      fontFamily: { sans: 'var(--font-body)', heading: 'var(--font-heading)', mono: 'var(--font-mono)' },
      fontSize: {
        xs: size(0.875, '1.35'),
        sm: size(1, '1.45'),
        base: size(1.125, '1.45'),
        lg: size(1.25, '1.4'),
        '2xl': size(1.7, '1.25'),
        '3xl': size(2.15, '1.15'),
      },
      gap: spacing,
      space: spacing,
    },
  },
  plugins: [animate],
};
