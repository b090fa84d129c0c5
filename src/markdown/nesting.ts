import type { SourceText } from '../text/source-text.ts';

export const MAX_NESTING = 32;

const CONTAINER_MARKER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$))/y;
const RULE = /^[\s*_-]+$/;

/** The first line with more than `MAX_NESTING` lists and quotes around it, found without parsing. */
export function findExcessiveNesting(source: SourceText): number | undefined {
  const openColumns: number[] = [];
  for (const [index, { text }] of source.lines.entries()) {
    if (RULE.test(text) && /^\s*([*_-])(?:\s*\1){2,200}\s*$/.test(text)) continue;
    CONTAINER_MARKER.lastIndex = 0;
    while (CONTAINER_MARKER.test(text)) {
      const column = CONTAINER_MARKER.lastIndex;
      while ((openColumns.at(-1) ?? -1) >= column) openColumns.pop();
      if (openColumns.push(column) > MAX_NESTING) return index + 1;
    }
  }
  return undefined;
}
