import { posix } from 'node:path';
import { compareText } from '../text/collections.ts';
import type { Entry, FileTree } from './file-tree.ts';

export type Location =
  | { kind: 'file' | 'folder' | 'missing' /** With symlinks resolved. */; path: string }
  | { kind: 'barred'; reason: string };

const MOST_SYMLINKS = 20;
const SECRET_FILE = /^(?:secrets?\.md|environment\.md|\.env(?:\..*)?)$/i;

export function isSecretFile(path: string): boolean {
  return SECRET_FILE.test(posix.basename(path));
}

/** A repository's files as commands see them. No path leads outside it, into `.git` or to a file of secrets. */
export class Snapshot {
  private readonly listings = new Map<string, Promise<Map<string, Entry>>>();

  constructor(private readonly tree: FileTree) {}

  async locate(path: string): Promise<Location> {
    const pending = path.split('/').map((name) => ({ name, linked: false }));
    const resolved: string[] = [];
    let kind: 'file' | 'folder' | 'missing' = 'folder';
    let symlinks = 0;
    for (let step = pending.shift(); step; step = pending.shift()) {
      const { name, linked } = step;
      if (name === '' || name === '.') continue;
      if (kind === 'file') return barred(`passes through the file ${resolved.join('/')}`);
      if (name.toLowerCase() === '.git') return barred('leads into .git');
      if (name === '..') {
        if (kind === 'missing' || resolved.pop() === undefined) return barred('leads outside the repository');
        continue;
      }
      const entry: Entry | undefined =
        kind === 'folder' ? (await this.entriesOf(resolved.join('/'))).get(name) : undefined;
      if (entry?.kind === 'other') return barred('leads to a submodule or a special file');
      if (entry?.kind === 'symlink') {
        const target = await this.tree.readLink([...resolved, name].join('/'));
        if (++symlinks > MOST_SYMLINKS) return barred('is a loop of symlinks');
        if (/^(?:[/\\]|[a-z]:)/i.test(target)) return barred('is a symlink to an absolute path');
        pending.unshift(...target.split(/[/\\]/).map((part) => ({ name: part, linked: true })));
        continue;
      }
      if (!entry && linked) return barred('is a symlink to nothing');
      resolved.push(name);
      kind = entry?.kind ?? 'missing';
    }
    const real = resolved.join('/');
    return kind !== 'folder' && isSecretFile(real) ? barred('leads to a file of secrets') : { kind, path: real };
  }

  async isFolder(path: string): Promise<boolean> {
    return (await this.locate(path)).kind === 'folder';
  }

  /** The names in a folder, sorted; none if it is no folder. */
  async list(folder: string): Promise<string[]> {
    const location = await this.locate(folder);
    return location.kind === 'folder' ? [...(await this.entriesOf(location.path)).keys()] : [];
  }

  /** Finds `name` in a folder in any letter case, since a twin would be the same file on macOS and Windows. */
  async find(folder: string, name: string): Promise<string | undefined> {
    const names = await this.list(folder);
    const found = names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
    return found && posix.join(folder, found);
  }

  /** Reads a file that `locate` returned, unless it is larger than `maxBytes`. */
  async read(file: { path: string }, maxBytes: number): Promise<Uint8Array | undefined> {
    return (await this.tree.size(file.path)) > maxBytes ? undefined : this.tree.read(file.path);
  }

  async listedHash(file: { path: string }): Promise<string | undefined> {
    return this.tree.listedHash?.(file.path);
  }

  private entriesOf(folder: string): Promise<Map<string, Entry>> {
    const listing =
      this.listings.get(folder) ??
      this.tree
        .list(folder)
        .then((entries) => new Map(entries.toSorted((a, b) => compareText(a.name, b.name)).map((e) => [e.name, e])));
    this.listings.set(folder, listing);
    return listing;
  }
}

function barred(reason: string): Location {
  return { kind: 'barred', reason };
}
