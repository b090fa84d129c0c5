import { declarationsIn } from './declarations.ts';
import { palettesOf } from './palette.ts';
import { readColors } from './read-colors.ts';
import { readStyles } from './read-styles.ts';
import type { Theme } from './theme.ts';
import type { Tokens } from './tokens.ts';

const SYSTEM_FONTS = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
const MONO_FONTS = 'ui-monospace, Menlo, Consolas, monospace';
const ENDS_IN_GENERIC_FAMILY = /(?:serif|monospace|cursive)$/;

export function readTokens(text: string): Tokens {
  const declarations = declarationsIn(text);
  return { ...readColors(declarations), styles: readStyles(declarations) };
}

/** Completes the stated tokens. */
export function deriveTheme(tokens: Tokens): Theme {
  const { bodyFont = '"Inter"', headingFont = bodyFont, monoFont = MONO_FONTS } = tokens.styles;
  const { fontSize = '14px', spacing = '4px', controlRadius = '8px', cardRadius } = tokens.styles;
  return {
    ...palettesOf(tokens),
    fonts: {
      body: withFallback(bodyFont, SYSTEM_FONTS),
      heading: withFallback(headingFont, SYSTEM_FONTS),
      mono: withFallback(monoFont, MONO_FONTS),
    },
    fontSize,
    radius: { control: controlRadius, card: cardRadius ?? `${Number.parseFloat(controlRadius) * 1.5}px` },
    spacing,
  };
}

/** No font is downloaded, so a named one may be missing. */
function withFallback(families: string, fallback: string): string {
  return ENDS_IN_GENERIC_FAMILY.test(families) ? families : `${families}, ${fallback}`;
}
