import { BLACK, contrast, hexOf, isDark, lighten, oklchOf, readable, shade, textOn, WHITE } from './color.ts';
import type { Palette } from './theme.ts';
import type { StatedColors, Tokens } from './tokens.ts';

const DEFAULTS = {
  primary: '#4f46e5',
  neutral: '#64748b',
  info: '#0369a1',
  success: '#15803d',
  warning: '#d97706',
  danger: '#dc2626',
};
type Tone = keyof typeof DEFAULTS;

/** Lightness in OKLCH. */
const LEVELS = {
  light: { background: 0.975, card: 1, muted: 0.958, border: 0.915, text: 0.22, faint: 0.5, soft: 0.955, rail: 0.235 },
  dark: { background: 0.175, card: 0.22, muted: 0.265, border: 0.32, text: 0.95, faint: 0.73, soft: 0.3, rail: 0.145 },
};
type Mode = keyof typeof LEVELS;

const BRAND = ['primary', 'secondary', 'accent', 'neutral', 'info', 'success', 'warning', 'danger'] as const;
/** A surface must be this far from its text's pole for tinted text to be readable on it. */
const SURFACE_CONTRAST = 11;

export function palettesOf({ light, dark }: Tokens): Record<Mode, Palette> {
  // A team that states only a dark background has described its dark theme.
  const isDarkFirst = light.background !== undefined && isDark(light.background);
  const brandOf = (stated: StatedColors): StatedColors =>
    Object.fromEntries(BRAND.flatMap((name) => (stated[name] ? [[name, stated[name]]] : [])));
  const lightPalette = paletteOf('light', { ...brandOf(dark), ...(isDarkFirst ? brandOf(light) : light) });
  const brightened = BRAND.map((name) => [name, readable(lightPalette[name], [shade(BLACK, LEVELS.dark.border, 0)])]);
  return {
    light: lightPalette,
    dark: paletteOf('dark', { ...Object.fromEntries(brightened), ...(isDarkFirst && light), ...dark }),
  };
}

function paletteOf(mode: Mode, stated: StatedColors): Palette {
  const level = LEVELS[mode];
  const isLight = mode === 'light';
  const fills = { ...DEFAULTS, ...stated };
  const { primary } = fills;
  const grey = (lightness: number, chroma = 0.012): string => shade(primary, lightness, chroma);
  const surface = (name: 'background' | 'card' | 'muted'): string => {
    const color = stated[name];
    const fits = color && contrast(color, isLight ? BLACK : WHITE) >= SURFACE_CONTRAST;
    return fits ? color : grey(level[name], isLight ? 0.004 : 0.008);
  };
  const [background, card, muted] = [surface('background'), surface('card'), surface('muted')];
  const softOf = (tone: Tone): string =>
    shade(fills[tone], level.soft, tone === 'neutral' ? 0.008 : isLight ? 0.03 : 0.055);
  const surfaces = [card, background, muted, ...(Object.keys(DEFAULTS) as Tone[]).map(softOf)] as const;
  const toneOf = <T extends Tone>(tone: T): Record<T | `${T}Soft` | `${T}Text`, string> =>
    ({
      [tone]: fills[tone],
      [`${tone}Soft`]: softOf(tone),
      [`${tone}Text`]: readable(fills[tone], [card, background, muted, softOf(tone)]),
    }) as Record<T | `${T}Soft` | `${T}Text`, string>;
  const border = stated.border ?? grey(level.border, 0.008);
  const primaryForeground = textOn(primary, stated.primaryForeground);
  const hover = stated.primaryHover ?? lighten(primary, isDark(primaryForeground) ? 0.05 : -0.06);

  return {
    background,
    foreground: readable(stated.foreground ?? grey(level.text), surfaces),
    card,
    muted,
    mutedForeground: readable(stated.mutedForeground ?? grey(level.faint, 0.02), surfaces),
    border,
    inputBorder: lighten(border, isLight ? -0.09 : 0.1),
    ...toneOf('primary'),
    primaryHover: readable(hover, [primaryForeground]),
    primaryForeground,
    secondary: stated.secondary ?? turned(primary, -35),
    accent: stated.accent ?? lighten(turned(primary, 55), 0.15),
    ...sidebarOf(stated.sidebar ?? grey(level.rail, isLight ? 0.03 : 0.01), primary, stated),
    ...toneOf('neutral'),
    ...toneOf('info'),
    ...toneOf('success'),
    ...toneOf('warning'),
    ...toneOf('danger'),
    dangerForeground: textOn(fills.danger),
  };
}

function sidebarOf(
  sidebar: string,
  primary: string,
  stated: StatedColors,
): Pick<Palette, Extract<keyof Palette, `sidebar${string}`>> {
  const onDark = isDark(sidebar);
  const raised = (by: number): string => lighten(sidebar, onDark ? by : -by);
  const active = stated.sidebarActive ?? (contrast(primary, sidebar) >= 1.5 ? primary : raised(0.14));
  return {
    sidebar,
    sidebarForeground: readable(stated.sidebarForeground ?? shade(sidebar, onDark ? 0.93 : 0.27, 0.012), [sidebar]),
    sidebarMuted: readable(shade(sidebar, onDark ? 0.72 : 0.48, 0.02), [sidebar]),
    sidebarActive: active,
    sidebarActiveForeground: textOn(active),
    sidebarBorder: raised(0.08),
  };
}

function turned(hex: string, degrees: number): string {
  const color = oklchOf(hex);
  return hexOf({ ...color, h: color.h + degrees });
}
