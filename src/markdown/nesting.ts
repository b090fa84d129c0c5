import type { SourceText } from '../text/source-text.ts';

export const MAX_NESTING = 32;

const CONTAINER_MARKER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$))/y;
const RULE = /^ {0,3}(?:-[- \t]*|\*[* \t]*)$/;

/** The first line with more than `MAX_NESTING` lists and quotes around it, found without parsing. */
export function findExcessiveNesting(source: SourceText): number | undefined {
  return linesNestedTooDeep(source.lines.map(({ text }) => text))[0];
}

export function linesNestedTooDeep(lines: readonly string[]): number[] {
  const tooDeep: number[] = [];
  const openColumns: number[] = [];
  for (const [index, text] of lines.entries()) {
    if (RULE.test(text)) continue;
    CONTAINER_MARKER.lastIndex = 0;
    while (CONTAINER_MARKER.test(text)) {
      const column = CONTAINER_MARKER.lastIndex;
      while ((openColumns.at(-1) ?? -1) >= column) openColumns.pop();
      if (openColumns.push(column) <= MAX_NESTING) continue;
      tooDeep.push(index + 1);
      break;
    }
  }
  return tooDeep;
}
