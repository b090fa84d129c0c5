import { Worktree } from '../process/worktree.ts';
import type { Task } from '../tasks/task.ts';
import { runCheck, setUp } from '../verification/run-check.ts';
import type { Checked } from './combined-checks.ts';
import type { Run } from './run.ts';

/**
 * The task that caused a failure. If the command passed once, that is found by bisecting the merges; otherwise by the
 * files that the failure names. There is none for a project check that failed before the run and names no such file.
 */
export async function blame(
  run: Run,
  { check, result }: Checked,
  build: string | undefined,
): Promise<Task | undefined> {
  const stages = run.ledger.stages.filter(({ task }) => task);
  const passesAt = (index: number): Promise<boolean> => {
    const tree = stages[index]?.tree ?? run.ledger.base;
    return Worktree.with(run.scratch, 'bisect', tree, async (worktree) => {
      const setup = await setUp(worktree, tree, run.checks);
      if (check.source === 'setup') return setup?.passed ?? true;
      if (build && build !== check.command) await runCheck(build, worktree.cwd, run.checks);
      return (await runCheck(check.command, worktree.cwd, run.checks)).passed;
    });
  };

  // The base is -1. A card's command should have passed when its task was merged.
  const own = stages.findIndex(({ task }) => task === check.owner);
  let [good, bad] = [own, stages.length - 1];
  if (own === bad || !(await passesAt(own))) {
    if (own >= 0 && !(await passesAt(-1))) return check.owner;
    if (own < 0) {
      const text = `${check.command}\n${result.output}`;
      const named = stages.findLast(({ step }) => step.edits.some(({ path }) => text.includes(path)));
      return named?.task ?? (check.mustPass ? stages.at(-1)?.task : undefined);
    }
    [good, bad] = [-1, own];
  }
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (await passesAt(middle)) good = middle;
    else bad = middle;
  }
  return stages[bad]?.task;
}
