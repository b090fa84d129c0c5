import type { Palette } from './theme.ts';

export type StatedColors = Partial<Palette>;

/** What a team has stated, already safe to put in CSS. */
export interface Tokens {
  light: StatedColors;
  dark: StatedColors;
  styles: Partial<
    Record<'bodyFont' | 'headingFont' | 'monoFont' | 'fontSize' | 'controlRadius' | 'cardRadius' | 'spacing', string>
  >;
}

export function hasTokens({ light, dark, styles }: Tokens): boolean {
  return Object.keys({ ...light, ...dark, ...styles }).length > 0;
}

/** The earliest to state a token wins. */
export function mergeTokens(all: readonly Tokens[]): Tokens {
  const merged: Tokens = { light: {}, dark: {}, styles: {} };
  for (const { light, dark, styles } of all.toReversed()) {
    Object.assign(merged.light, light);
    Object.assign(merged.dark, dark);
    Object.assign(merged.styles, styles);
  }
  return merged;
}
