import type { BareRepository } from './bare-repository.ts';
import { editTree, MODE, type TreeEdit } from './trees.ts';

/** Contents by path; null deletes. */
export type Files = Record<string, string | Uint8Array | null | { symlink: string } | { executable: string }>;

export function writeFiles(bare: BareRepository, baseTree: string | undefined, files: Files): string {
  const edits = Object.entries(files).map(([path, file]): TreeEdit => {
    const blob = (mode: string, content: string | Uint8Array) => ({ path, mode, sha: bare.write('blob', content) });
    if (file === null) return { path, sha: null };
    if (typeof file === 'string' || file instanceof Uint8Array) return blob(MODE.file, file);
    return 'symlink' in file ? blob(MODE.symlink, file.symlink) : blob(MODE.executable, file.executable);
  });
  return editTree(bare, baseTree, edits);
}
