// The entry of dist/app.js, which `reqwright serve` loads.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { run as runProbot } from 'probot';
import { VERSION } from '../release.ts';
import { createLog } from './log.ts';
import { createProbot } from './probot.ts';
import { openDiskQueue } from './queue/disk-queue.ts';
import { openRedisQueue } from './queue/redis-queue.ts';
import { withRetries } from './queue/retry.ts';
import { createReceiver } from './receiver.ts';
import { keepRedelivering } from './redelivery.ts';
import { CannotStart, readSettings, type Settings } from './settings.ts';
import { ThreadPool } from './thread-pool.ts';

/** Docker kills a container ten seconds after it asks it to stop. */
const SHUTDOWN_GRACE_MS = 8000;

/** Serves until the process is told to stop, and then ends it. */
export async function serve(printError: (text: string) => void): Promise<never> {
  try {
    if (existsSync('.env')) process.loadEnvFile('.env');
    const canRegister = !process.env.APP_ID && process.env.NODE_ENV !== 'production' && existsSync('app.yml');
    await (canRegister ? offerRegistration() : runApp(readSettings(process.env, process.cwd())));
  } catch (error) {
    if (!(error instanceof CannotStart || (error instanceof Error && 'syscall' in error))) throw error;
    printError(`The app cannot start.\n${error.message}\n`);
    process.exit(1);
  }
  // Whatever a worker is still doing is in the queue for the next start.
  process.exit(0);
}

/** Probot's setup page, which registers an app from app.yml and writes its credentials to .env. */
async function offerRegistration(): Promise<void> {
  // Private repositories' events should not pass through a public relay.
  process.env.NO_SMEE_SETUP = 'true';
  await runProbot(() => undefined);
  await stopSignal();
}

async function runApp(settings: Settings): Promise<void> {
  const { APP_ID, REDIS_URL, QUEUE_DIR, CONCURRENCY, RETRY_MINUTES, HOST, PORT } = settings;
  const stopped = stopSignal();
  const log = createLog(settings);
  const threads = new ThreadPool(new URL('./app-worker.js', import.meta.url), settings);
  const attempt = withRetries((delivery) => threads.run(delivery), RETRY_MINUTES * 60_000, log);
  const options = { attempt, concurrency: CONCURRENCY, log };
  const queue = await (REDIS_URL ? openRedisQueue(REDIS_URL, APP_ID, options) : openDiskQueue(QUEUE_DIR, options));

  const server = createReceiver(settings, queue, log).listen(PORT, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  log.info({ version: VERSION, host: HOST, port, queue: REDIS_URL ? 'redis' : QUEUE_DIR }, 'Listening');
  const sweeping = new AbortController();
  void keepRedelivering(createProbot(settings, log), sweeping.signal);

  await stopped;
  log.info('Stopping');
  sweeping.abort();
  const closed = once(server.close(), 'close').then(() => queue.close());
  const finished = await Promise.race([closed.then(() => true), setTimeout(SHUTDOWN_GRACE_MS, false)]);
  log.info({ finished }, 'Stopped');
}

function stopSignal(): Promise<unknown> {
  return Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
}
