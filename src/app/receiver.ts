import { createHmac, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Log } from './log.ts';
import type { Queue } from './queue/queue.ts';
import type { Settings } from './settings.ts';
import { keyOf } from './triage.ts';

type Answer = [status: number, body: { status: string }];

const HEALTH_PATH = '/healthz';
/** GitHub sends no more. */
const LARGEST_PAYLOAD_BYTES = 25 * 1024 * 1024;
const DELIVERY_ID = /^[\w-]{1,100}$/;
// Longer than a load balancer's, which would otherwise reuse a connection as it closes.
const KEEP_ALIVE_MS = 120_000;

/**
 * Verifies, stores and answers. Probot's own server will not do: after nine seconds it reports success, whether or not
 * the event is safe.
 */
export function createReceiver({ WEBHOOK_PATH, WEBHOOK_SECRET }: Settings, queue: Queue, log: Log): Server {
  async function route(request: IncomingMessage): Promise<Answer> {
    const path = request.url?.split('?')[0];
    if (path === HEALTH_PATH) return [200, { status: 'ok', ...(await queue.counts()) }];
    // Registration through Probot's setup page points the webhook at the root.
    if (request.method === 'POST' && (path === WEBHOOK_PATH || path === '/')) return receive(request);
    return [404, { status: 'not found' }];
  }

  async function receive(request: IncomingMessage): Promise<Answer> {
    const header = (name: string): string => String(request.headers[name] ?? '');
    const [id, event] = [header('x-github-delivery'), header('x-github-event')];
    const refuse = (status: number, reason: string): Answer => {
      log.warn({ delivery: id.slice(0, 100), reason }, 'Delivery refused');
      return [status, { status: reason }];
    };
    if (!DELIVERY_ID.test(id) || !event) return refuse(400, 'not a delivery');
    const bytes = await readBody(request);
    if (!bytes) return refuse(413, 'too large');
    if (!isSigned(bytes, header('x-hub-signature-256'), WEBHOOK_SECRET)) return refuse(401, 'bad signature');
    const body = bytes.toString();
    const payload = parseJson(body);
    if (payload === undefined) return refuse(400, 'not JSON');

    const key = keyOf(event, payload);
    if (!key) {
      log.debug({ delivery: id, event }, 'Delivery ignored');
      return [200, { status: 'ignored' }];
    }
    if (!(await queue.add({ id, event, key, body }))) return [200, { status: 'already done' }];
    log.info({ delivery: id, event, key }, 'Delivery stored');
    return [202, { status: 'stored' }];
  }

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    const [status, body] = await route(request).catch((err: unknown): Answer => {
      log.error({ err, delivery: request.headers['x-github-delivery'] }, 'Request failed');
      return [503, { status: 'unavailable' }];
    });
    if (!server.listening) response.setHeader('connection', 'close');
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  return server;
}

/** Nothing if it is too large. The excess is read and not kept, so that the sender still gets an answer. */
async function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= LARGEST_PAYLOAD_BYTES) chunks.push(chunk);
  }
  return size <= LARGEST_PAYLOAD_BYTES ? Buffer.concat(chunks) : undefined;
}

/** Synchronous, so that deliveries are stored in the order in which they arrive. */
function isSigned(bytes: Buffer, signature: string, secret: string): boolean {
  const expected = Buffer.from(`sha256=${createHmac('sha256', secret).update(bytes).digest('hex')}`);
  const given = Buffer.from(signature);
  return given.length === expected.length && timingSafeEqual(given, expected);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
