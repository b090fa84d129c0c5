import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';

export type ObjectType = 'blob' | 'tree' | 'commit';

// Keeps the developer's configuration out, and the layout on disk the one that is read below.
export const GIT_ENVIRONMENT = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_DEFAULT_HASH: 'sha1',
  GIT_DEFAULT_REF_FORMAT: 'files',
};

/** A real bare repository. Loose objects and refs are handled in process, as a git call for each would be slow. */
export class BareRepository {
  private readonly answers = new Map<string, string>();

  constructor(
    readonly directory: string,
    defaultBranch: string,
  ) {
    mkdirSync(directory, { recursive: true });
    this.git('init', '--bare', '--template=', `--initial-branch=${defaultBranch}`);
  }

  git(...args: string[]): string {
    const { status, stdout, stderr } = this.tryGit(...args);
    if (status !== 0) throw new Error(`git ${args.join(' ')} failed: ${stderr}${stdout}`);
    return stdout;
  }

  tryGit(...args: string[]): { status: number | null; stdout: string; stderr: string } {
    const result = spawnSync('git', [`--git-dir=${this.directory}`, ...args], {
      cwd: this.directory,
      env: GIT_ENVIRONMENT,
      encoding: 'utf8',
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    if (result.error) throw result.error;
    return result;
  }

  /** The output of a git command that names only SHAs, and so never changes. Exit status 1 means "none". */
  ask(...args: string[]): string {
    const question = args.join(' ');
    const known = this.answers.get(question);
    if (known !== undefined) return known;
    const { status, stdout, stderr } = this.tryGit(...args);
    if (status !== 0 && status !== 1) throw new Error(`git ${question} failed: ${stderr}`);
    this.answers.set(question, stdout);
    return stdout;
  }

  write(type: ObjectType, content: string | Uint8Array): string {
    const bytes = Buffer.from(content);
    const object = Buffer.concat([Buffer.from(`${type} ${bytes.length}\0`), bytes]);
    const sha = createHash('sha1').update(object).digest('hex');
    const path = this.objectPath(sha);
    if (!existsSync(path)) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, deflateSync(object, { level: 1 }));
    }
    return sha;
  }

  has(type: ObjectType, sha: string): boolean {
    return this.find(type, sha) !== undefined;
  }

  read(type: ObjectType, sha: string): Buffer {
    const content = this.find(type, sha);
    if (!content) throw new Error(`No ${type} ${sha}`);
    return content;
  }

  readRef(ref: string): string | undefined {
    if (!ref.startsWith('refs/') || /\.\.|\/\//.test(ref)) return undefined;
    const path = join(this.directory, ref);
    return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'utf8').trim() : undefined;
  }

  /** The commit that a full SHA, a branch, a tag or a ref stands for. */
  resolve(name: string): string | undefined {
    if (this.has('commit', name)) return name;
    return ['', 'refs/', 'refs/heads/', 'refs/tags/'].map((prefix) => this.readRef(prefix + name)).find(Boolean);
  }

  private find(type: ObjectType, sha: string): Buffer | undefined {
    if (!/^[0-9a-f]{40}$/.test(sha) || !existsSync(this.objectPath(sha))) return undefined;
    const object = inflateSync(readFileSync(this.objectPath(sha)));
    return object.toString('latin1', 0, type.length) === type ? object.subarray(object.indexOf(0) + 1) : undefined;
  }

  private objectPath(sha: string): string {
    return join(this.directory, 'objects', sha.slice(0, 2), sha.slice(2));
  }
}
