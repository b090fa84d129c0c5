import { type Markdown, parseMarkdown } from '../markdown/blocks.ts';
import { outlineOf, type Section } from '../markdown/outline.ts';
import { finding, type Place, Refusal } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { type Encoding, encode, UTF8 } from '../text/encoding.ts';
import { newLines, SourceText, type Splice } from '../text/source-text.ts';

interface Stored {
  bytes: Uint8Array;
  encoding: Encoding;
}

/** A Markdown file and the changes planned for it. Immutable: `edit` returns the next state. */
export class Document {
  private parsed?: { markdown: Markdown; sections: Section[] };

  constructor(
    readonly path: string,
    readonly source: SourceText,
    private readonly stored?: Stored,
  ) {}

  /** A document that does not exist yet. */
  static blank(path: string): Document {
    return new Document(path, SourceText.from(''));
  }

  get exists(): boolean {
    return this.stored !== undefined;
  }

  get isEmpty(): boolean {
    return this.source.lines.every(({ text }) => text.trim() === '');
  }

  get markdown(): Markdown {
    return this.parse().markdown;
  }

  get sections(): Section[] {
    return this.parse().sections;
  }

  placeOf(line: number): Place {
    return { file: this.path, line: this.source.originOf(line) };
  }

  edit(splices: readonly Splice[]): Document {
    return splices.length === 0 ? this : new Document(this.path, this.source.splice(splices), this.stored);
  }

  /** Gives an empty document its first text. */
  fill(text: string): Document {
    return this.edit([{ at: 1, remove: this.source.length, insert: newLines(text) }]);
  }

  /** Nothing if the bytes are as they were read. */
  toChange(): FileChange | undefined {
    const before = this.stored?.bytes;
    const encoding = this.stored?.encoding ?? UTF8;
    const after = encode(this.source.toString(), encoding);
    if (!after) throw this.unencodable(encoding);
    if (before ? Buffer.compare(before, after) === 0 : after.length === 0) return undefined;
    const origins = this.source.lines.map(({ origin }) => origin);
    return { path: this.path, kind: before ? 'update' : 'create', before, after, origins };
  }

  private parse(): { markdown: Markdown; sections: Section[] } {
    if (!this.parsed) {
      const markdown = parseMarkdown(this.source);
      this.parsed = { markdown, sections: outlineOf(markdown.blocks, this.source.length) };
    }
    return this.parsed;
  }

  private unencodable(encoding: Encoding): Refusal {
    const line = this.source.lines.findIndex(({ text }) => !encode(text, encoding)) + 1;
    const message = `This file is in ${encoding.charset}, which cannot hold "${this.source.at(line)}". Save it as UTF-8.`;
    return new Refusal(finding('UNENCODABLE_TEXT', this.placeOf(line), message));
  }
}
