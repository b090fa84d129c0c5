import { chmod, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { DeliveredFile } from '../dispatch/delivery.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { diskTree } from '../snapshot/disk-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import { bytesOf } from '../verification/edit.ts';
import { writeChanges } from './write-changes.ts';

/** Refuses, and writes nothing, if someone has edited one of the files since the run began. */
export async function writeDelivery(root: string, files: readonly DeliveredFile[]): Promise<FileChange[]> {
  const changes = files.map(({ path, kind, before, after }) => ({
    path,
    kind,
    before: before && bytesOf(before),
    after: after && bytesOf(after),
  }));
  // A file that becomes a folder, or the reverse, has to go first.
  const inTheWay = changes.filter(
    ({ path, kind }) =>
      kind === 'delete' &&
      changes.some((other) => other.path.startsWith(`${path}/`) || path.startsWith(`${other.path}/`)),
  );
  writeChanges(root, inTheWay);
  await requireInside(root, files);
  writeChanges(
    root,
    changes.filter((change) => !inTheWay.includes(change)),
  );
  for (const { path, before, after } of files) {
    if (!after || after.mode === (before?.mode ?? '100644')) continue;
    const { mode } = await stat(join(root, path));
    await chmod(join(root, path), after.mode === '100755' ? mode | ((mode & 0o444) >> 2) : mode & ~0o111);
  }
  return changes;
}

/** The working tree may have an ignored symlink that no worktree had. */
async function requireInside(root: string, files: readonly DeliveredFile[]): Promise<void> {
  const snapshot = new Snapshot(diskTree(root));
  for (const { path } of files) {
    const folder = await snapshot.locate(`${dirname(path)}/-`);
    if (folder.kind === 'barred')
      throw new Refusal(
        finding('UNSAFE_PATH', topOf(path), `This path ${folder.reason}. Move that aside, and run the plan again.`),
      );
  }
}
