import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished } from 'vitest';
import { RedisLanes } from '../../src/app/queue/redis-lanes.ts';
import { openRedisQueue } from '../../src/app/queue/redis-queue.ts';
import { notAnsweredOnce, prepareBurst } from '../app/burst.ts';
import { DONE, delivery, emptied, itKeepsTheQueueContract, options } from '../app/queue-contract.ts';
import { listenOnLoopback } from '../stand-in/server/http.ts';
import { startApp, temporaryFolder } from '../support/app.ts';
import { hostedProject, repliesOn } from '../support/github.ts';

async function startRedis() {
  const { server, origin } = await listenOnLoopback();
  await once(server.close(), 'close');
  const { port } = new URL(origin);
  const settings = { bind: '127.0.0.1', port, dir: temporaryFolder(), appendonly: 'yes', appendfsync: 'always' };
  const start = async () => {
    const redis = spawn(
      'redis-server',
      Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]),
    );
    const exited = once(redis, 'close');
    const kill = async () => {
      redis.kill('SIGKILL');
      await exited;
    };
    onTestFinished(kill);
    await new Promise((resolve, reject) => {
      redis.stdout.on('data', (output) => String(output).includes('Ready to accept') && resolve(undefined));
      exited.then(() => reject(new Error('redis-server ended')), reject);
    });
    return kill;
  };
  return { url: `redis://127.0.0.1:${port}`, kill: await start(), start };
}

describe('the queue in Redis, with two replicas', () => {
  itKeepsTheQueueContract(async (given) => {
    const { url } = await startRedis();
    return Promise.all([openRedisQueue(url, 1, given), openRedisQueue(url, 1, given)]);
  });

  it('takes up a delivery whose replica died just after storing it', async () => {
    const { url } = await startRedis();
    const redis = new Redis(url);
    await new RedisLanes(redis, 'reqwright:v1:{1}').store(delivery('a1'));
    redis.disconnect();

    const queue = await openRedisQueue(
      url,
      1,
      options(async () => DONE),
    );
    await emptied(queue);
    expect(await queue.add(delivery('a1'))).toBe(false);
    await queue.close();
  });
});

it('loses and repeats nothing when one of two replicas is killed in a burst of 500 deliveries', async () => {
  const { github, pulls, sendAndKill } = await prepareBurst();
  const env = { REDIS_URL: (await startRedis()).url };
  const replicas = [await startApp(github, { env }), await startApp(github, { env })];
  const acknowledged = await sendAndKill(replicas);

  await replicas[1].settled();
  expect(notAnsweredOnce(acknowledged)).toEqual([]);

  await (await startApp(github, { env })).settled();
  expect(notAnsweredOnce(pulls)).toEqual([]);
});

it('acknowledges nothing while Redis is down, and carries on when it is back', async () => {
  const { github, repo } = await hostedProject();
  const redis = await startRedis();
  const app = await startApp(github, { env: { REDIS_URL: redis.url } });
  const pull = repo.openPullRequest({ branch: 'topic', files: { a: '' } });
  const event = pull.commentEvent(pull.comment('author', '/help'));

  await redis.kill();
  const { guid, status } = await app.send(event);
  expect([status, await app.health()]).toEqual([503, { status: 'unavailable' }]);

  await redis.start();
  await app.settled();
  await app.deliver(event, { guid });
  expect(repliesOn(pull)).toHaveLength(1);
  expect(await app.stop()).toBe(0);
});
