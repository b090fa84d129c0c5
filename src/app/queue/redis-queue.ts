import type { Job } from 'bullmq';
import { CannotStart } from '../settings.ts';
import { deadLetter, type History, type Queue, type QueueOptions, STORAGE_PAUSE_MS } from './queue.ts';
import { RedisLanes } from './redis-lanes.ts';

/** A BullMQ job is the right to work on one key's lane. */
interface Turn {
  key: string;
  failing?: { id: string; history: History };
}

const QUEUE_NAME = 'turns';
/** A killed replica's turns pass to another after about this long. */
const LOCK_MS = 10_000;
const ANSWER_WITHIN_MS = 8000;
const FOR_EVER = 2 ** 31;

/** The queue that any number of replicas share. */
export async function openRedisQueue(
  url: string,
  appId: number,
  { attempt, concurrency, log }: QueueOptions,
): Promise<Queue> {
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]);
  const logError = (err: Error): void => log.error({ err }, 'Redis failed');
  // An answer to GitHub cannot wait for Redis to come back, whereas BullMQ's worker must.
  const prompt = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 1,
    commandTimeout: ANSWER_WITHIN_MS,
  }).on('error', logError);
  await prompt.connect().catch((cause: unknown) => {
    prompt.disconnect();
    throw new CannotStart(`REDIS_URL: Redis at ${new URL(url).host} cannot be reached, or refuses the password.`, {
      cause,
    });
  });
  if ((await prompt.info('persistence')).includes('aof_enabled:0'))
    log.warn('Redis would lose deliveries if it crashed. Set "appendonly yes" and "appendfsync always".');
  const patient = new Redis(url, { maxRetriesPerRequest: null }).on('error', logError);

  const prefix = `reqwright:v1:{${appId}}`;
  const lanes = new RedisLanes(prompt, prefix);
  const turns = new bullmq.Queue<Turn>(QUEUE_NAME, { connection: prompt, prefix }).on('error', logError);
  let isClosed = false;

  /** Returns how long the turn should wait, unless the lane is empty. */
  async function workOff(job: Job<Turn>, token: string): Promise<number | undefined> {
    for (;;) {
      const { key, failing } = job.data;
      const delivery = await lanes.oldest(key);
      if (!delivery) return undefined;
      // A replica that was cut off for a while may have lost its turn to another.
      if (isClosed || !(await job.extendLock(token, LOCK_MS))) return 0;
      const step = await attempt(delivery, failing?.id === delivery.id ? failing.history : undefined);
      if (step.next === 'retry') {
        await job.updateData({ key, failing: { id: delivery.id, history: step.history } });
        return step.delayMs;
      }
      await lanes.settle(delivery, step.next === 'dead' ? deadLetter(delivery, step.reason) : undefined);
      if (failing) await job.updateData({ key });
    }
  }

  const worker = new bullmq.Worker<Turn>(
    QUEUE_NAME,
    async (job, token = '') => {
      const delayMs = await workOff(job, token);
      if (delayMs === undefined) return;
      await job.moveToDelayed(Date.now() + delayMs, token);
      throw new bullmq.DelayedError();
    },
    {
      connection: patient,
      prefix,
      concurrency,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 4,
      maxStalledCount: FOR_EVER,
    },
  )
    .on('error', logError)
    .on('failed', (_job, error) => logError(error));

  async function announce(id: string, key: string): Promise<void> {
    // One turn for each key. One that is asked for while another runs starts when that has ended.
    const deduplication = { id: key, keepLastIfActive: true };
    await turns.add(
      'turn',
      { key },
      { deduplication, attempts: FOR_EVER, backoff: STORAGE_PAUSE_MS, removeOnComplete: true },
    );
    await lanes.markAnnounced(id);
  }

  /** A replica may die between storing a delivery and announcing it. A turn too many does no harm. */
  async function announceStranded(): Promise<void> {
    for (const [id, key] of await lanes.listUnannounced()) await announce(id, key);
  }
  const rescue = setInterval(() => announceStranded().catch(logError), LOCK_MS / 2);

  return {
    async add(delivery) {
      if (!(await lanes.store(delivery))) return false;
      await announce(delivery.id, delivery.key);
      return true;
    },
    counts: () => lanes.counts(),
    async close() {
      isClosed = true;
      clearInterval(rescue);
      await worker.close();
      await turns.close();
      for (const connection of [prompt, patient]) connection.disconnect();
    },
  };
}
