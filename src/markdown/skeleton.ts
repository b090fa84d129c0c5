import { readVersionLine } from '../text/version.ts';

/** Stands in the skeleton for a line that is a block of its own in our format, though not in CommonMark. */
export const LABEL = '###### label';

const MARKERS_BEFORE_PROSE = /^[ \t>*+#\d.)-]*(?=[\p{L}[("_]|~~[^~])/u;
const TIER_HINT = /^[_*]Was: [^_*]+[_*]\s*$/i;

/**
 * Reduces a line to what decides block structure. Remark sees only these skeletons, and text is taken from the source
 * by line number. That keeps prose away from the parser's slow paths, and lets us correct where CommonMark reads a
 * PRD otherwise than its author: it takes a version line below a bullet for part of that bullet.
 */
export function skeletonOf(sourceLine: string): string {
  const line = sourceLine.replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ').replace(/^[\u200b\ufeff]+/, '');
  if (readVersionLine(line) || isTierHint(line)) return /^\s*/.exec(line)?.[0] + LABEL;
  // A ">" may close an HTML comment or block.
  if (line.includes('-->') || /<\/(?:script|pre|style|textarea)>|[?\]]>/i.test(line)) return line;
  const markers = MARKERS_BEFORE_PROSE.exec(line)?.[0];
  if (markers === undefined || /^[\s>*_-]*$/.test(line)) return line;
  return /^#{2,6}$/.test(markers) ? `${markers} x` : `${markers}x`;
}

/** The `_Was: Business Module_` line below a deprecated module's heading. */
export function isTierHint(line: string): boolean {
  return TIER_HINT.test(line);
}
