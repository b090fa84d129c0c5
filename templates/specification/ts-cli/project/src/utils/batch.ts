import type { Context } from '../context.js';
import { CliError, ExitCode, messageOf } from '../errors.js';
import { ProgressBar } from '../ui/progress.js';
import { onSignal } from './signal.js';

export interface BatchOptions<TInput, TOutput> {
  items: readonly TInput[];
  process(item: TInput): Promise<TOutput>;
  concurrency: number;
  /** Start no further item after the first failure. */
  bail: boolean;
  onProgress?(done: number): void;
}

export interface BatchResult<TInput, TOutput> {
  results: TOutput[];
  failures: { item: TInput; message: string }[];
}

/** On a signal, the items under way are finished and no other is started. */
export async function runBatch<TInput, TOutput>(
  options: BatchOptions<TInput, TOutput>,
): Promise<BatchResult<TInput, TOutput>> {
  const { results, failures }: BatchResult<TInput, TOutput> = { results: [], failures: [] };
  const queue = options.items.values();
  let isInterrupted = false;
  const work = async (): Promise<void> => {
    for (const item of queue) {
      if (isInterrupted || (options.bail && failures.length > 0)) return;
      try {
        results.push(await options.process(item));
      } catch (error) {
        failures.push({ item, message: messageOf(error) });
      }
      options.onProgress?.(results.length + failures.length);
    }
  };
  const workers = Promise.all(Array.from({ length: Math.max(1, options.concurrency) }, work));
  const dispose = onSignal(async () => {
    isInterrupted = true;
    await workers;
  });
  await workers;
  // The signal handler ends the process, and an unfinished batch must not be reported as finished before it does.
  if (isInterrupted) await new Promise<never>(() => undefined);
  dispose();
  return { results, failures };
}

/** Runs a command's batch with a progress bar, and prints its summary. Throws if an item failed. */
export async function reportBatch(context: Context, options: BatchOptions<string, void>): Promise<void> {
  const total = options.items.length;
  const progress = new ProgressBar(context, total);
  const { results, failures } = await runBatch({ ...options, onProgress: (done) => progress.update(done) });
  progress.stop();
  const summary = { total, succeeded: results.length, skipped: total - results.length - failures.length, failures };
  if (failures.length > 0) {
    const lines = [`${failures.length} of ${total} failed.`, ...failures.map(({ item, message }) => `${item}: ${message}`)];
    throw new CliError(lines.join('\n  '), 'BATCH_FAILED', ExitCode.GENERAL_ERROR, summary);
  }
  context.output.result(summary, { total: 'Total', succeeded: 'Succeeded' });
}
