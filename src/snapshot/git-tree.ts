import { posix } from 'node:path';
import { groupBy } from '../text/collections.ts';
import type { Entry, FileTree } from './file-tree.ts';

/** An entry of a git tree. */
export interface TreeEntry {
  /** From the root. */
  path: string;
  mode: string;
  sha: string;
  size?: number;
}

export interface ObjectStore {
  /** The entries of one folder. */
  list(folder: TreeEntry | undefined): Promise<TreeEntry[]>;
  readBlob(sha: string): Promise<Uint8Array>;
}

export const SYMLINK_MODE = '120000';

/** A git commit's files, wherever its objects are kept. */
export class GitTree implements FileTree {
  private readonly folders = new Map<string, Promise<Map<string, TreeEntry>>>();

  constructor(private readonly store: ObjectStore) {}

  async list(folder: string): Promise<Entry[]> {
    return [...(await this.entriesOf(folder))].map(([name, { mode }]) => ({ name, kind: kindOf(mode) }));
  }

  async size(file: string): Promise<number> {
    return (await this.entryAt(file))?.size ?? 0;
  }

  async read(file: string): Promise<Uint8Array> {
    const entry = await this.entryAt(file);
    if (!entry) throw new Error(`${file} is not in this commit.`);
    return this.store.readBlob(entry.sha);
  }

  async listedHash(file: string): Promise<string | undefined> {
    return (await this.entryAt(file))?.sha;
  }

  async readLink(symlink: string): Promise<string> {
    return Buffer.from(await this.read(symlink)).toString();
  }

  async entryAt(path: string): Promise<TreeEntry | undefined> {
    return (await this.entriesOf(folderOf(path))).get(posix.basename(path));
  }

  private entriesOf(folder: string): Promise<Map<string, TreeEntry>> {
    const entries = this.folders.get(folder) ?? this.load(folder);
    this.folders.set(folder, entries);
    return entries;
  }

  private async load(folder: string): Promise<Map<string, TreeEntry>> {
    const entry = folder === '' ? undefined : await this.entryAt(folder);
    const entries = folder === '' || (entry && kindOf(entry.mode) === 'folder') ? await this.store.list(entry) : [];
    return new Map(entries.map((each) => [posix.basename(each.path), each]));
  }
}

/** Serves folders from a recursive listing. */
export function byFolder(entries: readonly TreeEntry[]): (folder: TreeEntry | undefined) => TreeEntry[] {
  const folders = groupBy(entries, ({ path }) => folderOf(path));
  return (folder) => folders.get(folder?.path ?? '') ?? [];
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

function kindOf(mode: string): Entry['kind'] {
  if (mode === SYMLINK_MODE) return 'symlink';
  if (mode.startsWith('100')) return 'file';
  return mode.endsWith('40000') ? 'folder' : 'other';
}
