import type { Delivery } from './delivery.ts';
import { type Failure, failureOf } from './failure.ts';
import { Thread } from './thread.ts';

const MOST_SHARED_THREADS = 3;

/** Runs the handlers away from the thread that answers GitHub. */
export class ThreadPool {
  private shared: Thread[] = [];
  /** The deliveries that were on a thread when it was lost. Any of them may be the cause. */
  private readonly suspects = new Set<string>();
  private quarantine: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly script: URL,
    private readonly workerData: unknown,
  ) {}

  async run(delivery: Delivery): Promise<Failure | undefined> {
    try {
      const failure = await (this.suspects.has(delivery.id) ? this.runAlone(delivery) : this.pick().run(delivery));
      this.suspects.delete(delivery.id);
      return failure;
    } catch (error) {
      this.suspects.add(delivery.id);
      return failureOf(error);
    }
  }

  /** Most work waits for GitHub and can share a thread. Another starts only while the rest are computing. */
  private pick(): Thread {
    this.shared = this.shared.filter(({ isLost }) => !isLost);
    const existing = this.shared.find(({ isBusy }) => !isBusy) ?? this.shared[MOST_SHARED_THREADS - 1];
    if (existing) return existing;
    const thread = new Thread(this.script, this.workerData);
    this.shared.push(thread);
    return thread;
  }

  /** One at a time, on a thread of its own, so that the guilty one takes no other with it again. */
  private runAlone(delivery: Delivery): Promise<Failure | undefined> {
    const result = this.quarantine.then(() => {
      const thread = new Thread(this.script, this.workerData);
      return thread.run(delivery).finally(() => thread.stop());
    });
    this.quarantine = result.catch(() => undefined);
    return result;
  }
}
