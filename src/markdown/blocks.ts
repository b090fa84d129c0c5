import type { Heading as HeadingNode, List, ListItem, RootContent } from 'mdast';
import type { SourceText } from '../text/source-text.ts';
import { adoptSubBullets, splitProseFromSeparators } from './as-meant.ts';
import { plainText } from './inline.ts';
import { linesNestedTooDeep } from './nesting.ts';
import { isLabel, skeletonOf } from './skeleton.ts';
import { linesOf, parseInChunks } from './syntax-tree.ts';

interface Span {
  line: number;
  end: number;
}

export interface Heading extends Span {
  kind: 'heading';
  depth: number;
  /** Inline Markdown, as written. */
  raw: string;
  /** Without emphasis, links or comments. */
  text: string;
  underlined: boolean;
}

export interface Item extends Span {
  kind: 'item';
  ordered: boolean;
  /** The item's own paragraphs as inline Markdown, with wrapped lines joined. */
  text: string;
  /** Where `text` starts, after the bullet and any checkbox. The column counts from 0. */
  start: { line: number; column: number };
  children: Item[];
}

/** One line of a paragraph or table, or a version line. */
export interface TextLine extends Span {
  kind: 'text';
  text: string;
}

export type Block = Heading | Item | TextLine | (Span & { kind: 'rule' });

export interface Markdown {
  /** The top-level blocks that are content: no code, HTML, quotes or front matter. */
  blocks: Block[];
  /** The lines of code blocks and HTML comments, at any depth. */
  literalLines: Set<number>;
  /** The lines of headings and paragraphs outside quotes, at any depth. */
  contentLines: number[];
  /** Where a fence or comment opens that swallows the rest of the file. */
  unclosedAt?: number;
  /** The first line that is nested too deep to be read. */
  tooDeepAt?: number;
}

const BULLET_AND_CHECKBOX = /^[\s\u200b]*(?:(?:[-*+]|\d+[.)])\s+)?(?:\[[ xX]\](?:\s+|$))?/;
const HASHES = /^[\u200b\ufeff]*#+|\s#+$/g;
const END_OF_FILE = '# x';

export function parseMarkdown(source: SourceText): Markdown {
  return new BlockReader(source).read();
}

class BlockReader {
  private readonly markdown: Markdown = { blocks: [], literalLines: new Set(), contentLines: [] };
  private readonly skeleton: string[];
  private offset = 0;

  constructor(private readonly source: SourceText) {
    const frontMatter = frontMatterLength(source);
    this.skeleton = source.lines.map(({ text }, index) => (index < frontMatter ? '' : skeletonOf(text)));
  }

  read(): Markdown {
    const { markdown, skeleton, source } = this;
    // These would overflow the parser's stack. They are no fault if they turn out to be in a fence.
    const tooDeep = linesNestedTooDeep(skeleton);
    for (const line of tooDeep) skeleton[line - 1] = '';
    // If this last heading is not read as one, nothing that we append would be either.
    for (const { offset, nodes } of parseInChunks([...skeleton, '', END_OF_FILE])) {
      this.offset = offset;
      for (const node of nodes) this.readTopLevel(node);
    }
    return {
      ...markdown,
      blocks: adoptSubBullets(splitProseFromSeparators(markdown.blocks, source), skeleton),
      tooDeepAt: tooDeep.find((line) => !markdown.literalLines.has(line)),
    };
  }

  private readTopLevel(node: RootContent): void {
    const span = linesOf(node, this.offset);
    if (span.line > this.source.length) return;
    if (node.type === 'heading') this.readHeading(node);
    else if (node.type === 'paragraph') this.readText(span);
    else if (node.type === 'thematicBreak') this.markdown.blocks.push({ kind: 'rule', ...span });
    else if (node.type === 'list') this.readTopLevelList(node);
    else {
      if (span.end > this.source.length + 1) this.markdown.unclosedAt = span.line;
      this.noteLiteral(node);
    }
  }

  private readHeading(node: HeadingNode): void {
    const span = linesOf(node, this.offset);
    const written = this.source.at(span.line).trim();
    const underlined = span.end > span.line;
    if (this.isLabel(span.line)) {
      this.readText(span);
    } else if (span.end > span.line + 1) {
      // Nobody wraps a heading: this is a paragraph above a separator.
      this.readText({ line: span.line, end: span.end - 1 });
      this.markdown.blocks.push({ kind: 'rule', line: span.end, end: span.end });
    } else {
      const raw = underlined ? written : written.replace(HASHES, '').trim();
      this.markdown.blocks.push({ kind: 'heading', ...span, depth: node.depth, raw, text: plainText(raw), underlined });
      this.markdown.contentLines.push(span.line);
    }
  }

  private readText(span: Span): void {
    for (let line = span.line; line <= span.end; line++) {
      this.markdown.blocks.push({ kind: 'text', line, end: line, text: this.source.at(line) });
      this.markdown.contentLines.push(line);
    }
  }

  private readTopLevelList(list: List): void {
    for (const node of list.children) {
      // A formatter indents a version line that follows a bullet; it is still no part of that bullet.
      const labels: Span[] = [];
      this.markdown.blocks.push(this.readItem(node, list, labels));
      for (const label of labels) this.readText(label);
    }
  }

  private readItem(node: ListItem, list: List, labels: Span[]): Item {
    const { line } = linesOf(node, this.offset);
    const start = { line, column: 0 };
    const item: Item = { kind: 'item', line, end: line, ordered: list.ordered === true, text: '', start, children: [] };
    for (const child of node.children) {
      const span = linesOf(child, this.offset);
      if (child.type === 'heading' && this.isLabel(span.line)) {
        labels.push(span);
        continue;
      }
      if (child.type === 'list') {
        for (const nested of child.children) item.children.push(this.readItem(nested, child, labels));
        span.end = item.children.at(-1)?.end ?? span.end;
      } else if (child.type === 'paragraph') this.readItemText(item, span);
      // An indented "-" or "---" below the text makes a heading of it in CommonMark.
      else if (child.type === 'heading') this.readItemText(item, { ...span, end: span.end - 1 });
      else this.noteLiteral(child);
      item.end = Math.min(span.end, this.source.length);
    }
    return item;
  }

  private readItemText(item: Item, span: Span): void {
    for (let line = span.line; line <= span.end; line++) {
      const written = this.source.at(line);
      const column = item.text === '' ? (BULLET_AND_CHECKBOX.exec(written)?.[0].length ?? 0) : 0;
      if (item.text === '') item.start = { line, column };
      item.text += (item.text && ' ') + written.slice(column).trim();
      this.markdown.contentLines.push(line);
    }
  }

  private noteLiteral(node: RootContent): void {
    if (node.type !== 'code' && !(node.type === 'html' && node.value.trimStart().startsWith('<!--'))) return;
    const span = linesOf(node, this.offset);
    for (let line = span.line; line <= span.end; line++) this.markdown.literalLines.add(line);
  }

  private isLabel(line: number): boolean {
    return isLabel(this.skeleton[line - 1] ?? '');
  }
}

function frontMatterLength(source: SourceText): number {
  if (source.at(1).trimEnd() !== '---' || !/^[\w-]+:/.test(source.at(2))) return 0;
  for (let line = 3; line <= source.length; line++) {
    if (/^(?:---|\.\.\.)\s*$/.test(source.at(line))) return line;
    // A heading shows that the opening dashes were only a separator.
    if (source.isBlank(line - 1) && source.at(line).startsWith('#')) break;
  }
  return 0;
}
