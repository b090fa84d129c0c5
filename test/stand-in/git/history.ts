import type { BareRepository } from './bare-repository.ts';

export interface FileChange {
  sha: string;
  filename: string;
  previous_filename?: string;
  status: string;
  additions: number;
  deletions: number;
  changes: number;
}

const STATUS_BY_LETTER: Record<string, string> = {
  A: 'added',
  D: 'removed',
  M: 'modified',
  R: 'renamed',
  T: 'changed',
};

export function mergeBase(bare: BareRepository, one: string, other: string): string | undefined {
  return bare.ask('merge-base', one, other).trim() || undefined;
}

/** The commits that `head` has and `base` lacks, oldest first. */
export function commitsBetween(bare: BareRepository, base: string, head: string): string[] {
  return bare.ask('rev-list', '--reverse', '--topo-order', `${base}..${head}`).split('\n').filter(Boolean);
}

/** The tree of a three-way merge, or undefined when the sides conflict. */
export function mergeTrees(bare: BareRepository, base: string, head: string): string | undefined {
  const { status, stdout, stderr } = bare.tryGit('merge-tree', '--write-tree', base, head);
  if (status === 0) return stdout.trim();
  if (status === 1) return undefined;
  throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${stderr}`);
}

export function changedFiles(bare: BareRepository, from: string, to: string): FileChange[] {
  // Git prints a raw record for every file, then line counts for every file in the same order.
  const fields = bare.ask('diff-tree', '-r', '-z', '--find-renames', '--raw', '--numstat', from, to).split('\0');
  let position = 0;
  const next = () => fields[position++] ?? '';

  const files = [];
  while (fields[position]?.startsWith(':')) {
    const [, , oldSha = '', newSha = '', score = ''] = next().split(' ');
    const status = STATUS_BY_LETTER[score.charAt(0)] ?? 'changed';
    const previous = status === 'renamed' ? { previous_filename: next() } : {};
    files.push({ sha: status === 'removed' ? oldSha : newSha, status, ...previous, filename: next() });
  }
  return files.map((file) => {
    const [additions = 0, deletions = 0] = next()
      .split('\t', 2)
      .map((count) => (count === '-' ? 0 : Number(count)));
    if (file.status === 'renamed') position += 2;
    return { ...file, additions, deletions, changes: additions + deletions };
  });
}
