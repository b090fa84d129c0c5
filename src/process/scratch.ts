import { type ChildProcess, spawn } from 'node:child_process';
import { lstatSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isSecretFile } from '../snapshot/snapshot.ts';
import { findRepository, type GitOptions, git, type Repository, records } from './git.ts';

// Files go in and out byte for byte, and no filter program runs.
const RAW_BYTES = '* -text -filter -ident -working-tree-encoding\n';

const OWN_SETTINGS = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Reqwright',
  GIT_AUTHOR_EMAIL: 'reqwright@localhost',
  GIT_COMMITTER_NAME: 'Reqwright',
  GIT_COMMITTER_EMAIL: 'reqwright@localhost',
};

// Its input closes when we end, however that happens. The pause lets our other processes be ended first.
const SWEEP = 'read -r _; sleep 3; rm -rf "$1"';

/**
 * A temporary git repository that borrows the project's objects. All our trees and worktrees are made here, so the
 * project's own refs, index, hooks and configuration are never written, and never shared with an agent.
 */
export class Scratch {
  private names = 0;
  private head?: Promise<Buffer | undefined>;

  private constructor(
    private readonly folder: string,
    private readonly root: string,
    readonly env: NodeJS.ProcessEnv,
    readonly repository: Repository | undefined,
    private readonly sweeper: ChildProcess,
  ) {}

  static async with<Value>(
    root: string,
    env: NodeJS.ProcessEnv,
    use: (scratch: Scratch) => Promise<Value>,
  ): Promise<Value> {
    const repository = await findRepository(root, env);
    const folder = await realpath(await mkdtemp(join(env.TMPDIR || tmpdir(), 'reqwright-work-')));
    const sweeper = spawn('/bin/sh', ['-c', SWEEP, 'sh', folder], {
      cwd: '/',
      env: { PATH: env.PATH },
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    const scratch = new Scratch(folder, root, env, repository, sweeper);
    try {
      await scratch.init(scratch.gitDir, repository && join(repository.commonDir, 'objects'));
      return await use(scratch);
    } finally {
      await scratch.remove();
    }
  }

  get gitDir(): string {
    return join(this.folder, 'git');
  }

  get prefix(): string {
    return this.repository?.prefix ?? '';
  }

  /** A path that nothing has used. */
  newPath(name: string): string {
    return join(this.folder, `${name}-${++this.names}`);
  }

  git(args: readonly string[], { cwd = this.folder, variables, input }: Partial<GitOptions> = {}): Promise<Buffer> {
    return git(args, { cwd, env: this.env, input, variables: { ...OWN_SETTINGS, GIT_DIR: this.gitDir, ...variables } });
  }

  async hash(args: readonly string[], options?: Partial<GitOptions>): Promise<string> {
    return (await this.git(args, options)).toString().trim();
  }

  async init(gitDir: string, borrowedObjects: string | undefined): Promise<void> {
    await mkdir(join(gitDir, 'info'), { recursive: true });
    const format = `--object-format=${this.repository?.objectFormat ?? 'sha1'}`;
    await this.git(['init', '--quiet', '--template=', format], { variables: { GIT_DIR: gitDir } });
    await writeFile(join(gitDir, 'info/attributes'), RAW_BYTES);
    if (borrowedObjects) await writeFile(join(gitDir, 'objects/info/alternates'), `${borrowedObjects}\n`);
    for (const file of ['info/exclude', 'shallow']) {
      const content = this.repository && (await readFile(join(this.repository.commonDir, file)).catch(() => undefined));
      if (content) await writeFile(join(gitDir, file), content);
    }
  }

  /** A commit of `tree` on top of the project's history, so that `git log` works in a worktree. */
  async commit(tree: string): Promise<string> {
    this.head ??= git(['rev-parse', '--verify', 'HEAD'], { cwd: this.root, env: this.env }).catch(() => undefined);
    const head = await this.head;
    const parent = head ? ['-p', head.toString().trim()] : [];
    return this.hash(['commit-tree', tree, ...parent, '-m', 'Work so far']);
  }

  /** The working tree as it is, with uncommitted work, and without ignored files or uncommitted files of secrets. */
  async snapshot(committedSecrets: 'keep' | 'omit'): Promise<string> {
    const cwd = this.repository?.top ?? this.root;
    const own = { cwd, variables: { GIT_WORK_TREE: cwd, GIT_INDEX_FILE: this.newPath('index') } };
    const list = async (...options: string[]): Promise<string[]> => {
      const args = ['ls-files', '-z', ...options];
      return records(await (this.repository ? git(args, { cwd, env: this.env }) : this.git(args, own)));
    };
    const tracked = (await list('--cached')).filter((path) => committedSecrets === 'keep' || !isSecretFile(path));
    const untracked = (await list('--others', '--exclude-standard')).filter((path) => !isSecretFile(path));
    const files = [...tracked, ...untracked].filter((path) => isStorable(join(cwd, path)));
    await this.git(['update-index', '--add', '--replace', '-z', '--stdin'], {
      ...own,
      input: files.map((path) => `${path}\0`).join(''),
    });
    return this.hash(['write-tree'], own);
  }

  private async remove(): Promise<void> {
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
    this.sweeper.kill('SIGKILL');
  }
}

/** Not a deleted file, and not a submodule. */
function isStorable(path: string): boolean {
  try {
    const entry = lstatSync(path);
    return entry.isFile() || entry.isSymbolicLink();
  } catch {
    return false;
  }
}
