import { parseColor } from './color.ts';
import type { Declaration } from './declarations.ts';
import type { Palette } from './theme.ts';
import type { Tokens } from './tokens.ts';

const COLOR = /#[\da-f]{3,8}\b|\b(?:rgb|hsl|oklch)a?\([^()]{1,60}\)/i;
/** As shadcn/ui writes its variables: `222 47% 11%`. */
const BARE_HSL = /^[\d.]+ [\d.]+% [\d.]+%$/;
const FILLER = /\b(?:the|our|colou?rs?|palette|value|default|base|main|hex|(?:dark|light) (?:mode|theme))\b/g;
const SHADE = /\b\d{2,3}\b/;
/** The shades of a scale that can stand for it, best first. */
const MAIN_SHADES = [undefined, '600', '500', '700'];
const DARK_SCOPE = /^(?:\w+ )?dark(?: colou?rs?| palette)?$|\bdark (?:mode|theme)\b|\b(?:scheme|theme) dark\b/;
const NAMED_ROLE = /\b(?:primary|secondary|accent|success|warning|danger|error|destructive|info|card|popover|muted)$/;
const QUALIFYING_PARENT = /^(?:text|sidebar)$/;
const VARIANT = /^(?:hover|dark|foreground|text|background|bg|border)$/;

/** The first match decides. No name means a variant that is derived, not read. */
const ROLES: [RegExp, (keyof Palette)?][] = [
  [/\b(?:sidebar|nav|navigation) (?:text|foreground)$/, 'sidebarForeground'],
  [/\b(?:sidebar|nav|navigation) (?:active|primary)(?: item| background)?$/, 'sidebarActive'],
  [/\b(?:sidebar|nav|navigation)(?: background| bg)?$/, 'sidebar'],
  [/\b(?:primary|brand) (?:hover|dark)$/, 'primaryHover'],
  [/\bprimary foreground$|\bon primary$/, 'primaryForeground'],
  [/\btext (?:secondary|muted|subtle)$|\b(?:secondary|muted|helper) text$|\bmuted foreground$/, 'mutedForeground'],
  [/^(?:text|foreground|ink|text primary|(?:primary|body) text|text body)$/, 'foreground'],
  [/\b(?:sidebar|text|foreground|hover|light|lighter|dark|darker|soft|subtle|tint|disabled|focus|ring|on)\b/],
  [/\b(?:success|warning|danger|error|info) (?:background|bg|border|surface)\b/],
  [/\b(?:success|positive)\b/, 'success'],
  [/\b(?:warning|caution)\b/, 'warning'],
  [/\b(?:danger|error|destructive|negative)\b/, 'danger'],
  [/\binfo(?:rmation)?\b/, 'info'],
  [/\b(?:border|divider)s?\b/, 'border'],
  [/\b(?:card|surface|panel)s?\b/, 'card'],
  [/^(?:(?:page|app|body|content) )?(?:background|bg|canvas)(?: primary)?$/, 'background'],
  [/^(?:background|bg) |^(?:secondary|accent) (?:background|bg)$/],
  [/\bsecondary\b/, 'secondary'],
  [/\baccent\b/, 'accent'],
  [/\b(?:primary|brand)\b/, 'primary'],
  [/^muted$/, 'muted'],
  [/^neutral$/, 'neutral'],
];

export function readColors(declarations: readonly Declaration[]): Pick<Tokens, 'light' | 'dark'> {
  const found = declarations.flatMap((declaration) => {
    const { label, value, context } = declaration;
    const color = parseColor(BARE_HSL.test(value) ? `hsl(${value})` : (COLOR.exec(value)?.[0] ?? ''));
    const name = color && roleOf(declaration);
    const rank = MAIN_SHADES.indexOf(SHADE.exec(label)?.[0]);
    const isDark = context.some((part) => DARK_SCOPE.test(part)) || /\bdark (?:mode|theme)\b/.test(label);
    return color && name && rank >= 0 ? [{ name, color, rank, isDark }] : [];
  });
  const colors: Pick<Tokens, 'light' | 'dark'> = { light: {}, dark: {} };
  for (const { name, color, isDark } of found.sort((a, b) => a.rank - b.rank)) {
    colors[isDark ? 'dark' : 'light'][name] ??= color;
  }
  return colors;
}

/** In `primary: { hover: ... }` or a "600" below a "Primary" heading, the parent is part of the name. */
function roleOf({ label, context }: Declaration): keyof Palette | undefined {
  const own = essenceOf(label);
  const parent = context.map(essenceOf).findLast(Boolean) ?? '';
  const qualifies = QUALIFYING_PARENT.test(parent) || (NAMED_ROLE.test(parent) && VARIANT.test(own));
  const name = parent !== own && (own === '' || qualifies) ? `${parent} ${own}`.trim() : own;
  return ROLES.find(([pattern]) => pattern.test(name))?.[1];
}

function essenceOf(label: string): string {
  return label.replace(FILLER, '').replace(SHADE, '').replace(/\s+/g, ' ').trim();
}
