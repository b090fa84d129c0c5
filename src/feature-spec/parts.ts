import { type Block, type Item, parseMarkdown, type TextLine } from '../markdown/blocks.ts';
import { plainText } from '../markdown/inline.ts';
import { SourceText } from '../text/source-text.ts';

/** A piece of a free-form document. People put the same fact in a heading, a bullet or a row, so all are one shape. */
export interface Part {
  /** A `caption` is a bold line that serves as a heading. */
  kind: 'section' | 'caption' | 'paragraph' | 'item' | 'row' | 'code';
  line: number;
  end: number;
  /** Inline Markdown, or a code block with its fences. */
  raw: string;
  text: string;
  /** A heading without its number, or the words before an opening colon. */
  label?: string;
  /** A section's number, such as "4.2". */
  number?: string;
  /** Of a heading. */
  depth?: number;
  cells?: Cell[];
  children: Part[];
  parent?: Part;
}

export interface Cell {
  /** In lower case. */
  heading: string;
  raw: string;
  text: string;
}

const CAPTION_DEPTH = 7;
// Each line rereads its paragraph, and each row has a cell for every column.
const LONGEST_PARAGRAPH = 10_000;
const MOST_COLUMNS = 50;
const CAPTION = /^\s*(\*\*|__)(?:(?!\1).){1,80}(?<![.!])\1:?\s*$/;
const BOLD_OPENING = /^\s*(?:\*\*|__)/;
const LABEL = /^([^:：.]{1,50})[:：](?:\s|$)/;
const SECTION_NUMBER = /^(?:(?:section|§)\s*)?(\d+(?:\.\d+)*)[.):]?\s+(?:\p{Pd}\s+)?|^[IVX]+\.\s+/iu;
const SEPARATOR_ROW = /^(?=.*\|)(?=.*-)[\s|:-]+$/;
const FENCE = /^\s*(`{3,}|~{3,})/;

/** The document as a tree, under a root that has no text. */
export function readParts(text: string): Part {
  const source = SourceText.from(text.replace(/^\ufeff/, ''));
  const { blocks, literalLines } = parseMarkdown(source);
  const root: Part = { ...partOf('section', 1, source.length, ''), depth: 0 };
  const flat = [...flatParts(blocks, source), ...codeBlocks(source, literalLines)].sort((a, b) => a.line - b.line);
  let open = root;
  let last: Part | undefined;
  let leadIn: Part | undefined;
  for (const part of flat) {
    if (part.kind === 'code' && last?.kind === 'item' && part.line <= last.end) {
      adopt(allParts(last).findLast(({ line, end }) => line <= part.line && part.line <= end) ?? last, part);
      continue;
    }
    if (part.depth || part.kind === 'paragraph') leadIn = undefined;
    for (; part.depth && open.parent && (open.depth ?? 0) >= part.depth; open = open.parent) open.end = part.line - 1;
    adopt(leadIn ?? open, part);
    if (part.depth) open = Object.assign(part, { end: source.length });
    else if (part.kind === 'paragraph' && /[:：]$/.test(part.text)) leadIn = part;
    last = part;
  }
  return root;
}

/** A part and everything below it, in reading order. */
export function allParts(part: Part): Part[] {
  return [part, ...part.children.flatMap(allParts)];
}

/** Nearest first. */
export function ancestorsOf({ parent }: Part): Part[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function wholeText(part: Part): string {
  return allParts(part)
    .map(({ text }) => text)
    .join('\n');
}

export function isHeading({ kind }: Part): boolean {
  return kind === 'section' || kind === 'caption';
}

/** Whether it only names or introduces what is below it. */
export function isGroup(part: Part): boolean {
  return isHeading(part) || (part.children.length > 0 && (/[:：]$/.test(part.text) || CAPTION.test(part.raw)));
}

export function cellUnder({ cells }: Part, heading: RegExp): Cell | undefined {
  return cells?.find((cell) => heading.test(cell.heading));
}

function adopt(parent: Part, child: Part): void {
  child.parent = parent;
  parent.children.push(child);
  parent.end = Math.max(parent.end, child.end);
}

function partOf(kind: Part['kind'], line: number, end: number, raw: string): Part {
  const text = kind === 'code' ? raw : plainText(raw);
  const label =
    kind === 'code' || kind === 'row' ? undefined : (LABEL.exec(text)?.[1] ?? (CAPTION.test(raw) ? text : undefined));
  return { kind, line, end, raw, text, label, children: [] };
}

function headingOf(line: number, end: number, raw: string, depth: number): Part {
  const part = partOf(depth === CAPTION_DEPTH ? 'caption' : 'section', line, end, raw);
  const label = part.text.replace(SECTION_NUMBER, '').replace(/[:：]$/, '');
  return { ...part, depth, label, number: SECTION_NUMBER.exec(part.text)?.[1] };
}

function itemOf({ line, end, text, children }: Item): Part {
  const part = partOf('item', line, end, text);
  for (const child of children) adopt(part, itemOf(child));
  return part;
}

function flatParts(blocks: readonly Block[], source: SourceText): Part[] {
  const parts: Part[] = [];
  let table: { headings: string[]; end: number } | undefined;
  for (const block of blocks) {
    const { line, end } = block;
    if (block.kind === 'heading') parts.push(headingOf(line, end, block.raw, block.depth));
    else if (block.kind === 'item') parts.push(itemOf(block));
    else if (block.kind !== 'text') continue;
    else if (table?.end === line - 1 && block.text.includes('|')) {
      table.end = line;
      if (!SEPARATOR_ROW.test(block.text)) parts.push(rowOf(block, table.headings));
    } else if (/^\s*\|/.test(block.text) || SEPARATOR_ROW.test(source.at(line + 1))) {
      table = { headings: cellsOf(block.text).map((cell) => plainText(cell).toLowerCase()), end: line };
    } else addProse(parts, block);
  }
  return parts;
}

function addProse(parts: Part[], { line, text }: TextLine): void {
  const last = parts.at(-1);
  const opensLabel = BOLD_OPENING.test(text) || /^[A-Z][\w-]*(?: [\w-]+)?:(?:\s|$)/.test(text);
  if (CAPTION.test(text) && !/[:：] \S/.test(plainText(text).replace(/^(?:task|entity).*/i, '')))
    parts.push(headingOf(line, line, text.trim(), CAPTION_DEPTH));
  else if (last?.kind === 'paragraph' && last.end === line - 1 && !opensLabel && last.raw.length < LONGEST_PARAGRAPH)
    parts[parts.length - 1] = partOf('paragraph', last.line, line, `${last.raw} ${text.trim()}`);
  else parts.push(partOf('paragraph', line, line, text.trim()));
}

/** Cells keep their Markdown, since a code span, and a dash as against a blank, carry meaning here. */
function cellsOf(row: string): string[] {
  const inner = row.trim().replace(/^\||(?<!\\)\|$/g, '');
  return inner.split(/(?<!\\)\|/, MOST_COLUMNS).map((cell) => cell.trim().replaceAll('\\|', '|'));
}

function rowOf({ line, text }: TextLine, headings: readonly string[]): Part {
  const written = cellsOf(text);
  const cells = headings.map((heading, at) => ({
    heading,
    raw: written[at] ?? '',
    text: plainText(written[at] ?? ''),
  }));
  return { ...partOf('row', line, line, written.filter(Boolean).join(' — ')), cells };
}

function codeBlocks(source: SourceText, literalLines: ReadonlySet<number>): Part[] {
  const parts: Part[] = [];
  let inComment = false;
  for (let line = 1; line <= source.length; line++) {
    if (!literalLines.has(line)) continue;
    inComment ||= source.at(line).trimStart().startsWith('<!--');
    const fence = inComment ? undefined : FENCE.exec(source.at(line))?.[1];
    inComment &&= !source.at(line).includes('-->');
    if (!fence) continue;
    const first = line++;
    while (line < source.length && !source.at(line).trim().startsWith(fence)) line++;
    const lines = source.range(first, line).map(({ text }) => text);
    parts.push(partOf('code', first, line, lines.join('\n')));
  }
  return parts;
}
