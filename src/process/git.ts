import { execFile } from 'node:child_process';
import { commandEnv } from './child-env.ts';

export interface GitOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Git's own variables, such as `GIT_DIR`. None of ours is inherited. */
  variables?: Record<string, string>;
  input?: string | Uint8Array;
}

export interface Repository {
  /** The top of the working tree. */
  top: string;
  /** The project's folder below `top`: empty, or ending in `/`. */
  prefix: string;
  gitDir: string;
  /** Where the objects, hooks and configuration are. In a linked worktree, that is not `gitDir`. */
  commonDir: string;
  objectFormat: string;
}

const RUN_NOTHING = ['-c', 'core.hooksPath=/dev/null', '-c', 'core.fsmonitor=false', '--no-optional-locks'];

export class GitError extends Error {}

/** Runs git without hooks, and without our secrets in its environment. */
export function git(args: readonly string[], { cwd, env, variables, input }: GitOptions): Promise<Buffer> {
  const options = { cwd, env: { ...commandEnv(env, []), ...variables }, maxBuffer: 1 << 30 };
  return new Promise((resolve, reject) => {
    const child = execFile(
      'git',
      [...RUN_NOTHING, ...args],
      { ...options, encoding: 'buffer' },
      (error, stdout, stderr) =>
        error ? reject(new GitError(`git ${args[0]}: ${stderr.toString().trim() || error.message}`)) : resolve(stdout),
    );
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** The records of output made with `-z`. */
export function records(output: Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}

export async function findRepository(root: string, env: NodeJS.ProcessEnv): Promise<Repository | undefined> {
  const questions = ['--path-format=absolute', '--show-toplevel', '--show-prefix', '--git-dir', '--git-common-dir'];
  const answer = await git(['rev-parse', ...questions, '--show-object-format'], { cwd: root, env }).catch(
    () => undefined,
  );
  const [top, prefix = '', gitDir = '', commonDir = '', objectFormat = ''] = answer?.toString().split('\n') ?? [];
  return top ? { top, prefix, gitDir, commonDir, objectFormat } : undefined;
}
