import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Delivery } from '../delivery.ts';
import { replaceDurably } from './durable-file.ts';
import { lockFolder } from './folder-lock.ts';
import { Journal } from './journal.ts';
import { deadLetter, type History, type Queue, type QueueOptions, STORAGE_PAUSE_MS } from './queue.ts';

export async function openDiskQueue(folder: string, options: QueueOptions): Promise<Queue> {
  const deadFolder = join(folder, 'dead');
  await mkdir(deadFolder, { recursive: true, mode: 0o700 });
  const unlock = await lockFolder(folder);
  try {
    return new DiskQueue(await Journal.open(join(folder, 'journal.jsonl'), options.log), deadFolder, unlock, options);
  } catch (error) {
    unlock();
    throw error;
  }
}

/** The queue of a single process. A key with work is always in exactly one of `ready`, `running` and `resting`. */
class DiskQueue implements Queue {
  private readonly ready: Set<string>;
  private readonly running = new Map<string, Promise<void>>();
  private readonly resting = new Map<string, NodeJS.Timeout>();
  private readonly histories = new Map<string, History>();
  private isClosed = false;

  constructor(
    private readonly journal: Journal,
    private readonly deadFolder: string,
    private readonly unlock: () => void,
    private readonly options: QueueOptions,
  ) {
    this.ready = new Set(journal.backlog.lanes.keys());
    this.startReady();
  }

  async add(delivery: Delivery): Promise<boolean> {
    if (this.journal.backlog.completed.has(delivery.id)) return false;
    await this.journal.append({ type: 'received', ...delivery });
    if (!this.running.has(delivery.key) && !this.resting.has(delivery.key)) this.wake(delivery.key);
    return true;
  }

  async counts(): Promise<{ pending: number; dead: number }> {
    const { size: pending } = this.journal.backlog.pending;
    return { pending, dead: (await readdir(this.deadFolder)).filter((name) => name.endsWith('.json')).length };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.running.values());
    for (const timer of this.resting.values()) clearTimeout(timer);
    await this.journal.close();
    this.unlock();
  }

  private wake(key: string): void {
    this.resting.delete(key);
    this.ready.add(key);
    this.startReady();
  }

  private startReady(): void {
    for (const key of this.ready) {
      if (this.isClosed || this.running.size >= this.options.concurrency) return;
      this.ready.delete(key);
      const [oldest] = this.journal.backlog.lanes.get(key) ?? [];
      if (oldest) this.running.set(key, this.takeTurn(oldest));
    }
  }

  /** After one attempt the key goes to the back, so that a busy pull request cannot starve the others. */
  private async takeTurn(delivery: Delivery): Promise<void> {
    const { key } = delivery;
    const restMs = await this.attempt(delivery).catch((err: unknown) => {
      this.options.log.error({ err, delivery: delivery.id }, 'The queue could not be written');
      return STORAGE_PAUSE_MS;
    });
    this.running.delete(key);
    if (restMs === undefined) this.ready.add(key);
    else
      this.resting.set(
        key,
        setTimeout(() => this.wake(key), restMs),
      );
    this.startReady();
  }

  /** Returns how long to wait, if the delivery is to be tried again. */
  private async attempt(delivery: Delivery): Promise<number | undefined> {
    const { id } = delivery;
    const step = await this.options.attempt(delivery, this.histories.get(id));
    if (step.next === 'retry') {
      this.histories.set(id, step.history);
      return step.delayMs;
    }
    const letter = join(this.deadFolder, `${id}.json`);
    await (step.next === 'dead'
      ? replaceDurably(letter, deadLetter(delivery, step.reason))
      : rm(letter, { force: true }));
    await this.journal.append(step.next === 'dead' ? { type: 'dead', id } : { type: 'done', id, at: Date.now() });
    this.histories.delete(id);
    return undefined;
  }
}
