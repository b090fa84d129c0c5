import type { Dirent } from 'node:fs';
import { readdir, readFile, readlink, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Entry, FileTree } from './file-tree.ts';

export function diskTree(root: string): FileTree {
  return {
    list: async (folder) => {
      const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(emptyIfForbidden);
      return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
    },
    size: async (file) => (await stat(join(root, file))).size,
    read: (file) => readFile(join(root, file)),
    readLink: (symlink) => readlink(join(root, symlink)),
  };
}

function kindOf(entry: Dirent): Entry['kind'] {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'symlink' : 'other';
}

// Working copies hold folders that belong to other users, such as a container's database volume.
function emptyIfForbidden(error: NodeJS.ErrnoException): never[] {
  if (error.code === 'EACCES' || error.code === 'EPERM') return [];
  throw error;
}
