import ora from 'ora';
import type { Context } from '../context.js';

export interface Spinner {
  update(text: string): void;
  succeed(text?: string): void;
  fail(text?: string): void;
  stop(): void;
}

/** Silent with `--json`, and where nobody watches. */
export function startSpinner({ terminal, output }: Context, text: string): Spinner {
  const spinner = ora({ text, isSilent: output.isJson || !terminal.isInteractive, discardStdin: false }).start();
  return {
    update: (next) => {
      spinner.text = next;
    },
    succeed: (last) => void spinner.succeed(last),
    fail: (last) => void spinner.fail(last),
    stop: () => void spinner.stop(),
  };
}

export async function withSpinner<T>(context: Context, text: string, work: () => Promise<T>): Promise<T> {
  const spinner = startSpinner(context, text);
  try {
    return await work();
  } finally {
    spinner.stop();
  }
}
