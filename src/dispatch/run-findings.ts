import { type Finding, finding, topOf } from '../plan/finding.ts';
import type { Task } from '../tasks/task.ts';
import { commandsOf, type Run } from './run.ts';
import type { Blamed } from './verify-combined.ts';

export function taskFindings({ plan, stops, ledger }: Run, task: Task): Finding[] {
  const place = { file: plan.path, line: task.line };
  const name = `Task ${task.number}`;
  const stop = stops.get(task);
  switch (stop?.status) {
    case 'failed':
      return [
        finding(
          'TASK_FAILED',
          place,
          `${name} failed. ${stop.reason} Change its card or run the plan again: finished tasks are kept.`,
        ),
      ];
    case 'unavailable':
      return [finding('AGENT_UNAVAILABLE', place, stop.reason)];
    case 'question':
      return [finding('TASK_QUESTION', place, `${name} asks: ${stop.reason}`)];
    case 'spec-conflict':
      return [finding('TASK_QUESTION', place, `${name} conflicts with the spec: ${stop.reason}`)];
    case 'merge-conflict':
      return [
        finding(
          'TASK_CONFLICT',
          place,
          `${name} was not merged. ${stop.reason} Run the plan again to redo it on top of them.`,
        ),
      ];
    case 'paused':
      return [finding('TASK_PAUSED', place, `${name} was not started. ${stop.reason}`)];
    case undefined: {
      const dropped = ledger
        .recordOf(task)
        .leftOut.map(({ path, reason }) =>
          finding('CHANGE_LEFT_OUT', topOf(path), `${name}'s change here was left out, because ${reason}.`),
        );
      const message = `${name} has no verification command, so nothing shows that it works. Check it yourself, or add one to its card.`;
      return commandsOf(task).length > 0 ? dropped : [...dropped, finding('TASK_UNVERIFIED', place, message)];
    }
  }
}

export function checkFindings({ check, result, culprit }: Blamed): Finding[] {
  if (result.passed) return [];
  const failure = `"${check.command}" ${result.ending} on the combined result`;
  return [
    culprit
      ? finding(
          'VERIFICATION_FAILED',
          check.place,
          `${failure}, and task ${culprit.number} did not repair that. Correct the command or the card, and run the plan again.`,
        )
      : finding(
          'ALREADY_FAILING',
          check.place,
          `${failure}. It failed before the run too, so it says nothing of this change.`,
        ),
  ];
}
