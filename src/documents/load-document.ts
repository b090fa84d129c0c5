import { MAX_NESTING } from '../markdown/nesting.ts';
import type { Code } from '../plan/catalog.ts';
import { finding, Refusal } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { type Decoded, decode } from '../text/encoding.ts';
import { SourceText } from '../text/source-text.ts';
import { Document } from './document.ts';

const MAX_BYTES = 10_000_000;
// Memory goes by the line, and this many bullets fit in a heap of 512 MB.
const MAX_LINES = 100_000;
const CONFLICT_MARKER = /^(?:<{7}(?: |$)|>{7} \S)/;

/**
 * Reads a document, or refuses one that would not be safe to change. A missing file is a blank document.
 * Faults are ours to report only in our own files, so a file without `telltale` in its text is returned as nothing.
 */
export async function loadDocument(snapshot: Snapshot, path: string, telltale: RegExp): Promise<Document | undefined> {
  const location = await snapshot.locate(path);
  if (location.kind === 'missing') return Document.blank(location.path);
  if (location.kind !== 'file') {
    const reason = location.kind === 'barred' ? location.reason : 'is a folder';
    throw refusal('UNSAFE_PATH', path, 1, `This path ${reason}. Make it a plain file inside the repository.`);
  }
  const file = location.path;
  const bytes = await snapshot.read(location, MAX_BYTES);
  if (!bytes) {
    const message = 'This file is over the 10 MB limit. Move images and data to linked files.';
    throw refusal('FILE_TOO_LARGE', file, 1, message);
  }
  const decoded = decode(bytes);
  if (!decoded) {
    const message = 'This file has NUL bytes: it is binary or UTF-32. Save it as UTF-8 text.';
    throw refusal('UNREADABLE_FILE', file, 1, message);
  }
  if (decoded.text.trim() !== '' && !telltale.test(decoded.text)) return undefined;
  if (hasTooManyLines(decoded.text)) {
    throw refusal(
      'FILE_TOO_LARGE',
      file,
      1,
      'This file is over the limit of 100,000 lines. Move data to linked files.',
    );
  }
  const document = new Document(file, SourceText.from(decoded.text), { bytes, encoding: decoded.encoding });
  requireSound(document, decoded);
  return document;
}

function hasTooManyLines(text: string): boolean {
  return text.length > MAX_LINES && text.split(/\r\n|\n|\r/, MAX_LINES + 2).length > MAX_LINES + 1;
}

function requireSound(document: Document, { text, garbledAt }: Decoded): void {
  const { path, source } = document;
  if (garbledAt !== undefined) {
    const line = SourceText.from(text.slice(0, garbledAt + 1)).length;
    const message =
      'This line is not valid UTF-8, UTF-16 or Windows-1252, so it cannot be read. Save the file as UTF-8.';
    throw refusal('UNREADABLE_FILE', path, line, message);
  }
  const { literalLines, unclosedAt, tooDeepAt } = document.markdown;
  if (tooDeepAt) {
    const message = `Lists or quotes nest over ${MAX_NESTING} deep here. Flatten them.`;
    throw refusal('NESTING_TOO_DEEP', path, tooDeepAt, message);
  }
  const conflict = source.lines.findIndex(
    (line, index) => CONFLICT_MARKER.test(line.text) && !literalLines.has(index + 1),
  );
  if (conflict >= 0) {
    const message = 'This is a merge-conflict marker. Resolve the conflict and remove its markers.';
    throw refusal('MERGE_CONFLICT', path, conflict + 1, message);
  }
  if (unclosedAt) {
    const message = 'This code fence or HTML block is never closed, so it hides the rest of the file. Close it.';
    throw refusal('UNCLOSED_BLOCK', path, unclosedAt, message);
  }
}

function refusal(code: Code, file: string, line: number, message: string): Refusal {
  return new Refusal(finding(code, { file, line }, message));
}
