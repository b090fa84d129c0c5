import type { Document } from '../documents/document.ts';
import type { Prd } from '../documents/prd.ts';
import { withoutComments, withoutStruckParts } from '../markdown/inline.ts';

/** The text that still counts, line by line: nothing struck, commented out or in a deprecated module. */
export function liveLines({ source, markdown }: Document, prd?: Prd): { line: number; text: string }[] {
  const dead = new Uint8Array(source.length + 1);
  for (const { deprecated, heading, end } of prd?.parts.flatMap(({ modules }) => modules) ?? []) {
    if (deprecated) dead.fill(1, heading.line, end + 1);
  }
  for (const { struck, item } of prd?.requirements ?? []) if (struck) dead.fill(1, item.line, item.end + 1);
  return markdown.contentLines
    .filter((line) => !dead[line])
    .map((line) => ({ line, text: withoutStruckParts(withoutComments(source.at(line))) }));
}
