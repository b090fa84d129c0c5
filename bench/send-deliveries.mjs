// A thread of its own, so that the stand-in's work does not count as the app's latency.
import { createHmac, randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';

const { url, secret, bodies, perSecond } = workerData;

/** Latency runs from when the delivery was due, so a stall cannot hide by slowing the sender. */
async function send(body, signature, due) {
  const headers = {
    'content-type': 'application/json',
    'x-github-event': 'issue_comment',
    'x-github-delivery': randomUUID(),
    'x-hub-signature-256': signature,
  };
  const status = await new Promise((resolve, reject) => {
    request(url, { method: 'POST', headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(body);
  });
  return { status, milliseconds: performance.now() - due };
}

const signatures = bodies.map((body) => `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`);
const start = performance.now();
const answers = [];
for (const [index, body] of bodies.entries()) {
  const due = start + (index * 1000) / perSecond;
  if (due > performance.now()) await setTimeout(due - performance.now());
  answers.push(send(body, signatures[index], due));
}
parentPort.postMessage(await Promise.all(answers));
