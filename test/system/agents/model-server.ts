import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const KEY = 'made-up-key-0001';

export type Reply = { tool: string; input: object } | { text: string };

/**
 * Anthropic's Messages API and OpenAI's Responses API on loopback. It gives the replies in order and repeats the last.
 * It is also the CLIs' proxy, and forwards nothing, so that they reach no other host.
 */
export async function modelServer(replies: Reply[]) {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const api = /^\/v1\/(messages|responses)(?:\?|$)/.exec(request.url)?.[1];
    if (!api || request.method !== 'POST') return response.writeHead(404).end();
    if (request.headers['x-api-key'] !== KEY && request.headers.authorization !== `Bearer ${KEY}`) {
      const error = { type: 'authentication_error', message: 'invalid API key' };
      return response
        .writeHead(401, { 'content-type': 'application/json' })
        .end(JSON.stringify({ type: 'error', error }));
    }
    const { model, tools } = JSON.parse(body);
    // A request without tools asks for a title.
    const turn = api === 'messages' && !tools?.length ? undefined : requests.push(body);
    const reply = turn ? replies[Math.min(turn, replies.length) - 1] : { text: 'A title' };
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const event of api === 'messages' ? messageEvents(reply, `${turn}`, model) : responseEvents(reply, `${turn}`))
      response.write(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
    return response.end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

function messageEvents(reply: Reply, id: string, model: string) {
  const isTool = 'tool' in reply;
  const usage = { input_tokens: 1000, output_tokens: 100 };
  const block = isTool
    ? { type: 'tool_use', id: `toolu_${id}`, name: reply.tool, input: {} }
    : { type: 'text', text: '' };
  const delta = isTool
    ? { type: 'input_json_delta', partial_json: JSON.stringify(reply.input) }
    : { type: 'text_delta', text: reply.text };
  return [
    {
      type: 'message_start',
      message: { id: `msg_${id}`, type: 'message', role: 'assistant', model, content: [], usage },
    },
    { type: 'content_block_start', index: 0, content_block: block },
    { type: 'content_block_delta', index: 0, delta },
    { type: 'content_block_stop', index: 0 },
    { type: 'message_delta', delta: { stop_reason: isTool ? 'tool_use' : 'end_turn' }, usage },
    { type: 'message_stop' },
  ];
}

function responseEvents(reply: Reply, id: string) {
  const item =
    'tool' in reply
      ? { type: 'function_call', call_id: `call_${id}`, name: reply.tool, arguments: JSON.stringify(reply.input) }
      : { type: 'message', role: 'assistant', id: `msg_${id}`, content: [{ type: 'output_text', text: reply.text }] };
  const usage = { input_tokens: 1000, output_tokens: 100, total_tokens: 1100 };
  return [
    { type: 'response.output_item.done', item },
    { type: 'response.completed', response: { id: `resp_${id}`, usage } },
  ];
}
