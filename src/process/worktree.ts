import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { records } from './git.ts';
import type { Scratch } from './scratch.ts';

const GLOB_CHARACTER = /[\\*?[\] ]/g;

/**
 * A folder for one agent or one round of checks. Its `.git` is a throwaway that we never read again: whatever an agent
 * commits, configures or hooks there goes with it. We look at the files through an index of our own.
 */
export class Worktree {
  /** The project's root in it. */
  readonly cwd: string;
  private readonly top: string;
  private readonly index: string;
  private readonly excludes: string;

  private constructor(
    private readonly scratch: Scratch,
    name: string,
  ) {
    this.top = scratch.newPath(name);
    this.cwd = resolve(this.top, scratch.prefix);
    this.index = scratch.newPath('index');
    this.excludes = scratch.newPath('excludes');
  }

  static async with<Value>(
    scratch: Scratch,
    name: string,
    tree: string,
    use: (worktree: Worktree) => Promise<Value>,
  ): Promise<Value> {
    const worktree = new Worktree(scratch, name);
    try {
      await worktree.create(tree);
      return await use(worktree);
    } finally {
      await rm(worktree.top, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
    }
  }

  /** The tree of its files as they are now. */
  async capture(): Promise<string> {
    await this.git('add', '--all');
    return (await this.git('write-tree')).toString().trim();
  }

  /** Makes its files those of `tree`. Ignored files stay. */
  async reset(tree: string): Promise<void> {
    await mkdir(this.cwd, { recursive: true });
    await this.git('read-tree', '--reset', '-u', tree);
    await this.git('clean', '-ffdq');
    await mkdir(this.cwd, { recursive: true });
  }

  /** From now on, treats the files that are new so far as ignored. */
  async ignoreNewFiles(): Promise<void> {
    const paths = records(
      await this.git('ls-files', '-z', '--others', '--directory', '--no-empty-directory', '--exclude-standard'),
    );
    await writeFile(this.excludes, paths.map((path) => `/${path.replace(GLOB_CHARACTER, '\\$&')}\n`).join(''));
  }

  private async create(tree: string): Promise<void> {
    const { scratch, top } = this;
    const gitDir = join(top, '.git');
    await scratch.init(gitDir, join(scratch.gitDir, 'objects'));
    await this.reset(tree);
    await writeFile(join(gitDir, 'HEAD'), `${await scratch.commit(tree)}\n`);
    await copyFile(this.index, join(gitDir, 'index'));
  }

  private git(...args: string[]): Promise<Buffer> {
    const variables = {
      GIT_WORK_TREE: this.top,
      GIT_INDEX_FILE: this.index,
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: 'core.excludesFile',
      GIT_CONFIG_VALUE_0: this.excludes,
    };
    return this.scratch.git(args, { cwd: this.top, variables });
  }
}
