import { isHttpError } from '../github/client.ts';

/** Why an attempt failed, in a form that can pass between threads. */
export interface Failure {
  message: string;
  stack?: string;
  /** GitHub's trouble rather than the event's, so waiting is likely to help. */
  isTransient: boolean;
  /** How long GitHub has asked us to wait. */
  waitMs?: number;
}

/** Thrown in place of a long sleep, so that the wait is spent in the queue and keeps nothing else waiting. */
export class Postponed extends Error {
  constructor(readonly waitMs: number) {
    super(`GitHub's rate limit lifts in ${Math.ceil(waitMs / 1000)} seconds.`);
  }
}

export function failureOf(thrown: unknown): Failure {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const waitMs = error instanceof Postponed ? error.waitMs : undefined;
  // Octokit reports a network error as a 500. The client wraps a rate limit that it has given up on.
  const isTransient =
    waitMs !== undefined || (isHttpError(error) && error.status >= 500) || isHttpError(error.cause, 403, 429);
  return { message: error.message, stack: error.stack, isTransient, waitMs };
}
