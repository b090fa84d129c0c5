import type { Agent } from '../agents/agent.ts';
import type { FeatureSpec } from '../feature-spec/read-spec.ts';
import type { Scratch } from '../process/scratch.ts';
import type { Task, TaskPlan } from '../tasks/task.ts';
import type { CheckContext } from '../verification/run-check.ts';
import type { Ledger } from './ledger.ts';
import type { Trees } from './trees.ts';

/** Paths are relative to the project's root. */
export interface PlanFile extends TaskPlan {
  path: string;
}

export interface SpecFile {
  path: string;
  text: string;
  parsed: FeatureSpec;
}

export interface RunEvent {
  task?: number;
  /** One line for a person. */
  text: string;
  /** The redacted output of the agent or command that it is about. */
  log?: string;
}

export type StopStatus = 'failed' | 'unavailable' | 'question' | 'spec-conflict' | 'merge-conflict' | 'paused';

/** Why a task is not finished. */
export interface Stop {
  status: StopStatus;
  reason: string;
  output?: string;
}

/** What the parts of one run share. */
export interface Run {
  plan: PlanFile;
  spec?: SpecFile;
  agent: Agent;
  scratch: Scratch;
  trees: Trees;
  ledger: Ledger;
  checks: CheckContext;
  protectedPaths: readonly string[];
  /** Whether agents are asked to keep llmdoc/ current. */
  hasLlmdoc: boolean;
  /** The tasks that did not finish. */
  stops: Map<Task, Stop>;
  signal: AbortSignal;
  /** Ends everything that the run has started. */
  abort(reason: unknown): void;
  tell(event: RunEvent): void;
}

export function commandsOf({ verification }: Task): string[] {
  return [...new Set(verification.flatMap(({ command }) => command ?? []))];
}
