import { setTimeout } from 'node:timers/promises';
import type { Context } from '../context.js';
import { CliError, ExitCode } from '../errors.js';
import { startSpinner } from '../ui/spinner.js';
import { onSignal } from './signal.js';

export interface PollState<T> {
  done: boolean;
  value: T;
}

export interface PollOptions<T> {
  context: Context;
  /** Throws when the operation has failed. */
  check(): Promise<PollState<T>>;
  intervalSeconds: number;
  timeoutSeconds: number;
  /** The spinner's text after each check. */
  onTick?(value: T): string;
}

export async function poll<T>({ context, check, intervalSeconds, timeoutSeconds, onTick }: PollOptions<T>): Promise<T> {
  const deadline = Date.now() + timeoutSeconds * 1000;
  const spinner = startSpinner(context, 'Waiting');
  const dispose = onSignal(() => {
    spinner.stop();
    context.logger.warn('Stopped waiting. The operation itself goes on.');
  });
  try {
    for (;;) {
      const { done, value } = await check();
      if (done) return value;
      if (onTick) spinner.update(onTick(value));
      const left = deadline - Date.now();
      if (left <= 0) throw new CliError(`Timed out after ${timeoutSeconds} s.`, 'TIMEOUT', ExitCode.GENERAL_ERROR);
      await setTimeout(Math.min(intervalSeconds * 1000, left));
    }
  } finally {
    spinner.stop();
    dispose();
  }
}
