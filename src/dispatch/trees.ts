import { writeFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { GitError, records } from '../process/git.ts';
import type { Scratch } from '../process/scratch.ts';
import { bytesOf, type Edit, type FileVersion, isSame } from '../verification/edit.ts';

export interface Difference {
  /** Relative to the project's root. */
  path: string;
  isNew: boolean;
}

interface Entry {
  mode: string;
  sha: string;
  size: number;
}

const MAX_FILE_BYTES = 5_000_000;

/** Turns git trees into edits, and edits into trees. */
export class Trees {
  private readonly listings = new Map<string, Promise<Map<string, Entry>>>();
  /** Base64 by hash, since an edit is read and written several times on its way. */
  private readonly contents = new Map<string, string>();

  constructor(private readonly scratch: Scratch) {}

  async differences(from: string, to: string): Promise<Difference[]> {
    const [old, now] = await Promise.all([this.entries(from), this.entries(to)]);
    const differs = (a?: Entry, b?: Entry): boolean => a?.sha !== b?.sha || a?.mode !== b?.mode;
    return [...new Set([...old.keys(), ...now.keys()])]
      .filter((path) => differs(old.get(path), now.get(path)))
      .sort()
      .map((path) => ({ path, isNew: !old.has(path) }));
  }

  /** Only plain files of a bounded size can be edits. The other paths come back as `undeliverable`. */
  async edits(
    from: string,
    to: string,
    differences: readonly Difference[],
  ): Promise<{ edits: Edit[]; undeliverable: string[] }> {
    const [old, now] = await Promise.all([this.entries(from), this.entries(to)]);
    const edits: Edit[] = [];
    const undeliverable: string[] = [];
    for (const { path } of differences) {
      const [before, after] = [old.get(path), now.get(path)];
      if (isPlain(before) && isPlain(after))
        edits.push({ path, before: await this.version(before), after: await this.version(after) });
      else undeliverable.push(path);
    }
    return { edits, undeliverable };
  }

  async editsBetween(from: string, to: string): Promise<Edit[]> {
    return (await this.edits(from, to, await this.differences(from, to))).edits;
  }

  async file(tree: string, path: string): Promise<FileVersion | undefined> {
    const entry = (await this.entries(tree)).get(path);
    return isPlain(entry) ? this.version(entry) : undefined;
  }

  /** Merges edits into a tree that may have moved on since they were made. With conflicts, the tree is unchanged. */
  async merge(tree: string, edits: readonly Edit[]): Promise<{ tree: string; conflicts: string[] }> {
    const entries = await this.entries(tree);
    const lines: string[] = [];
    const conflicts = this.misplaced([...entries.keys()], edits);
    for (const edit of edits) {
      const merged = isPlain(entries.get(edit.path))
        ? await this.mergeFile(await this.file(tree, edit.path), edit)
        : 'conflict';
      if (merged === 'conflict') conflicts.push(edit.path);
      else lines.push(`${await this.indexEntry(merged, tree)}\t${this.scratch.prefix}${edit.path}\0`);
    }
    if (conflicts.length > 0 || lines.length === 0) return { tree, conflicts };
    const variables = { GIT_INDEX_FILE: this.scratch.newPath('index') };
    await this.scratch.git(['read-tree', tree], { variables });
    await this.scratch.git(['update-index', '-z', '--index-info'], { variables, input: lines.join('') });
    return { tree: await this.scratch.hash(['write-tree'], { variables }), conflicts };
  }

  /** New files that would stand where the tree has a folder, or below what it has as a file. */
  private misplaced(paths: readonly string[], edits: readonly Edit[]): string[] {
    const deleted = new Set(edits.filter(({ after }) => !after).map(({ path }) => path));
    const kept = paths.filter((path) => !deleted.has(path));
    return edits
      .filter(
        ({ path, before }) =>
          !before && kept.some((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`)),
      )
      .map(({ path }) => path);
  }

  private async mergeFile(
    current: FileVersion | undefined,
    { before, after }: Edit,
  ): Promise<FileVersion | undefined | 'conflict'> {
    if (isSame(current, before) || isSame(current, after)) return after;
    if (!current || !before || !after) return 'conflict';
    const files = [current, before, after].map((file) => ({ path: this.scratch.newPath('merge'), file }));
    await Promise.all(files.map(({ path, file }) => writeFile(path, bytesOf(file))));
    try {
      const merged = await this.scratch.git(['merge-file', '--stdout', ...files.map(({ path }) => path)]);
      return { mode: after.mode === before.mode ? current.mode : after.mode, content: merged.toString('base64') };
    } catch (error) {
      if (error instanceof GitError) return 'conflict';
      throw error;
    }
  }

  private async indexEntry(file: FileVersion | undefined, anyHash: string): Promise<string> {
    if (!file) return `0 ${'0'.repeat(anyHash.length)}`;
    const known = [...this.contents].find(([, content]) => content === file.content)?.[0];
    const sha = known ?? (await this.scratch.hash(['hash-object', '-w', '--stdin'], { input: bytesOf(file) }));
    this.contents.set(sha, file.content);
    return `${file.mode} ${sha}`;
  }

  private async version(entry: Entry | undefined): Promise<FileVersion | undefined> {
    if (!entry) return undefined;
    const content =
      this.contents.get(entry.sha) ?? (await this.scratch.git(['cat-file', 'blob', entry.sha])).toString('base64');
    this.contents.set(entry.sha, content);
    return { mode: entry.mode === '100755' ? '100755' : '100644', content };
  }

  private entries(tree: string): Promise<Map<string, Entry>> {
    const listing = this.listings.get(tree) ?? this.list(tree);
    this.listings.set(tree, listing);
    return listing;
  }

  private async list(tree: string): Promise<Map<string, Entry>> {
    const { prefix } = this.scratch;
    const lines = records(await this.scratch.git(['ls-tree', '-r', '-l', '-z', '--full-tree', tree]));
    return new Map(
      lines.map((line) => {
        const [, mode = '', sha = '', size, path = ''] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(line) ?? [];
        return [prefix ? posix.relative(`/${prefix}`, `/${path}`) : path, { mode, sha, size: Number(size) }];
      }),
    );
  }
}

function isPlain(entry: Entry | undefined): boolean {
  return !entry || (entry.mode.startsWith('100') && entry.size <= MAX_FILE_BYTES);
}
