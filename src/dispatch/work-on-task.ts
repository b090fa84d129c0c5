import { totalCost } from '../agents/cost.ts';
import { Worktree } from '../process/worktree.ts';
import type { Task } from '../tasks/task.ts';
import { listOf, plural } from '../text/phrases.ts';
import type { Edit } from '../verification/edit.ts';
import { type CommandResult, setUp } from '../verification/run-check.ts';
import { judge } from './judge.ts';
import { commandsOf, type Run, type Stop } from './run.ts';
import { type Feedback, stopIn, taskPrompt } from './task-prompt.ts';

const MOST_RETRIES = 2;

/**
 * Has the agent do a task in a worktree of its own, and merges the work once it passes. With `failures` of the
 * combined result, it gets one attempt to repair them. Returns why it stopped, if it did.
 */
export async function workOnTask(run: Run, task: Task, failures?: CommandResult[]): Promise<Stop | undefined> {
  const { ledger } = run;
  const start = ledger.tree;
  const outcome = await Worktree.with(
    run.scratch,
    `task-${task.number}`,
    start,
    async (worktree): Promise<Edit[] | Stop> => {
      const setup = await setUp(worktree, start, run.checks);
      // A repair may be of the setup itself.
      if (!setup || setup.passed || failures) return attempts(run, task, worktree, start, failures);
      const reason = `The setup command "${setup.command}" ${setup.ending}, so no agent was started. Correct it, or set checks.setup.`;
      return { status: 'failed', reason, output: setup.output };
    },
  );
  if (!Array.isArray(outcome)) {
    if (outcome.status === 'question' || outcome.status === 'spec-conflict')
      ledger.recordOf(task).question = outcome.reason;
    await ledger.save();
    return outcome;
  }
  const conflicts = await ledger.add(failures ? 'repair' : 'task', task, outcome);
  if (conflicts.length === 0) return undefined;
  const rivals = ledger.stages
    .slice(ledger.stages.findLastIndex(({ tree }) => tree === start) + 1)
    .flatMap(({ step, task: rival }) =>
      step.edits.some(({ path }) => conflicts.includes(path)) ? [`task ${rival?.number}`] : [],
    );
  await ledger.save();
  return {
    status: 'merge-conflict',
    reason: `Its changes to ${listOf(conflicts)} conflict with those of ${listOf(rivals) || 'another task'}.`,
  };
}

async function attempts(
  run: Run,
  task: Task,
  worktree: Worktree,
  start: string,
  failures?: CommandResult[],
): Promise<Edit[] | Stop> {
  const record = run.ledger.recordOf(task);
  const commands = [...new Set([...(failures ?? []).map(({ command }) => command), ...commandsOf(task)])];
  const retries = failures ? 0 : MOST_RETRIES;
  let feedback: Feedback | undefined = failures && { problems: [], failures, isRepair: true };
  for (let retry = 0; ; retry++) {
    const prompt = await taskPrompt(run, task, feedback);
    const { outcome, text, costUsd, log } = await run.agent.run({
      prompt,
      cwd: worktree.cwd,
      access: 'write',
      signal: run.signal,
    });
    run.tell({ task: task.number, text: outcome === 'finished' ? 'the agent is done; checking its work' : text, log });
    if (outcome === 'unavailable') return { status: 'unavailable', reason: text };
    record.attempts++;
    record.costUsd = totalCost(record.costUsd, costUsd);
    record.question = undefined;
    // Another try would spend the same again, and a cap is there to prevent that.
    if (outcome === 'timed-out' || outcome === 'capped') return { status: 'failed', reason: text };
    const stop = outcome === 'finished' && stopIn(text);
    if (stop) return stop;

    const verdict =
      outcome === 'finished'
        ? await judge(run, task, worktree, start, commands)
        : { edits: [], problems: [text], failures: [] };
    const faults = [...verdict.problems, ...verdict.failures.map(({ command, ending }) => `"${command}" ${ending}.`)];
    if (faults.length === 0) return verdict.edits;
    const summary = faults.slice(0, 3).join(' ');
    if (retry === retries)
      return {
        status: 'failed',
        reason: `After ${plural(retry + 1, 'attempt')}: ${summary}`,
        output: verdict.failures[0]?.output,
      };
    run.tell({ task: task.number, text: `retry ${retry + 1} of ${retries}: ${summary}` });
    feedback = verdict;
  }
}
