import type { Delivery } from '../delivery.ts';
import type { Failure } from '../failure.ts';
import type { Log } from '../log.ts';
import type { History, QueueOptions, Step } from './queue.ts';

const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 5 * 60_000;
const MOST_FAULTS = 4;

/** An outage is waited out. An event's own fault gets a few tries, since later events for its key wait behind it. */
export function afterFailure(failure: Failure, earlier: History | undefined, now: number, retryForMs: number): Step {
  const { since = now, attempts = 0, faults = 0 } = earlier ?? {};
  const history = { since, attempts: attempts + 1, faults: faults + (failure.isTransient ? 0 : 1) };
  if (history.faults >= MOST_FAULTS || now - since >= retryForMs) return { next: 'dead', reason: failure.message };
  const backoff = Math.min(FIRST_DELAY_MS * 2 ** attempts, LONGEST_DELAY_MS);
  return { next: 'retry', delayMs: Math.max(backoff, failure.waitMs ?? 0), history };
}

/** Turns the outcome of `run` into the queue's next step, and logs it. */
export function withRetries(
  run: (delivery: Delivery) => Promise<Failure | undefined>,
  retryForMs: number,
  log: Log,
): QueueOptions['attempt'] {
  return async (delivery, history) => {
    const started = Date.now();
    const failure = await run(delivery);
    const { id, event, key } = delivery;
    const fields = { delivery: id, event, key, attempt: (history?.attempts ?? 0) + 1, ms: Date.now() - started };
    if (!failure) {
      log.info(fields, 'Delivery done');
      return { next: 'done' };
    }
    const step = afterFailure(failure, history, Date.now(), retryForMs);
    if (step.next === 'retry') log.warn({ ...fields, err: failure, delayMs: step.delayMs }, 'Delivery will be retried');
    else log.error({ ...fields, err: failure }, 'Delivery given up');
    return step;
  };
}
