import type { Event } from './events.ts';
import type { Flow } from './flow.ts';
import { type JobResult, jobResultSchema } from './job-result.ts';
import { failureOf, publishProduct } from './publish-result.ts';
import { reconcile } from './reconcile.ts';
import { isCurrentJob } from './state.ts';

export interface FinishedRun {
  jobId: number;
  /** How the job with the agent ended, as Actions tells it: `success`, `failure` or `cancelled`. */
  conclusion: string;
  /** The result file's text, if it left one. */
  result?: string;
  /** This run's ID, if it left progress for a retry to resume from. */
  progressRunId?: string;
}

/** Publishes what a run made, unless its job has been cancelled or replaced. Returns whether it still counted. */
export async function finishJob(flow: Flow, run: FinishedRun): Promise<boolean> {
  const { jobId, progressRunId } = run;
  // A /cancel or an edit that nobody has acted on yet comes first.
  const state = await reconcile(flow);
  if (!isCurrentJob(state, jobId)) return false;
  const { base, product, environment, finished = state.progress?.finished ?? [] } = readResult(run, flow.place.number);
  const outcome = await publishProduct(flow, state, base, product).catch(failureOf);
  const event: Event = {
    kind: 'finished',
    jobId,
    outcome,
    environment,
    progress: progressRunId ? { runId: progressRunId, finished } : undefined,
  };
  await reconcile(flow, [event]);
  return true;
}

function readResult(
  { result: text, jobId, conclusion }: FinishedRun,
  issue: number,
): Omit<JobResult, 'version' | 'issue' | 'jobId'> {
  const failed = (problem: string): ReturnType<typeof readResult> => ({
    base: '',
    product: { kind: 'failed', problems: [problem] },
  });
  const result = text === undefined ? undefined : parse(text);
  const isOwn = result?.issue === issue && result.jobId === jobId;
  if (isOwn && (conclusion === 'success' || result.product.kind === 'failed')) return result;
  if (conclusion === 'success') return failed('The result was refused: it is missing, too large or malformed.');
  return failed(
    `The run ${conclusion === 'cancelled' ? 'was cancelled or timed out' : 'failed'} before it had a result. Its log has the details.`,
  );
}

function parse(text: string): JobResult | undefined {
  try {
    return jobResultSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
