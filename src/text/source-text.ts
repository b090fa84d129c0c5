export interface Line {
  text: string;
  /** Absent on a new line, which takes the file's usual ending. */
  eol?: string;
  /** The line's number in the file as it was read. Absent on a new line. */
  origin?: number;
}

/** Replaces `remove` lines, starting at line number `at`, with `insert`. */
export interface Splice {
  at: number;
  remove?: number;
  insert?: readonly Line[];
}

/** Text as numbered lines. Every line that a splice does not name keeps its bytes, its ending included. */
export class SourceText {
  private constructor(
    readonly lines: readonly Line[],
    private readonly usualEol: string,
    private readonly endsWithEol: boolean,
  ) {}

  static from(text: string): SourceText {
    const parts = text.split(/(\r\n|\n|\r)/);
    const lines: Line[] = [];
    const counts = new Map<string, number>();
    for (let index = 0; index < parts.length; index += 2) {
      const [content = '', eol] = [parts[index], parts[index + 1]];
      if (eol) counts.set(eol, (counts.get(eol) ?? 0) + 1);
      if (eol || content) lines.push({ text: content, eol, origin: lines.length + 1 });
    }
    const usualEol = [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? '\n';
    return new SourceText(lines, usualEol, parts.at(-1) === '');
  }

  get length(): number {
    return this.lines.length;
  }

  /** The text of a line, counted from 1; empty beyond either end. */
  at(line: number): string {
    return this.lines[line - 1]?.text ?? '';
  }

  isBlank(line: number): boolean {
    return this.at(line).trim() === '';
  }

  range(first: number, last: number): Line[] {
    return this.lines.slice(first - 1, last);
  }

  /** Where a line stood when the file was read; for a new line, the nearest old line above it. */
  originOf(line: number): number {
    for (let index = Math.min(line, this.length) - 1; index >= 0; index--) {
      const origin = this.lines[index]?.origin;
      if (origin) return origin;
    }
    return 1;
  }

  rewrite(line: number, text: string): Splice {
    return { at: line, remove: 1, insert: [{ ...this.lines[line - 1], text }] };
  }

  /** Line numbers all refer to this text. Splices at one place apply in the order given. */
  splice(splices: readonly Splice[]): SourceText {
    const pieces: (readonly Line[])[] = [];
    let next = 1;
    for (const { at, remove = 0, insert = [] } of splices.toSorted((a, b) => a.at - b.at)) {
      pieces.push(this.range(next, at - 1), insert);
      next = Math.max(next, at + remove);
    }
    pieces.push(this.range(next, this.length));
    return new SourceText(pieces.flat(), this.usualEol, this.endsWithEol);
  }

  toString(): string {
    const last = this.endsWithEol ? this.length : this.length - 1;
    return this.lines.map(({ text, eol }, index) => (index < last ? text + (eol ?? this.usualEol) : text)).join('');
  }
}

export function newLines(text: string): Line[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => ({ text: line }));
}

/** Inserts blocks below line `after`, with a blank line between each and its neighbours. */
export function insertBlocks(source: SourceText, after: number, blocks: readonly (readonly Line[])[]): Splice {
  const blank = { text: '' };
  const insert = blocks.flatMap((block) => [blank, ...block]);
  if (source.isBlank(after)) insert.shift();
  if (blocks.length > 0 && !source.isBlank(after + 1)) insert.push(blank);
  return { at: after + 1, insert };
}

/** The last line that is not blank, at or above `line`. */
export function lastFilledLine(source: SourceText, line: number): number {
  let last = line;
  while (last > 0 && source.isBlank(last)) last--;
  return last;
}
