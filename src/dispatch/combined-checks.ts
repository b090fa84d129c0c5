import { CHECK_NAMES, type Checks, findChecks } from '../environment/checks.ts';
import type { Criterion } from '../feature-spec/criterion.ts';
import { type Place, topOf } from '../plan/finding.ts';
import { Worktree } from '../process/worktree.ts';
import { diskTree } from '../snapshot/disk-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import type { Task } from '../tasks/task.ts';
import { type CommandResult, runCheck, setUp } from '../verification/run-check.ts';
import type { Run } from './run.ts';

export interface Check {
  /** Such as "test", "spec" or "task 2". */
  source: string;
  command: string;
  place: Place;
  /** False for a check that the project had before the run, which may have been failing then. */
  mustPass: boolean;
  /** The first task whose card has it. */
  owner?: Task;
}

export interface Checked {
  check: Check;
  result: CommandResult;
}

/** Runs every command on a fresh worktree of the combined result, where nothing that an agent left behind can help. */
export function checkCombined(run: Run, before: Checks): Promise<Checked[]> {
  const { tree } = run.ledger;
  return Worktree.with(run.scratch, 'combined', tree, async (worktree) => {
    const setup = await setUp(worktree, tree, run.checks);
    if (setup && !setup.passed)
      return [
        {
          check: { source: 'setup', command: setup.command, place: topOf(run.plan.path), mustPass: true },
          result: setup,
        },
      ];
    // The tasks may add a check, but cannot take one away.
    const checks = { ...(await findChecks(new Snapshot(diskTree(worktree.cwd)), run.checks.settings)), ...before };
    const checked: Checked[] = [];
    for (const check of checksOf(run, checks, before)) {
      const result = await runCheck(check.command, worktree.cwd, run.checks);
      run.tell({ text: `${check.command} ${result.passed ? 'passed' : result.ending}`, log: result.output });
      checked.push({ check, result });
    }
    return checked;
  });
}

/** Each command once, in the order: the project's, the spec's, the cards'. */
export function checksOf({ plan, spec }: Pick<Run, 'plan' | 'spec'>, checks: Checks, before = checks): Check[] {
  const criteria = (source: string, file: string, list: readonly Criterion[], owner?: Task): Check[] =>
    list.flatMap(({ command, line }) =>
      command ? [{ source, command, place: { file, line }, mustPass: true, owner }] : [],
    );
  const all = [
    ...CHECK_NAMES.flatMap((source): Check[] => {
      const command = source !== 'setup' && checks[source]?.command;
      return command ? [{ source, command, place: topOf(plan.path), mustPass: !before[source] }] : [];
    }),
    ...(spec ? criteria('spec', spec.path, spec.parsed.criteria) : []),
    ...plan.tasks.flatMap((task) => criteria(`task ${task.number}`, plan.path, task.verification, task)),
  ];
  const merged = new Map<string, Check>();
  for (const check of all) {
    const first = merged.get(check.command) ?? check;
    const { place, mustPass } = first.mustPass ? first : check;
    merged.set(check.command, { ...first, place, mustPass, owner: first.owner ?? check.owner });
  }
  return [...merged.values()];
}
