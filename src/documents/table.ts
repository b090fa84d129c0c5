import type { Block } from '../markdown/blocks.ts';
import { plainText } from '../markdown/inline.ts';
import { titleKey } from './headings.ts';

export interface Row {
  line: number;
  /** As plain text. A dash that stands for nothing is empty. */
  cells: string[];
  /** The cell under the first heading that matches. Headings are in lower case, with only letters and digits. */
  under(heading: RegExp): string;
}

const CELL_BORDER = /(?<!\\)\|/;
const SEPARATOR_ROW = /^[\s|:-]+$/;
const NOTHING = /^(?:\p{Pd}+|n\/a)$/iu;

/** The body rows of every table among `blocks`. The separator row may be missing. */
export function tableRows(blocks: readonly Block[]): Row[] {
  const rows: Row[] = [];
  let headings: string[] = [];
  let lastLine = -1;
  for (const block of blocks) {
    if (block.kind !== 'text' || !block.text.includes('|')) continue;
    const opensTable = block.line !== lastLine + 1;
    lastLine = block.line;
    if (SEPARATOR_ROW.test(block.text)) continue;
    const cells = cellsOf(block.text);
    if (opensTable) headings = cells.map((text) => titleKey({ text }));
    else rows.push(rowOf(block.line, cells, headings));
  }
  return rows;
}

function rowOf(line: number, cells: string[], headings: readonly string[]): Row {
  return { line, cells, under: (heading) => cells[headings.findIndex((each) => heading.test(each))] ?? '' };
}

function cellsOf(line: string): string[] {
  return line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(CELL_BORDER)
    .map((cell) => plainText(cell).replace(NOTHING, ''));
}
