import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { ApiRequest } from './api.ts';
import type { ApiError } from './errors.ts';
import type { Reply } from './route.ts';

export async function listenOnLoopback(): Promise<{ server: Server; origin: string }> {
  // On a busy machine, closing idle connections races with their reuse and looks like a dropped request.
  const server = createServer({ keepAliveTimeout: 600_000 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Undefined when the client went away before it had sent everything. */
export async function receive(message: IncomingMessage, origin: string): Promise<ApiRequest | undefined> {
  const content = await text(message).catch(() => undefined);
  if (content === undefined) return undefined;
  const { method = '', url, headers } = message;
  return { method, url: new URL(`${origin}${url}`), headers, body: content ? parseJson(content) : undefined };
}

export function send(response: ServerResponse, { status, headers, body }: Reply): void {
  if (body === undefined) {
    response.writeHead(status, headers).end();
  } else if (Buffer.isBuffer(body)) {
    response.writeHead(status, { 'content-type': 'application/vnd.github.raw', ...headers }).end(body);
  } else {
    response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
    response.end(JSON.stringify(body));
  }
}

export function errorReply({ status, message, errors }: Pick<ApiError, 'status' | 'message' | 'errors'>): Reply {
  return { status, body: { message, errors, documentation_url: 'https://docs.github.com/rest', status: `${status}` } };
}

/** Text that is not JSON stays a string, which every request schema then rejects. */
function parseJson(content: string): unknown {
  try {
    return JSON.parse(content);
  } catch {
    return content;
  }
}
