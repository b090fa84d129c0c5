import { pino } from 'pino';
import { expect, it, onTestFinished, vi } from 'vitest';
import type { Queue, QueueOptions, Step } from '../../src/app/queue/queue.ts';

export const DONE: Step = { next: 'done' };
export const delivery = (id: string) => ({ id, event: 'push', key: id.charAt(0), body: '{}' });
export const options = (attempt: QueueOptions['attempt']) => ({
  attempt,
  concurrency: 4,
  log: pino({ enabled: false }),
});

export function emptied(queue: Queue) {
  return vi.waitUntil(async () => (await queue.counts()).pending === 0, { timeout: 100_000, interval: 20 });
}

/** What both queues promise. `open` gives every replica of a new, empty queue. */
export function itKeepsTheQueueContract(open: (options: QueueOptions) => Promise<Queue[]>): void {
  async function start(attempt: QueueOptions['attempt']) {
    const replicas = await open(options(attempt));
    onTestFinished(async () => void (await Promise.all(replicas.map((queue) => queue.close()))));
    let turn = 0;
    return { queue: replicas[0], add: (id: string) => replicas[turn++ % replicas.length].add(delivery(id)) };
  }

  it('keeps the order of each key through retries, one delivery at a time', async () => {
    const done: string[] = [];
    const running = new Set<string>();
    const overlaps: string[] = [];
    const { queue, add } = await start(async ({ id, key }, history) => {
      if (running.has(key)) overlaps.push(id);
      running.add(key);
      await new Promise(setImmediate);
      running.delete(key);
      const attempts = (history?.attempts ?? 0) + 1;
      if (id.endsWith('3') && attempts < 3)
        return { next: 'retry', delayMs: 10, history: { since: 0, attempts, faults: 0 } };
      done.push(id);
      return DONE;
    });
    const ids = Array.from({ length: 30 }, (_, index) => [...'abcde'].map((key) => key + index)).flat();
    for (const id of ids) await add(id);
    await emptied(queue);

    expect(overlaps).toEqual([]);
    for (const key of 'abcde') expect(done.filter((id) => id[0] === key)).toEqual(ids.filter((id) => id[0] === key));
  });

  it('works on other keys while one is stuck or waiting, and keeps one copy of a pending delivery', async () => {
    const seen: string[] = [];
    let release = (_: Step) => {};
    const stuck = new Promise<Step>((resolve) => {
      release = resolve;
    });
    const { queue, add } = await start(async ({ id }) => {
      seen.push(id);
      if (id === 'b1') return { next: 'retry', delayMs: 3_600_000, history: { since: 0, attempts: 1, faults: 0 } };
      return id === 'a1' ? stuck : DONE;
    });
    for (const id of ['a1', 'a2', 'a1', 'b1', 'b2', 'c1']) await add(id);
    await vi.waitUntil(() => seen.length >= 3, 100_000);
    expect(seen.toSorted()).toEqual(['a1', 'b1', 'c1']);

    release(DONE);
    await vi.waitUntil(async () => (await queue.counts()).pending === 2, 100_000);
    expect(seen.toSorted()).toEqual(['a1', 'a2', 'b1', 'c1']);
  });

  it('deduplicates completed work, but not a dead letter', async () => {
    const steps: Step[] = [{ next: 'dead', reason: 'Poison' }];
    const { queue, add } = await start(async () => steps.pop() ?? DONE);
    for (const id of ['a1', 'a2']) await add(id);
    await emptied(queue);
    expect(await queue.counts()).toEqual({ pending: 0, dead: 1 });

    expect([await add('a1'), await add('a2')]).toEqual([true, false]);
    await emptied(queue);
    expect(await queue.counts()).toEqual({ pending: 0, dead: 0 });
  });
}
