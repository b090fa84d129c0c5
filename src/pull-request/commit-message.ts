import { activityOf } from '../commands/activity.ts';
import type { Result } from '../commands/command.ts';
import { defuse } from '../markdown/escape.ts';
import { truncate } from '../text/phrases.ts';
import { templates } from './templates.ts';

/** A commit of ours, read back from its message. */
export interface OwnCommit {
  sha: string;
  /** `push`, or the comment and the place in it of the command that made it. */
  trigger: string;
  steps: string[];
}

export const PUSH_TRIGGER = 'push';

const MOST_STEPS = 30;

export function commitMessageOf(result: Result, subject: string, trigger: string): string {
  return templates.render('commit-message.txt', { subject, steps: stepsOf(result).map(defuse), trigger });
}

export function stepsOf(result: Result): string[] {
  const steps = activityOf(result).flatMap(({ path, kind, steps: own }) =>
    (own.length > 0 ? own : [kind]).map((step) => truncate(`${path}: ${step}`.replace(/\s+/g, ' '), 400)),
  );
  return steps.length > MOST_STEPS
    ? [...steps.slice(0, MOST_STEPS), `and ${steps.length - MOST_STEPS} more changes`]
    : steps;
}

export function ownCommitsIn(commits: readonly { sha: string; message: string }[]): OwnCommit[] {
  return commits.flatMap(({ sha, message: text }) => {
    const trigger = /^Reqwright-Trigger: (.+)$/m.exec(text)?.[1];
    const steps = [...text.matchAll(/^- (.+)$/gm)].map(([, step = '']) => truncate(step, 400)).slice(0, MOST_STEPS + 1);
    return trigger ? [{ sha, trigger, steps }] : [];
  });
}
