import { randomUUID } from 'node:crypto';
import { chmod, mkdir, open, readFile, rename, rm, rmdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';

/**
 * Writes all the changes or none. Each file is staged beside its target and renamed into place, so that no reader
 * and no crash ever sees half of one.
 */
export async function writeChanges(root: string, changes: readonly FileChange[]): Promise<void> {
  const undo: (() => Promise<unknown>)[] = [];
  let current = '';
  try {
    const staged: { change: FileChange; target: string; temporary?: string }[] = [];
    for (const change of changes) {
      current = change.path;
      const target = join(root, change.path);
      await makeFolders(dirname(target), undo);
      // Generated files come by the hundred and can be made again, so only documents wait for the disk.
      const temporary = change.after && (await stage(target, change.after, change.origins !== undefined));
      if (temporary) undo.push(() => rm(temporary, { force: true }));
      staged.push({ change, target, temporary });
    }
    for (const { change, target, temporary } of staged) {
      const { path, before } = change;
      current = path;
      await requireUnchanged(target, before);
      await (temporary ? rename(temporary, target) : rm(target));
      undo.push(async () => (before ? rename(await stage(target, before, true), target) : rm(target)));
    }
  } catch (error) {
    for (const step of undo.reverse()) await step().catch(() => undefined);
    const message = `This file could not be written, so nothing was changed: ${(error as Error).message}. Put that right and run the command again.`;
    throw new Refusal(finding('WRITE_FAILED', topOf(current), message));
  }
  for (const { path } of changes.filter(({ kind }) => kind === 'delete')) await removeEmptyFolders(root, dirname(path));
}

async function removeEmptyFolders(root: string, folder: string): Promise<void> {
  const isRemoved =
    folder !== '.' &&
    (await rmdir(join(root, folder)).then(
      () => true,
      () => false,
    ));
  if (isRemoved) await removeEmptyFolders(root, dirname(folder));
}

async function makeFolders(folder: string, undo: (() => Promise<unknown>)[]): Promise<void> {
  if (await stat(folder).catch(() => undefined)) return;
  await makeFolders(dirname(folder), undo);
  await mkdir(folder);
  undo.push(() => rmdir(folder));
}

async function stage(target: string, bytes: Uint8Array, isDurable: boolean): Promise<string> {
  const temporary = join(dirname(target), `.${basename(target)}.${randomUUID()}.tmp`);
  const handle = await open(temporary, 'wx');
  try {
    await handle.writeFile(bytes);
    if (isDurable) await handle.sync();
    const existing = await stat(target).catch(() => undefined);
    if (existing) await chmod(temporary, existing.mode);
    return temporary;
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  } finally {
    await handle.close();
  }
}

/** An editor may have saved the file since it was read. */
async function requireUnchanged(target: string, before: Uint8Array | undefined): Promise<void> {
  const now = await readFile(target).catch(() => undefined);
  const isSame = now && before ? now.equals(before) : now === before;
  if (!isSame) throw new Error('it changed while Reqwright was running');
}
