import { readVersionLine } from '../text/version.ts';

/** Stands in the skeleton for a line that is a block of its own in our format, though not in CommonMark. */
export const LABEL = '###### label';

// A line's start shows what it is, and reading no further keeps the parser quick on any line.
const LONGEST_READ = 500;
const INVISIBLE_START = /^[\u200b\ufeff]+/;
const PASTED_SPACE = /[\u00a0\u2000-\u200a\u202f]/g;
const FULL_WIDTH_SPACE = '\u3000';
const QUOTE_AND_LIST_MARKERS = /^(?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$))){0,40}[ \t]*/;
const HEADING_MARKER = /^#{1,6}(?:[ \t]|$)/;
const RULE_OR_UNDERLINE = /^[-*_=\s]*$/;
// Any other HTML is taken for prose, because as HTML it would hide the heading below it.
const FENCE_OR_LITERAL_HTML = /^(?:```|~~~|<!--|<(?:script|pre|style|textarea)(?![\w-]))/i;
const HTML_CLOSER = /-->|<\/(?:script|pre|style|textarea)>/gi;
// "#1" and "#urgent" are prose, so a single hash needs one of our titles after it.
const HEADING_WITHOUT_SPACE = /^#{2,6}(?=[^#\s])|^#(?=(?:\w[\w ]{0,40})?(?:modules?|domains?|applications) *$)/i;
const TIER_HINT = /^[_*]Was: [^_*]{1,40}[_*]\s*$/i;

/**
 * Reduces a line to what decides block structure. Remark sees only these skeletons, and text is taken from the source
 * by line number. That keeps prose away from the parser's slow paths, and lets us correct where CommonMark reads a
 * PRD otherwise than its author: it takes a version line below a bullet for part of that bullet.
 */
export function skeletonOf(sourceLine: string): string {
  const unread = RULE_OR_UNDERLINE.test(sourceLine.slice(LONGEST_READ)) ? '' : 'x';
  const start = sourceLine.slice(0, LONGEST_READ).replace(INVISIBLE_START, '') + unread;
  const shape = shapeOf(start.replaceAll(FULL_WIDTH_SPACE, '  ').replace(PASTED_SPACE, ' '));
  return [shape, ...new Set(sourceLine.match(HTML_CLOSER))].join(' ');
}

/** The `_Was: Business Module_` line below a deprecated module's heading. */
export function isTierHint(line: string): boolean {
  return TIER_HINT.test(line);
}

export function isLabel(skeleton: string): boolean {
  return skeleton.trimStart().startsWith(LABEL);
}

export function indentOf(skeleton: string): string {
  return skeleton.slice(0, skeleton.length - skeleton.trimStart().length);
}

function shapeOf(line: string): string {
  if (readVersionLine(line) || isTierHint(line)) return indentOf(line) + LABEL;
  const hashes = HEADING_WITHOUT_SPACE.exec(line)?.[0];
  if (hashes) return `${hashes} x`;
  const markers = QUOTE_AND_LIST_MARKERS.exec(line)?.[0] ?? '';
  const rest = line.slice(markers.length);
  if (RULE_OR_UNDERLINE.test(rest) || FENCE_OR_LITERAL_HTML.test(rest)) return line;
  const heading = HEADING_MARKER.exec(rest)?.[0].trim();
  return heading ? `${markers}${heading} x` : `${markers}x`;
}
