import { relative, resolve, sep } from 'node:path';
import { diffArrays } from 'diff';
import { changesOf } from '../commands/command.ts';
import type { Document } from '../documents/document.ts';
import { loadDocument } from '../documents/load-document.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { SourceText, type Splice } from '../text/source-text.ts';

/** A file named on the command line. One that does not exist is blank. */
export async function openDocument(snapshot: Snapshot, root: string, file: string): Promise<Document> {
  const path = relative(root, resolve(root, file)).split(sep).join('/');
  const document = await loadDocument(snapshot, path, /\S/);
  if (!document)
    throw new Refusal(finding('UNREADABLE_FILE', topOf(path), 'This file is not text. Name a Markdown file.'));
  return document;
}

export async function requireDocument(
  snapshot: Snapshot,
  root: string,
  file: string,
  wayOut: string,
): Promise<Document> {
  const document = await openDocument(snapshot, root, file);
  if (!document.isEmpty) return document;
  const problem = document.exists ? 'This file is empty.' : 'There is no such file.';
  throw new Refusal(finding('MISSING_DOCUMENT', topOf(document.path), `${problem} ${wayOut}`));
}

export function refuseToReplace(document: Document, wayOut: string): void {
  if (!document.isEmpty)
    throw new Refusal(finding('DOCUMENT_EXISTS', topOf(document.path), `This file is already there. ${wayOut}`));
}

/** Splices in only the lines that differ, so that the file keeps its encoding and line ends. */
export function changesTo(document: Document, text: string): FileChange[] {
  const [before = [], after = []] = [document.source, SourceText.from(text)].map(({ lines }) =>
    lines.map((line) => line.text),
  );
  const splices: Splice[] = [];
  let at = 1;
  for (const { added, removed, value } of diffArrays(before, after)) {
    if (added) splices.push({ at, insert: value.map((line) => ({ text: line })) });
    else if (removed) splices.push({ at, remove: value.length });
    if (!added) at += value.length;
  }
  // The findings are about the new text already, so no line of theirs is to be moved.
  return changesOf([document.edit(splices)]).map((change) => ({ ...change, origins: [] }));
}
