import type { Checks } from '../environment/checks.ts';
import type { Task } from '../tasks/task.ts';
import { groupBy } from '../text/collections.ts';
import { listOf } from '../text/phrases.ts';
import { blame } from './blame.ts';
import { type Checked, checkCombined } from './combined-checks.ts';
import type { Run } from './run.ts';
import { workOnTask } from './work-on-task.ts';

const MOST_REPAIRS = 2;

export interface Blamed extends Checked {
  /** For a failure: the task that caused it. A project check that was failing already has none. */
  culprit?: Task;
}

/** Phase 5. Checks the combined result, and sends each failure back to its task, for two rounds at most. */
export async function verifyCombined(run: Run, checks: Checks): Promise<Blamed[]> {
  run.tell({ text: 'checking the combined result' });
  let results = await checkAndBlame(run, checks);
  for (let round = 1; round <= MOST_REPAIRS && run.stops.size === 0; round++) {
    const before = run.ledger.tree;
    for (const [task, blamed] of groupBy(results, ({ culprit }) => culprit)) {
      if (!task) continue;
      const failures = blamed.map(({ result }) => result);
      run.tell({
        task: task.number,
        text: `repair ${round} of ${MOST_REPAIRS}: ${listOf(failures.map(({ command }) => command))}`,
      });
      const stop = await workOnTask(run, task, failures);
      if (stop && stop.status !== 'failed') run.stops.set(task, stop);
    }
    if (run.ledger.tree !== before) results = await checkAndBlame(run, checks);
  }
  return results;
}

async function checkAndBlame(run: Run, checks: Checks): Promise<Blamed[]> {
  const results: Blamed[] = [];
  for (const checked of await checkCombined(run, checks))
    results.push({
      ...checked,
      culprit: checked.result.passed ? undefined : await blame(run, checked, checks.build?.command),
    });
  return results;
}
