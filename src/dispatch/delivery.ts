import type { EnvironmentReport } from '../environment/inspect-environment.ts';
import type { Finding, Place } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import type { Edit } from '../verification/edit.ts';
import type { StopStatus } from './run.ts';

export interface DeliveredFile extends Edit {
  kind: FileChange['kind'];
}

export interface TaskSummary {
  number: number;
  title: string;
  /** `unverified` is finished, with no command that could verify it. */
  status: 'verified' | 'unverified' | Exclude<StopStatus, 'unavailable'>;
  /** Retries and cost count earlier runs too. */
  retries: number;
  costUsd?: number;
  files: string[];
  /** Why it is not finished, and the output of the command that failed. */
  reason?: string;
  output?: string;
}

export interface CheckSummary {
  source: string;
  command: string;
  status: 'passed' | 'failed' | 'already-failing' | 'not-run';
  /** Only for a failure. */
  output?: string;
}

/** All that a run has to show. It is plain data, and survives JSON. */
export interface Delivery {
  /** Whether every task is finished and no finding is an error. If not, `files` are those of the finished tasks. */
  ok: boolean;
  title: string;
  files: DeliveredFile[];
  commitMessage: string;
  tasks: TaskSummary[];
  costUsd?: number;
  results: CheckSummary[];
  /** The errors are why it is not `ok`. The others are the points for review. */
  findings: Finding[];
  /** What no command can check. */
  forHuman: (Place & { source: string; text: string })[];
  questions: { task: number; kind: 'question' | 'spec-conflict'; text: string }[];
  environment: EnvironmentReport;
}
