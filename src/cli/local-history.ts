import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { InvalidArgumentError } from 'commander';
import type { History } from '../history/history.ts';
import { byFolder, GitTree, type TreeEntry } from '../snapshot/git-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';

const MAX_OUTPUT = 1 << 30;

/** Where the working tree at `root` stands against `base`. `root` may be a folder inside the repository. */
export async function readLocalHistory(root: string, base: string): Promise<History> {
  const ask = async (problem: string, ...args: string[]): Promise<string> => {
    try {
      return (await git(root, ...args)).toString().trim();
    } catch {
      throw new InvalidArgumentError(`--base: ${problem}`);
    }
  };
  await ask(`${root} is not in a git repository, or git is not installed.`, 'rev-parse', '--git-dir');
  const tip = await ask(
    `git knows no commit "${base}". Fetch it, or check its name.`,
    'rev-parse',
    '--verify',
    '--end-of-options',
    `${base}^{commit}`,
  );
  const mergeBase = await ask(
    `HEAD and "${base}" share no commit. In a shallow clone, fetch more history.`,
    'merge-base',
    tip,
    'HEAD',
  );
  const changed = await git(root, 'diff', '--name-only', '--relative', '--no-renames', '-z', mergeBase, '--');
  const untracked = await git(root, 'ls-files', '--others', '--exclude-standard', '-z');
  const atMergeBase = await snapshotAt(root, mergeBase);
  return {
    mergeBase: atMergeBase,
    tip: tip === mergeBase ? atMergeBase : await snapshotAt(root, tip),
    changedPaths: [...records(changed), ...records(untracked)],
  };
}

async function snapshotAt(root: string, commit: string): Promise<Snapshot> {
  const entries = records(await git(root, 'ls-tree', '-r', '-t', '-l', '-z', commit)).flatMap((record): TreeEntry[] => {
    const [, mode = '', sha = '', size, path = ''] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(record) ?? [];
    // From inside a folder, git also lists that folder and those above it.
    return path.endsWith('/') ? [] : [{ path, mode, sha, size: Number(size) || 0 }];
  });
  const list = byFolder(entries);
  return new Snapshot(
    new GitTree({ list: async (folder) => list(folder), readBlob: (sha) => git(root, 'cat-file', 'blob', sha) }),
  );
}

async function git(cwd: string, ...args: string[]): Promise<Buffer> {
  return (await promisify(execFile)('git', args, { cwd, encoding: 'buffer', maxBuffer: MAX_OUTPUT })).stdout;
}

function records(output: Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}
