import { createReadStream, existsSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import type { Log } from '../log.ts';
import { CannotStart } from '../settings.ts';
import { Backlog, type Entry, entrySchema } from './backlog.ts';
import { replaceDurably } from './durable-file.ts';

const HEADER = JSON.stringify({ format: 'reqwright-queue', version: 1 });
const COMPACT_AFTER_BYTES = 32 * 1024 * 1024;
// Answers wait while the file is rewritten, so that is put off while there is much to copy.
const MOST_PENDING_TO_COMPACT = 200;
const LINES_PER_WRITE = 500;

/** A file of JSON lines that only grows between compactions, and the backlog that it describes. */
export class Journal {
  readonly backlog = new Backlog();
  /** Absent when the file must be rewritten before more is added. */
  private file: FileHandle | undefined;
  private appendedBytes = 0;
  private batch: { entries: Entry[]; written: Promise<void> } | undefined;
  private lastWrite: Promise<unknown> = Promise.resolve();

  private constructor(private readonly path: string) {}

  static async open(path: string, log: Log): Promise<Journal> {
    const journal = new Journal(path);
    const torn = existsSync(path) ? await journal.replay() : 0;
    if (torn > 0) log.warn({ path, lines: torn }, 'Unreadable lines were dropped from the queue');
    await journal.compact();
    return journal;
  }

  /** Resolves once the entry is on disk and in the backlog. Those that arrive during one flush share the next. */
  append(entry: Entry): Promise<void> {
    if (!this.batch) {
      const entries: Entry[] = [];
      const written = this.lastWrite.then(() => {
        this.batch = undefined;
        return this.write(entries);
      });
      this.batch = { entries, written };
      this.lastWrite = written.catch(() => undefined);
    }
    this.batch.entries.push(entry);
    return this.batch.written;
  }

  async close(): Promise<void> {
    await this.lastWrite;
    await this.closeFile();
  }

  /** Returns the number of unreadable lines. A crash can tear only a write that nobody was told had succeeded. */
  private async replay(): Promise<number> {
    let [hasHeader, torn] = [false, 0];
    for await (const line of createInterface({ input: createReadStream(this.path) })) {
      if (hasHeader) {
        const entry = readEntry(line);
        if (entry) this.backlog.apply(entry);
        else torn++;
      } else if (line !== HEADER) {
        throw new CannotStart(
          `${this.path} is not in this release's format. Let the release that wrote it finish its work, then delete it.`,
        );
      }
      hasHeader = true;
    }
    return torn;
  }

  private async write(entries: Entry[]): Promise<void> {
    const isBloated = this.appendedBytes > COMPACT_AFTER_BYTES && this.backlog.pending.size <= MOST_PENDING_TO_COMPACT;
    const file = this.file && !isBloated ? this.file : await this.compact();
    const bytes = Buffer.from(linesOf(entries));
    try {
      await file.appendFile(bytes);
      await file.datasync();
    } catch (error) {
      // The file may now end in half a line.
      await this.closeFile();
      throw error;
    }
    this.appendedBytes += bytes.length;
    for (const entry of entries) this.backlog.apply(entry);
  }

  private async compact(): Promise<FileHandle> {
    await this.closeFile();
    await replaceDurably(this.path, chunksOf(this.backlog.entries()));
    this.appendedBytes = 0;
    this.file = await open(this.path, 'a');
    return this.file;
  }

  private async closeFile(): Promise<void> {
    const { file } = this;
    this.file = undefined;
    await file?.close();
  }
}

function linesOf(entries: readonly Entry[]): string {
  return entries.map((entry) => `${JSON.stringify(entry)}\n`).join('');
}

function* chunksOf(entries: readonly Entry[]): Generator<string> {
  yield `${HEADER}\n`;
  for (let start = 0; start < entries.length; start += LINES_PER_WRITE)
    yield linesOf(entries.slice(start, start + LINES_PER_WRITE));
}

function readEntry(line: string): Entry | undefined {
  try {
    return entrySchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}
