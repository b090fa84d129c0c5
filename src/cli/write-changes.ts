import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';

type Undo = (() => void)[];

/**
 * Writes all the changes or none. Each file is staged beside its target and renamed into place, so that no reader
 * and no crash ever sees half of one. The calls are synchronous, which for hundreds of small files is much quicker.
 */
export function writeChanges(root: string, changes: readonly FileChange[]): void {
  const undo: Undo = [];
  let current = '';
  try {
    const staged = changes.map((change) => {
      current = change.path;
      const target = join(root, change.path);
      makeFolders(dirname(target), undo);
      // Generated files come by the hundred and can be made again, so only documents wait for the disk.
      return {
        change,
        target,
        temporary: change.after && stage(target, change.after, change.origins !== undefined, undo),
      };
    });
    for (const { change, target, temporary } of staged) {
      const { path, before } = change;
      current = path;
      requireUnchanged(target, before);
      if (temporary) renameSync(temporary, target);
      else rmSync(target);
      undo.push(() => (before ? renameSync(stage(target, before, true, []), target) : rmSync(target)));
    }
  } catch (error) {
    for (const step of undo.reverse()) attempt(step);
    const message = `This file could not be written, so nothing was changed: ${(error as Error).message}. Put that right and run the command again.`;
    throw new Refusal(finding('WRITE_FAILED', topOf(current), message));
  }
  for (const { path, kind } of changes) if (kind === 'delete') attempt(() => removeEmptyFolders(root, dirname(path)));
}

/** Tidying up is no reason to fail. */
function attempt(step: () => void): void {
  try {
    step();
  } catch {}
}

function removeEmptyFolders(root: string, folder: string): void {
  if (folder === '.' || readdirSync(join(root, folder)).length > 0) return;
  rmdirSync(join(root, folder));
  removeEmptyFolders(root, dirname(folder));
}

function makeFolders(folder: string, undo: Undo): void {
  if (existsSync(folder)) return;
  makeFolders(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => rmdirSync(folder));
}

function stage(target: string, bytes: Uint8Array, flush: boolean, undo: Undo): string {
  const temporary = join(dirname(target), `.${basename(target)}.${randomUUID()}.tmp`);
  undo.push(() => rmSync(temporary, { force: true }));
  writeFileSync(temporary, bytes, { flag: 'wx', flush });
  const existing = statSync(target, { throwIfNoEntry: false });
  if (existing) chmodSync(temporary, existing.mode);
  return temporary;
}

/** An editor may have saved the file since it was read. */
function requireUnchanged(target: string, before: Uint8Array | undefined): void {
  const now = existsSync(target) ? readFileSync(target) : undefined;
  const isSame = now && before ? now.equals(before) : now === before;
  if (!isSame) throw new Error('it changed while Reqwright was running');
}
