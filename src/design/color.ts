import {
  clampChroma,
  formatHex,
  modeHsl,
  modeLrgb,
  modeOklch,
  modeRgb,
  parse,
  useMode as register,
  wcagContrast,
} from 'culori/fn';

register(modeRgb);
register(modeLrgb);
register(modeHsl);
const toOklch = register(modeOklch);

export const WHITE = '#ffffff';
export const BLACK = '#000000';
/** WCAG AA for text, and a little for browsers that round differently. */
const READABLE = 4.52;
const STEP = 0.01;

export interface Oklch {
  l: number;
  c: number;
  h: number;
}

/** An opaque CSS colour as `#rrggbb`. */
export function parseColor(text: string): string | undefined {
  try {
    const color = parse(text.toLowerCase());
    return color && (color.alpha ?? 1) === 1 ? formatHex(color) : undefined;
  } catch {
    // Culori throws on a unit that it does not know.
    return undefined;
  }
}

export function oklchOf(hex: string): Oklch {
  const { l = 0, c = 0, h = 0 } = toOklch(hex) ?? {};
  return { l, c, h };
}

export function hexOf({ l, c, h }: Oklch): string {
  return formatHex(clampChroma({ mode: 'oklch', l: Math.min(1, Math.max(0, l)), c, h }, 'oklch'));
}

export function lighten(hex: string, by: number): string {
  const color = oklchOf(hex);
  return hexOf({ ...color, l: color.l + by });
}

/** The hue of `hex` at another lightness, and no more colourful than `chroma`. */
export function shade(hex: string, l: number, chroma: number): string {
  const { c, h } = oklchOf(hex);
  return hexOf({ l, c: Math.min(c, chroma), h });
}

export function contrast(a: string, b: string): number {
  return wcagContrast(a, b);
}

export function isDark(hex: string): boolean {
  return contrast(hex, WHITE) > contrast(hex, BLACK);
}

/** `color` if it can be read on every surface, or else its nearest shade that can. The surfaces are all dark or all light. */
export function readable(color: string, surfaces: readonly [string, ...string[]]): string {
  const onDark = isDark(surfaces[0]);
  for (let steps = 0; steps * STEP < 1; steps++) {
    const candidate = steps === 0 ? color : lighten(color, steps * (onDark ? STEP : -STEP));
    if (surfaces.every((surface) => contrast(candidate, surface) >= READABLE)) return candidate;
  }
  return onDark ? WHITE : BLACK;
}

/** Text for a filled shape: the stated colour or white if it can be read, or else ink of the fill's own hue. */
export function textOn(fill: string, stated = WHITE): string {
  const fitting = [stated, WHITE].find((color) => contrast(color, fill) >= READABLE);
  return fitting ?? readable(shade(fill, 0.18, 0.03), [fill]);
}
