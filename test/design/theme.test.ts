import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contrast } from '../../src/design/color.ts';
import { deriveTheme, readTokens } from '../../src/design/derive-theme.ts';
import { COLOR_NAMES, type Palette } from '../../src/design/theme.ts';

const TONES = ['primary', 'neutral', 'info', 'success', 'warning', 'danger'] as const;
const SURFACES = ['background', 'card', 'muted'] as const;
const PAIRS = [
  ...TONES.flatMap((tone) =>
    (['foreground', 'mutedForeground', `${tone}Text`] as const).flatMap((text) =>
      [...SURFACES, `${tone}Soft` as const].map((surface) => [text, surface] as const),
    ),
  ),
  ['primaryForeground', 'primary'],
  ['primaryForeground', 'primaryHover'],
  ['dangerForeground', 'danger'],
  ['sidebarForeground', 'sidebar'],
  ['sidebarMuted', 'sidebar'],
  ['sidebarActiveForeground', 'sidebarActive'],
] as const;

const unreadable = (palette: Palette) => PAIRS.filter(([text, on]) => contrast(palette[text], palette[on]) < 4.5);
const themeOf = (text: string) => deriveTheme(readTokens(text));

describe('palettes', () => {
  const color = fc.integer({ min: 0, max: 0xffffff }).map((n) => `#${n.toString(16).padStart(6, '0')}`);
  const stated = fc.dictionary(fc.constantFrom(...COLOR_NAMES), color, { size: 'large' });

  it('are readable whatever colours are stated', () => {
    fc.assert(
      fc.property(color, stated, stated, (primary, light, dark) => {
        const theme = deriveTheme({ light: { ...light, primary }, dark, styles: {} });
        for (const palette of [theme.light, theme.dark]) {
          expect(Object.keys(palette).sort()).toEqual([...COLOR_NAMES].sort());
          expect(Object.values(palette).join('')).toMatch(/^(?:#[\da-f]{6})+$/);
          expect(unreadable(palette)).toEqual([]);
        }
        expect(theme.light.primary).toBe(primary);
      }),
      { seed: 7, numRuns: 150 },
    );
  });

  it('keep a stated text colour that can be read, and darken one that cannot', () => {
    const { light } = themeOf('- Text: #1e1e1e\n- Muted text: #aaaaaa');
    expect(light.foreground).toBe('#1e1e1e');
    expect(contrast(light.mutedForeground, light.card)).toBeGreaterThan(4.5);
  });

  it('take a dark background for the dark theme', () => {
    const { light, dark } = themeOf('- Background: #101418\n- Text: #eeeeee');
    expect([dark.background, dark.foreground]).toEqual(['#101418', '#eeeeee']);
    expect(contrast(light.background, '#000000')).toBeGreaterThan(15);
  });
});

describe('tokens', () => {
  it.each([
    ['a bullet', '- **Primary colour**: `#CC3300` (rust), for buttons and text links'],
    ['a sentence', 'Our brand colour is #c30.'],
    ['a value before its name', '- `#cc3300` - Primary'],
    ['a table', '| Token | Use | Hex |\n|---|---|---|\n| Primary | Buttons | #cc3300 |'],
    ['a scale below a heading', '### Primary\n| Shade | Hex |\n|---|---|\n| 50 | #fff0ee |\n| 600 | #cc3300 |'],
    ['a CSS variable', '```css\n:root { --primary-foreground: #fff; --color-primary: rgb(204, 51, 0); }\n```'],
    ['hsl', '- Primary: hsl(15, 100%, 40%)'],
    ['bare hsl', ':root {\n  --primary: 15 100% 40%;\n}'],
    ['JSON', '{"colors": {"text": {"primary": "#111111"}, "primary": {"$value": "#cc3300"}}}'],
    ['Tailwind', "colors: {\n  primary: { 100: '#ffeeee', 500: '#ff5522', DEFAULT: '#cc3300' },\n}"],
    ['YAML', 'colors:\n  primary:\n    light: "#ffeeee"\n    main: "#cc3300"'],
    ['live text only', '- ~~Primary: #000080~~\n<!-- Primary: #008000 -->\n- Primary: #cc3300'],
  ])('come from %s', (_, text) => {
    expect(readTokens(text).light.primary).toBe('#cc3300');
  });

  it.each([
    '## Light\n- Card: #fffffe\n## Dark mode\n- Card: #121212',
    ':root { --card: #fffffe }\n.dark {\n  --card: #121212;\n}',
    '| Token | Light | Dark |\n|---|---|---|\n| Surface | #fffffe | #121212 |',
  ])('tell dark from light in %j', (text) => {
    expect(readTokens(text)).toMatchObject({ light: { card: '#fffffe' }, dark: { card: '#121212' } });
  });

  it('tell text and sidebar colours from brand colours', () => {
    const text = ['Text primary: #111111', 'Text secondary: #555555', 'Sidebar text: #eeeeee', 'Sidebar: #222222'];
    expect(readTokens(text.join('\n')).light).toEqual({
      foreground: '#111111',
      mutedForeground: '#555555',
      sidebarForeground: '#eeeeee',
      sidebar: '#222222',
    });
  });

  it('include fonts, sizes, radii and spacing', () => {
    const text = `## Typography
- Headings: Playfair Display, serif
- Colours and type
  - Font family: the system's own (-apple-system, "Segoe UI", sans-serif).
- Code font: JetBrains Mono for IDs
- Base size: 1rem
- Font weight: Bold
## Shape
- Border radius: 2px for buttons and inputs, 6px for cards.
- Spacing unit: 10px`;
    expect(readTokens(text).styles).toEqual({
      headingFont: '"Playfair Display", serif',
      bodyFont: '-apple-system, "Segoe UI", sans-serif',
      monoFont: '"JetBrains Mono"',
      fontSize: '16px',
      controlRadius: '2px',
      cardRadius: '6px',
      spacing: '5px',
    });
  });

  it('fall back to defaults when they are not what they claim to be', () => {
    const text =
      '- Font: </style><script>\n- Heading font: a\\62 c\n- Primary: url(x)\n- Radius: 900px\n- Accent: #12345';
    expect(themeOf(text)).toEqual(themeOf(''));
  });
});
