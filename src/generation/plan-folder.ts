import { posix } from 'node:path';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { blobHash } from '../snapshot/blob-hash.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { compareText } from '../text/collections.ts';
import { plural } from '../text/phrases.ts';
import { type Existing, inspect } from './existing-file.ts';
import { formatManifest, MANIFEST_NAME, type Manifest } from './manifest.ts';
import type { GeneratedFile } from './output.ts';

export interface FolderRequest {
  folder: string;
  files: readonly GeneratedFile[];
  /** The new manifest, but for its files. */
  manifest: Omit<Manifest, 'files'>;
  previous?: Manifest;
  /** The one module whose files are all given. Without it, those of every module are. */
  only?: string;
  force: boolean;
}

export interface FolderPlan {
  changes: FileChange[];
  findings: Finding[];
  /** The files that were left as they are because they are not ours, or no longer only ours. */
  kept: string[];
}

/** Brings a generated folder up to date. Only `force` overwrites or deletes a file that is not as we left it. */
export async function planFolder(snapshot: Snapshot, request: FolderRequest): Promise<FolderPlan> {
  const { folder, files, previous, only, force } = request;
  const wanted = new Map(files.map((file) => [file.path, file]));
  const recorded = new Map(Object.entries(previous?.files ?? {}));
  const stale = [...recorded]
    .filter(([path, { module }]) => !wanted.has(path) && (!only || module === only))
    .map(([path]) => path);
  const entries = new Map(recorded);
  const plan: FolderPlan = { changes: [], findings: [], kept: [] };

  await Promise.all(
    [...wanted.keys(), ...stale].map(async (name) => {
      const path = posix.join(folder, name);
      const file = wanted.get(name);
      const hash = file && blobHash(file.text);
      const ourHash = recorded.get(name)?.hash;
      const existing = await inspect(snapshot, path, [hash, ourHash]);
      const matches = (other: string | undefined): boolean =>
        existing.kind === 'file' && existing.hashes.includes(other ?? '');
      if (existing.kind === 'other' || (existing.kind === 'file' && !force && !matches(hash) && !matches(ourHash))) {
        plan.kept.push(path);
        plan.findings.push(explainKept(path, existing, ourHash !== undefined, file !== undefined));
        return;
      }
      if (hash) entries.set(name, { hash, module: file.module });
      else entries.delete(name);
      if (!matches(hash)) plan.changes.push(...changeOf(path, existing, file?.text));
    }),
  );
  plan.kept.sort(compareText);
  // Half of our mockup among someone else's would be neither.
  if (!previous && plan.kept.length > 0) throw refuseForeign(folder, plan.kept);

  const manifestPath = posix.join(folder, MANIFEST_NAME);
  const manifest = formatManifest({ ...request.manifest, files: Object.fromEntries(entries) });
  const existing = await inspect(snapshot, manifestPath, []);
  if (existing.kind === 'other') throw refuseForeign(folder, [manifestPath]);
  if (existing.kind !== 'file' || !existing.hashes.includes(blobHash(manifest)))
    plan.changes.push(...changeOf(manifestPath, existing, manifest));
  return plan;
}

function changeOf(path: string, existing: Existing, text: string | undefined): FileChange[] {
  const after = text === undefined ? undefined : Buffer.from(text);
  if (existing.kind !== 'file') return after ? [{ path, kind: 'create', after }] : [];
  return [{ path, kind: after ? 'update' : 'delete', before: existing.bytes, after }];
}

function explainKept(path: string, existing: Existing, wasOurs: boolean, isWanted: boolean): Finding {
  if (existing.kind === 'other') {
    return finding(
      'FILE_KEPT',
      topOf(path),
      'This is a folder or a symlink, so it was not replaced. Remove it to get the generated file.',
    );
  }
  const cause = wasOurs ? 'was edited by hand' : 'was not written by Reqwright';
  const wayOut = isWanted
    ? 'and may be out of date. Add --force to overwrite it'
    : 'though it is no longer generated. Add --force to delete it';
  return finding('FILE_KEPT', topOf(path), `This file ${cause}, so it was kept ${wayOut}.`);
}

function refuseForeign(folder: string, paths: readonly string[]): Refusal {
  const message = `${folder} holds ${plural(paths.length, 'file')} that Reqwright did not write and would replace, such as this one. Move them away, or add --force to overwrite them.`;
  return new Refusal(finding('FOREIGN_OUTPUT', topOf(paths[0] ?? folder), message));
}
