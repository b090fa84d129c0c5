import type { Criterion } from '../feature-spec/criterion.ts';

export const COMPLEXITIES = ['Low', 'Medium', 'High'] as const;

/** One task card. */
export interface Task {
  number: number;
  title: string;
  objective: string;
  input: string;
  output: string;
  files: { path: string; action?: string }[];
  instructions: string[];
  verification: Criterion[];
  dependsOn: number[];
  complexity: (typeof COMPLEXITIES)[number];
  /** The card's own Markdown. */
  source: string;
  line: number;
  /** The tasks that its card says it can run beside. */
  parallelWith?: number[];
  /** Where each of the card's fields starts. */
  fieldLines?: Record<string, number>;
  /** The fields whose value could not be read, and so has its default. */
  unread?: ('dependsOn' | 'complexity')[];
}

export interface TaskPlan {
  title: string;
  /** The spec that it was made from, relative to the plan's file. */
  specLink?: string;
  tasks: Task[];
}

/** What an agent is given of the spec and the code for one task, and no more. */
export interface TaskContext {
  sections: { title: string; text: string }[];
  files: string[];
  boundaries: string[];
}
