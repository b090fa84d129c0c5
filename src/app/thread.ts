import { Worker } from 'node:worker_threads';
import type { Delivery } from './delivery.ts';
import type { Failure } from './failure.ts';

export type ThreadMessage = 'heartbeat' | { ticket: number; failure?: Failure };

export const HEARTBEAT_MS = 1000;
const BUSY_AFTER_MS = 5 * HEARTBEAT_MS;
const HUNG_AFTER_MS = 2 * 60_000;
const LONGEST_ATTEMPT_MS = 15 * 60_000;
const HEAP_MEGABYTES = 1024;

/** A worker thread that takes any number of deliveries at once. */
export class Thread {
  isLost = false;
  private readonly worker: Worker;
  private readonly attempts = new Map<number, { resolve(failure?: Failure): void; reject(error: Error): void }>();
  private readonly watchdog = setTimeout(() => this.stop(new Error('The worker stopped responding.')), HUNG_AFTER_MS);
  private lastHeard: number | undefined;
  private lastTicket = 0;

  constructor(script: URL, workerData: unknown) {
    this.worker = new Worker(script, { workerData, resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES } });
    this.worker.on('error', (error) => this.stop(error));
    this.worker.on('exit', (code) => this.stop(new Error(`The worker exited with code ${code}.`)));
    this.worker.on('message', (message: ThreadMessage) => {
      this.lastHeard = performance.now();
      this.watchdog.refresh();
      if (message !== 'heartbeat') this.attempts.get(message.ticket)?.resolve(message.failure);
    });
  }

  /** It has been computing for seconds without a break. */
  get isBusy(): boolean {
    return this.lastHeard !== undefined && performance.now() - this.lastHeard > BUSY_AFTER_MS;
  }

  /** Gives the handlers' failure, if any. Rejects if the thread is lost. */
  run(delivery: Delivery): Promise<Failure | undefined> {
    const ticket = ++this.lastTicket;
    // An attempt cannot be ended in any other way, and the next for its key must not overlap it.
    const limit = setTimeout(() => this.stop(new Error('An attempt took too long.')), LONGEST_ATTEMPT_MS);
    this.worker.postMessage({ ticket, delivery });
    return new Promise<Failure | undefined>((resolve, reject) =>
      this.attempts.set(ticket, { resolve, reject }),
    ).finally(() => {
      clearTimeout(limit);
      this.attempts.delete(ticket);
    });
  }

  async stop(reason = new Error('The worker was stopped.')): Promise<void> {
    if (this.isLost) return;
    this.isLost = true;
    clearTimeout(this.watchdog);
    await this.worker.terminate();
    for (const { reject } of this.attempts.values()) reject(reason);
  }
}
