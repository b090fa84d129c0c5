import type { Task } from '../tasks/task.ts';
import { listOf } from '../text/phrases.ts';
import { commandsOf, type Run } from './run.ts';
import { workOnTask } from './work-on-task.ts';

/** Phase 4. Starts each task as soon as all that it depends on is merged, and notes those that stop in `run.stops`. */
export async function dispatchTasks(run: Run, parallelism: number): Promise<void> {
  const waiting = new Set(run.plan.tasks);
  const finished = new Set<number>();
  const running = new Set<Promise<void>>();
  const isReady = (task: Task): boolean => waiting.has(task) && task.dependsOn.every((number) => finished.has(number));
  const hasAgent = (): boolean => ![...run.stops.values()].some(({ status }) => status === 'unavailable');

  const restoreReady = async (): Promise<void> => {
    const { step, task } = run.ledger.saved('task').find((saved) => saved.task && isReady(saved.task)) ?? {};
    if (!step || !task) return;
    const isRestored = await run.ledger.restore(step, task);
    if (isRestored) {
      waiting.delete(task);
      finished.add(task.number);
    }
    run.tell({ task: task.number, text: isRestored ? 'kept from an earlier run' : 'its earlier work no longer fits' });
    await restoreReady();
  };

  const start = async (task: Task): Promise<void> => {
    waiting.delete(task);
    run.tell({ task: task.number, text: `started: ${task.title}` });
    const stop = await workOnTask(run, task);
    if (stop) run.stops.set(task, stop);
    else finished.add(task.number);
    const files = listOf(
      run.ledger.stages.findLast((stage) => stage.task === task)?.step.edits.map(({ path }) => path) ?? [],
    );
    const success = commandsOf(task).length > 0 ? 'verified' : 'finished, unverified';
    run.tell({ task: task.number, text: stop ? `stopped: ${stop.reason}` : `${success}: ${files}` });
  };

  do {
    await restoreReady().catch(run.abort);
    // A task that became ready just now may have saved work, which the next turn restores.
    const saved = run.ledger.saved('task').map(({ task }) => task);
    const ready = hasAgent() && !run.signal.aborted ? [...waiting].filter(isReady) : [];
    for (const task of ready.filter((each) => !saved.includes(each)).slice(0, parallelism - running.size)) {
      const work: Promise<void> = start(task)
        .catch(run.abort)
        .finally(() => running.delete(work));
      running.add(work);
    }
    if (ready.some((task) => saved.includes(task))) continue;
    if (running.size === 0) break;
    await Promise.race(running);
  } while (waiting.size + running.size > 0);
  run.signal.throwIfAborted();

  for (const task of waiting) {
    const awaited = task.dependsOn.filter((number) => !finished.has(number)).map((number) => `task ${number}`);
    run.stops.set(task, { status: 'paused', reason: `It waits for ${listOf(awaited) || 'the agent'}.` });
  }
}
