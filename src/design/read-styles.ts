import type { Declaration } from './declarations.ts';
import type { Tokens } from './tokens.ts';

type Styles = Tokens['styles'];

const LENGTH = /(?<![\w.-])(\d{0,4}\.?\d{1,4})(px|rem)\b/g;
const ABOUT_FONTS = /\b(?:fonts?|typefaces?|typography|family)\b/;
const NOT_A_FAMILY = /\b(?:sizes?|weights?|scale|height|colou?rs?|spacing|style|smoothing|icons?|source|url)\b/;
const FAMILY_LABEL = /\b(?:font|typeface|family|sans|body|headings?|display|mono|monospace|code|primary)\b/;
const FAMILY_NAME = /^-?\p{L}[\p{L}\p{N}-]*(?: [\p{L}\p{N}-]+){0,3}$/u;
const KEYWORD = /^(?:serif|sans-serif|monospace|cursive|system-ui|ui-[a-z-]+|-apple-system|BlinkMacSystemFont)$/;
const NO_FONT = /^(?:system|default|none|tbd|todo|inherit|bold|semibold|regular|medium|normal|use)\b(?!-)/i;
const REMARK = /\s(?:for|with|at|from|[-–—])\s.*|\s\d+(?:px|rem|pt).*|\.(?:\s.*)?$/;
const BRACKETED_LIST = /\(([^()]*,[^()]*(?:serif|monospace)[^()]*)\)/;
const CARD = /\b(?:cards?|panels?|modals?|dialogs?|lg|large)\b/i;
const OTHER_SHAPE = /\b(?:full|pills?|badges?|avatars?|none|xs|sm|small|\d?xl)\b/i;

export function readStyles(declarations: readonly Declaration[]): Styles {
  return Object.fromEntries(declarations.flatMap((each) => Object.entries(styleOf(each))).reverse());
}

function styleOf({ label, value, context }: Declaration): Styles {
  const name = [...context.slice(-2), label].join(' ');
  if (/\b(?:radius|radii|corners?|rounding)\b/.test(name)) return radiiOf(label, value);
  if (/\bspacing\b/.test(name) && /^spacing$|\b(?:unit|base|step|grid)\b/.test(label) && !/letter/.test(name)) {
    const step = pixelsIn(value);
    // An 8px grid is every second step of a 4px scale.
    return step && step >= 3 && step <= 10 ? { spacing: `${step > 5 ? step / 2 : step}px` } : {};
  }
  if (!ABOUT_FONTS.test(name)) return {};
  const size = /^(?:(?:font|text|base|body|size) ?)+$/.test(label) ? pixelsIn(value) : undefined;
  const sized = size && size >= 12 && size <= 20 ? { fontSize: `${size}px` } : {};
  // "Body" means a size below "Font sizes", but "Font family" means the same anywhere.
  const meaning = ABOUT_FONTS.test(label) ? label : `${context.at(-1)} ${label}`;
  const isFamily = FAMILY_LABEL.test(label) && !NOT_A_FAMILY.test(meaning);
  const families = isFamily ? familiesIn(value) : '';
  if (!families) return sized;
  const use = /\b(?:font|family)$/.test(label) ? `${context.at(-1)} ${label}` : label;
  if (/\b(?:mono|monospace|code)\b/.test(use)) return { monoFont: families };
  return /\b(?:headings?|display|titles?|h1)\b/.test(use)
    ? { headingFont: families }
    : { ...sized, bodyFont: families };
}

/** "4px for buttons and inputs, 8px for cards" states two. */
function radiiOf(label: string, value: string): Styles {
  const radii: Styles = {};
  for (const clause of value.split(/,|\band (?=\d)/)) {
    const pixels = clause.trim() === '0' ? 0 : pixelsIn(clause);
    if (pixels === undefined || pixels > 32 || OTHER_SHAPE.test(label)) continue;
    radii[CARD.test(`${label} ${clause}`) ? 'cardRadius' : 'controlRadius'] ??= `${pixels}px`;
  }
  return radii;
}

function pixelsIn(text: string): number | undefined {
  const [match] = text.matchAll(LENGTH);
  return match && Number(match[1]) * (match[2] === 'rem' ? 16 : 1);
}

/** Only names of letters, digits and hyphens get through, so none can leave its CSS string. */
function familiesIn(value: string): string {
  const list = BRACKETED_LIST.exec(value)?.[1] ?? value.replace(/\([^()]*\)/g, '').replace(REMARK, '');
  return list
    .split(',')
    .map((name) => name.replace(/["'[\]]/g, '').trim())
    .filter((name) => name.length <= 40 && FAMILY_NAME.test(name) && !NO_FONT.test(name))
    .map((name) => (KEYWORD.test(name) ? name : `"${name}"`))
    .join(', ');
}
