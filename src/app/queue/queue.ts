import type { Delivery } from '../delivery.ts';
import type { Log } from '../log.ts';

export interface Queue {
  /** Resolves once the delivery is stored: to false if it was completed before, and so needs no storing. */
  add(delivery: Delivery): Promise<boolean>;
  counts(): Promise<{ pending: number; dead: number }>;
  /** Starts nothing more, and waits for the attempts that are running. */
  close(): Promise<void>;
}

/** A delivery's failed attempts so far. */
export interface History {
  /** When the first one failed. */
  since: number;
  attempts: number;
  /** Those that were not GitHub's trouble. */
  faults: number;
}

export type Step =
  { next: 'done' } | { next: 'retry'; delayMs: number; history: History } | { next: 'dead'; reason: string };

export interface QueueOptions {
  /** Makes one attempt, and never rejects. */
  attempt(delivery: Delivery, history?: History): Promise<Step>;
  concurrency: number;
  log: Log;
}

/** How long a queue leaves a key alone after trouble with its own storage. */
export const STORAGE_PAUSE_MS = 5000;

export function deadLetter(delivery: Delivery, reason: string): string {
  return JSON.stringify({ ...delivery, reason, at: new Date().toISOString() });
}
