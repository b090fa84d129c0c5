import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { failureOf, Postponed } from '../../src/app/failure.ts';
import { openDiskQueue } from '../../src/app/queue/disk-queue.ts';
import type { History } from '../../src/app/queue/queue.ts';
import { afterFailure } from '../../src/app/queue/retry.ts';
import { ThreadPool } from '../../src/app/thread-pool.ts';
import { temporaryFolder } from '../support/app.ts';
import { DONE, delivery, emptied, itKeepsTheQueueContract, options } from './queue-contract.ts';

describe('the queue on disk', () => {
  const succeeding = options(async () => DONE);
  itKeepsTheQueueContract(async (given) => [await openDiskQueue(temporaryFolder(), given)]);

  it('survives a torn last write', async () => {
    const folder = temporaryFolder();
    const idle = { ...succeeding, concurrency: 0 };
    for (const id of ['a1', 'a2']) {
      const queue = await openDiskQueue(folder, idle);
      await queue.add(delivery(id));
      await queue.close();
      appendFileSync(join(folder, 'journal.jsonl'), '\0\0\0\n{"type":"received","id":"a9","eve');
    }
    const seen: string[] = [];
    const queue = await openDiskQueue(
      folder,
      options(async ({ id }) => {
        seen.push(id);
        return DONE;
      }),
    );
    await emptied(queue);
    await queue.close();
    expect(seen).toEqual(['a1', 'a2']);
  });

  it('sheds finished deliveries, and still knows them after a restart', async () => {
    const folder = temporaryFolder();
    const queue = await openDiskQueue(folder, succeeding);
    for (let count = 0; count < 10; count++) {
      await queue.add({ ...delivery(`a${count}`), body: 'x'.repeat(4_000_000) });
      await emptied(queue);
    }
    await queue.close();
    expect(statSync(join(folder, 'journal.jsonl')).size).toBeLessThan(10_000_000);

    const again = await openDiskQueue(folder, succeeding);
    expect([await again.add(delivery('a0')), await again.add(delivery('a9'))]).toEqual([false, false]);
    await again.close();
  });

  it('refuses a folder that is in use or in another format, and leaves it alone', async () => {
    const folder = temporaryFolder();
    const queue = await openDiskQueue(folder, succeeding);
    await expect(openDiskQueue(folder, succeeding)).rejects.toThrow('Another process is using the queue');
    await queue.close();

    const future = '{"format":"reqwright-queue","version":2}\n';
    writeFileSync(join(folder, 'journal.jsonl'), future);
    await expect(openDiskQueue(folder, succeeding)).rejects.toThrow("not in this release's format");
    expect(readFileSync(join(folder, 'journal.jsonl'), 'utf8')).toBe(future);
  });
});

describe('retries', () => {
  function delaysAfter(error: Error, retryForMs: number): number[] {
    const delays: number[] = [];
    for (let now = 0, history: History | undefined; ; ) {
      const step = afterFailure(failureOf(error), history, now, retryForMs);
      if (step.next !== 'retry') return delays;
      delays.push(step.delayMs / 1000);
      now += step.delayMs;
      history = step.history;
    }
  }

  it.each([
    ['an outage', Object.assign(new Error(), { status: 503 }), [1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]],
    ['a rate limit', new Postponed(600_000), [600, 600]],
    ['a refusal', Object.assign(new Error(), { status: 404 }), [1, 2, 4]],
    ['a bug', new TypeError(), [1, 2, 4]],
  ])('back off and end after %s', (_, error, seconds) => {
    expect(delaysAfter(error, 15 * 60_000)).toEqual(seconds);
  });
});

it('a delivery that ends its thread takes no other with it twice', async () => {
  const script = join(temporaryFolder(), 'worker.mjs');
  writeFileSync(
    script,
    `import { parentPort } from 'node:worker_threads';
    parentPort.on('message', ({ ticket, delivery }) => delivery.id === 'poison' ? process.exit(3) : parentPort.postMessage({ ticket }));`,
  );
  const pool = new ThreadPool(pathToFileURL(script), undefined);
  const runBoth = () => Promise.all(['poison', 'innocent'].map((id) => pool.run(delivery(id))));
  const lost = { message: 'The worker exited with code 3.', isTransient: false };

  expect(await runBoth()).toMatchObject([lost, lost]);
  expect(await runBoth()).toMatchObject([lost, undefined]);
});
