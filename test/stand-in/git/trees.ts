import type { BareRepository, ObjectType } from './bare-repository.ts';

export const MODE = {
  file: '100644',
  executable: '100755',
  symlink: '120000',
  directory: '040000',
  submodule: '160000',
};

export interface TreeEntry {
  path: string;
  mode: string;
  sha: string;
}

/** A null `sha` deletes the path. */
export type TreeEdit = TreeEntry | { path: string; sha: null };

const SHA_BYTES = 20;

export function typeOfMode(mode: string): ObjectType {
  if (mode === MODE.directory) return 'tree';
  return mode === MODE.submodule ? 'commit' : 'blob';
}

export function readTree(bare: BareRepository, tree: string): TreeEntry[] {
  const bytes = bare.read('tree', tree);
  const entries: TreeEntry[] = [];
  for (let start = 0; start < bytes.length; ) {
    const nameStart = bytes.indexOf(' ', start) + 1;
    const shaStart = bytes.indexOf(0, nameStart) + 1;
    entries.push({
      mode: bytes.toString('utf8', start, nameStart - 1).padStart(6, '0'),
      path: bytes.toString('utf8', nameStart, shaStart - 1),
      sha: bytes.toString('hex', shaStart, shaStart + SHA_BYTES),
    });
    start = shaStart + SHA_BYTES;
  }
  return entries;
}

export function readTreeRecursively(bare: BareRepository, tree: string, prefix = ''): TreeEntry[] {
  return readTree(bare, tree).flatMap((child) => {
    const entry = { ...child, path: prefix + child.path };
    return entry.mode === MODE.directory ? [entry, ...readTreeRecursively(bare, entry.sha, `${entry.path}/`)] : entry;
  });
}

export function findEntry(bare: BareRepository, tree: string, path: string): TreeEntry | undefined {
  let entry: TreeEntry | undefined = { path, mode: MODE.directory, sha: tree };
  for (const name of path.split('/').filter(Boolean)) {
    if (entry?.mode !== MODE.directory) return undefined;
    entry = readTree(bare, entry.sha).find((child) => child.path === name);
  }
  return entry && { ...entry, path };
}

export function editTree(bare: BareRepository, base: string | undefined, edits: TreeEdit[]): string {
  const entries = new Map((base ? readTree(bare, base) : []).map((entry) => [entry.path, entry]));
  const editsByDirectory = new Map<string, TreeEdit[]>();

  for (const edit of edits) {
    const [name = '', ...rest] = edit.path.split('/');
    if (rest.length > 0) {
      const nested = editsByDirectory.get(name) ?? [];
      nested.push({ ...edit, path: rest.join('/') });
      editsByDirectory.set(name, nested);
    } else if (edit.sha === null) entries.delete(name);
    else entries.set(name, edit);
  }

  for (const [name, nested] of editsByDirectory) {
    const existing = entries.get(name);
    const subtree = existing?.mode === MODE.directory ? existing.sha : undefined;
    const sha = editTree(bare, subtree, nested);
    if (bare.read('tree', sha).length > 0) entries.set(name, { path: name, mode: MODE.directory, sha });
    else if (subtree) entries.delete(name);
  }
  return writeTree(bare, [...entries.values()]);
}

function writeTree(bare: BareRepository, entries: TreeEntry[]): string {
  // Git orders entries by bytes, as if a directory's name ended in a slash.
  const sortKey = ({ path, mode }: TreeEntry) => Buffer.from(mode === MODE.directory ? `${path}/` : path);
  const records = entries
    .toSorted((a, b) => sortKey(a).compare(sortKey(b)))
    .flatMap(({ mode, path, sha }) => [Buffer.from(`${mode.replace(/^0/, '')} ${path}\0`), Buffer.from(sha, 'hex')]);
  return bare.write('tree', Buffer.concat(records));
}
