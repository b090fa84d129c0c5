import { createHash } from 'node:crypto';
import * as z from 'zod';
import type { Task } from '../tasks/task.ts';
import { editSchema } from '../verification/edit.ts';

const taskRecord = z.object({
  /** How often the agent was started for it, over all runs. */
  attempts: z.int().nonnegative(),
  costUsd: z.number().optional(),
  /** What it stopped to ask, until that is answered. */
  question: z.string().optional(),
  answers: z.array(z.object({ question: z.string().optional(), answer: z.string() })),
  leftOut: z.array(z.object({ path: z.string(), reason: z.string() })),
});

const step = z.object({
  kind: z.enum(['llmdoc', 'task', 'repair']),
  /** The task's key; empty for `llmdoc`. */
  key: z.string(),
  edits: z.array(editSchema),
  /** Whether it has been written to the working tree that later runs start from. */
  isWritten: z.boolean().optional(),
});

const progressSchema = z.object({
  version: z.literal(1),
  tasks: z.record(z.string(), taskRecord),
  /** Finished work, in the order that it was merged. */
  steps: z.array(step),
  llmdocCostUsd: z.number().optional(),
});

export type TaskRecord = z.output<typeof taskRecord>;
export type Step = z.output<typeof step>;
export type Progress = z.output<typeof progressSchema>;

/** Where progress outlives a run. What `load` returns is validated, so it may be anything. */
export interface ProgressStore {
  load(): Promise<unknown>;
  save(progress: Progress): Promise<void>;
}

/** A record that is damaged, or of another version, counts as none. */
export async function loadProgress(store: ProgressStore): Promise<Progress> {
  return progressSchema.safeParse(await store.load()).data ?? { version: 1, tasks: {}, steps: [] };
}

/** Each task's key is a hash of what it asks for, so that renumbering cards or ticking boxes loses no work. */
export function taskKeys(tasks: readonly Task[], specText = ''): Map<Task, string> {
  const spec = specText.replaceAll('\r\n', '\n').replace(/\[x\]/gi, '[ ]').trim();
  const keys = new Map<Task, string>();
  const seen: string[] = [];
  for (const task of tasks) {
    const { title, objective, output, files, instructions, verification } = task;
    const criteria = verification.map(({ text, command }) => [text, command]);
    const card = JSON.stringify([title, objective, output, files, instructions, criteria]);
    const twins = seen.filter((other) => other === card).length;
    seen.push(card);
    keys.set(task, createHash('sha256').update(`${card}${twins}${spec}`).digest('hex').slice(0, 24));
  }
  return keys;
}
