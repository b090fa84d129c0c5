import { posix } from 'node:path';
import type { Document } from '../documents/document.ts';
import { loadDocument } from '../documents/load-document.ts';
import { MODULE_FILE_TELLTALE, readParts, showsOurFormat } from '../documents/module-layout.ts';
import { isOurFormat, type Prd, readPrd } from '../documents/prd.ts';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { findInApplication } from './folders.ts';
import type { Application } from './project.ts';

type ApplicationFiles = Pick<Application, 'folderExists' | 'prd' | 'bugs'> & { findings: Finding[] };

export async function loadApplicationFiles(
  snapshot: Snapshot,
  folder: string,
  usesContextFolder: boolean,
): Promise<ApplicationFiles> {
  const folderExists = await snapshot.isFolder(folder);
  const context = await snapshot.find(folder, 'context');
  const hasContext = context !== undefined && (await snapshot.locate(context)).kind !== 'file';
  const newHome = hasContext || usesContextFolder ? (context ?? posix.join(folder, 'context')) : folder;
  const prdPath = (await findInApplication(snapshot, folder, 'PRD.md')) ?? posix.join(newHome, 'PRD.md');
  const prd = await loadPrd(snapshot, prdPath);
  // An application that keeps its requirements another way has no use for our BUG.md either.
  if (!prd) return { folderExists, findings: [leftAlone(prdPath)] };
  const bugsPath =
    (await findInApplication(snapshot, folder, 'BUG.md')) ?? posix.join(posix.dirname(prdPath), 'BUG.md');
  const bugs = await loadDocument(snapshot, bugsPath, MODULE_FILE_TELLTALE);
  if (!bugs || !isBugFile(bugs)) return { folderExists, prd, findings: [leftAlone(bugsPath)] };
  return { folderExists, prd, bugs, findings: [] };
}

/** A PRD that no application claims is only of interest if it is recognisably ours. */
export async function loadUnlistedPrd(snapshot: Snapshot, path: string): Promise<Prd | undefined> {
  try {
    const prd = await loadPrd(snapshot, path);
    return prd?.document.isEmpty ? undefined : prd;
  } catch (error) {
    if (error instanceof Refusal && !error.findings.some(({ code }) => code === 'MERGE_CONFLICT')) return undefined;
    throw error;
  }
}

async function loadPrd(snapshot: Snapshot, path: string): Promise<Prd | undefined> {
  const document = await loadDocument(snapshot, path, MODULE_FILE_TELLTALE);
  const prd = document && readPrd(document);
  return prd && (isOurFormat(prd) || prd.document.isEmpty) ? prd : undefined;
}

function isBugFile(document: Document): boolean {
  return document.isEmpty || readParts(document, 'BUG.md').some(showsOurFormat);
}

function leftAlone(path: string): Finding {
  const message =
    'This file has no "# System Module" or "# Business Module" section, so it was left alone. Add one to have Reqwright manage it.';
  return finding('UNRECOGNISED_FORMAT', topOf(path), message);
}
