import type * as z from 'zod';
import type { AgentSettings } from '../config/workflow-schema.ts';
import type { ProcessResult } from '../process/run-process.ts';
import type { AgentRequest, AgentRun } from './agent.ts';

export interface Launch extends AgentRequest {
  settings: AgentSettings;
  /** Already allowlisted. */
  env: NodeJS.ProcessEnv;
  /** For a read-only run with a schema: a file that holds it. */
  schemaFile?: string;
}

export type Reading = Omit<AgentRun, 'log'>;

/** What differs between one CLI and the next. */
export interface Adapter {
  /** The environment variables that it may see, beyond the basics. */
  variables: readonly string[];
  launch(launch: Launch): { args: string[]; env: NodeJS.ProcessEnv };
  /** Nothing, if the program ended without a result. */
  read(result: ProcessResult): Reading | undefined;
}

const KEY_REFUSED = /\b40[13]\b|unauthori[sz]ed|authenticat|api[ _-]?key|not logged in|\/login|credit balance/i;

export function failure(text: string, status?: number | null): Reading {
  return { outcome: KEY_REFUSED.test(`${status} ${text}`) ? 'unavailable' : 'failed', text };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The lines of `output` that are JSON of this shape. */
export function eventsIn<Event>(output: string, shape: z.ZodType<Event>): Event[] {
  return output.split('\n').flatMap((line) => shape.safeParse(parseJson(line)).data ?? []);
}

export function flag(name: string, value: string | undefined): string[] {
  return value === undefined ? [] : [name, value];
}
