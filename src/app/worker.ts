// The entry of a worker thread. Only these threads load the handlers.
import { parentPort, workerData } from 'node:worker_threads';
import type { Delivery } from './delivery.ts';
import { failureOf } from './failure.ts';
import { handleDelivery } from './handle-delivery.ts';
import { createLog } from './log.ts';
import { createProbot } from './probot.ts';
import type { Settings } from './settings.ts';
import { HEARTBEAT_MS, type ThreadMessage } from './thread.ts';

const settings: Settings = workerData;
const probot = createProbot(settings, createLog(settings));
const post = (message: ThreadMessage): void => parentPort?.postMessage(message);

setInterval(() => post('heartbeat'), HEARTBEAT_MS);
parentPort?.on('message', async ({ ticket, delivery }: { ticket: number; delivery: Delivery }) => {
  post({ ticket, failure: await handleDelivery(probot, settings, delivery).then(() => undefined, failureOf) });
});
