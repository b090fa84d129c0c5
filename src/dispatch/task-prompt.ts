import type { Task } from '../tasks/task.ts';
import { contextFor } from '../tasks/task-context.ts';
import { CURRENT_REACT, reactOfTask } from '../verification/react.ts';
import type { CommandResult } from '../verification/run-check.ts';
import type { Run, Stop } from './run.ts';
import { templates } from './templates.ts';

/** What was wrong with the work so far. */
export interface Feedback {
  problems: string[];
  failures: CommandResult[];
  /** Whether the task had passed alone, and this is about the combined result. */
  isRepair?: boolean;
}

const STOP_LINE = /^[ \t>*_#-]{0,8}(QUESTION|SPEC CONFLICT)[*_]{0,2}:[*_]{0,2}\s*(\S[\s\S]{0,2000})/m;
const NOTHING = /^(?:none|n\/a|no)\.?[ \t]*(?:\r?\n|$)/i;

export async function taskPrompt(
  { spec, ledger, hasLlmdoc, protectedPaths }: Run,
  task: Task,
  feedback?: Feedback,
): Promise<string> {
  const react = await reactOfTask(task, ledger.read);
  return templates.render('task.md', {
    task,
    criteria: task.verification.map(({ text, command }) => ({
      text,
      command: command && !text.includes(command) && command,
    })),
    context: contextFor(task, spec?.parsed),
    answers: ledger.recordOf(task).answers,
    react: react && { isCurrent: react >= CURRENT_REACT },
    hasLlmdoc,
    protectedPaths,
    feedback,
  });
}

/** The stop that an agent's last message asks for, in the form that the prompt gives it. */
export function stopIn(message: string): Stop | undefined {
  const [, kind, text = ''] = STOP_LINE.exec(message) ?? [];
  if (!kind || NOTHING.test(text)) return undefined;
  return { status: kind === 'QUESTION' ? 'question' : 'spec-conflict', reason: text.replace(/\s+/g, ' ').trim() };
}
