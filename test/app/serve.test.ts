import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { deploy, registrationOn, startApp } from '../support/app.ts';
import { hostedProject, repliesOn } from '../support/github.ts';

async function setUp() {
  const project = await hostedProject();
  const ask = (branch: string) => {
    const pull = project.repo.openPullRequest({ branch, files: { a: '' } });
    return { pull, event: pull.commentEvent(pull.comment('author', '/help')) };
  };
  return { ...project, ask };
}

it('says why it will not start', async () => {
  const { github } = await setUp();
  await expect(startApp(github, { env: { WEBHOOK_SECRET: '' } })).rejects.toThrow(
    /exited with 1.*WEBHOOK_SECRET: Set it/s,
  );
  await expect(startApp(github, { folder: deploy({ dependencies: false }) })).rejects.toThrow('npm install --omit=dev');
  expect(github.requests).toEqual([]);
});

it('stores only signed events that may concern it, and does completed work once', async () => {
  const { github, repo, ask } = await setUp();
  const app = await startApp(github);
  const { pull, event } = ask('topic');
  github.clearRequests();

  for (const secret of ['development', '']) expect((await app.send(event, { secret })).status).toBe(401);
  expect((await fetch(`${app.url}/api/github/webhooks`, { method: 'POST', body: '{}' })).status).toBe(400);
  for (const other of [pull.commentEvent(pull.comment('author', 'Fine')), repo.pushEvent('main', 'author')]) {
    expect((await app.send(other)).status).toBe(200);
  }
  expect(readFileSync(join(app.folder, '.reqwright-queue/journal.jsonl'), 'utf8')).toBe(
    '{"format":"reqwright-queue","version":1}\n',
  );
  expect(github.requests).toEqual([]);

  const { guid, status } = await app.deliver(event);
  await app.settled();
  expect([status, (await app.send(event, { guid })).status]).toEqual([202, 200]);
  expect(repliesOn(pull)).toHaveLength(1);
  expect(JSON.stringify(app.log)).not.toMatch(/ghs_|PRIVATE KEY/);
});

it('keeps answering while nobody reads its log', async () => {
  const { github, repo } = await setUp();
  const app = await startApp(github, { env: { LOG_LEVEL: 'debug' } });
  const ignored = repo.pushEvent('main', 'author');
  let last = '';

  app.logReader.pause();
  // More lines than a pipe holds.
  for (let sent = 0; sent < 1500; sent++) {
    const { guid, status } = await app.send(ignored);
    expect(status).toBe(200);
    last = guid;
  }
  app.logReader.resume();

  await app.logged(({ delivery }) => delivery === last);
});

it('stops cleanly in the middle of its work, and asks on start for what failed meanwhile', async () => {
  const { github, repo, ask } = await setUp();
  const registration = registrationOn(github);
  const first = await startApp(github);
  const [running, missed] = [ask('running'), ask('missed')];
  github.intercept(() => first.logged(({ msg }) => msg === 'Stopping').then(() => undefined));
  await first.send(running.event);
  const exitCode = await first.stop();
  expect([exitCode, first.log.at(-1)?.msg]).toEqual([0, 'Stopped']);

  const { guid } = await registration.deliver(missed.event);
  // They push it off the first page of the delivery log.
  const unhandled = running.pull.event('closed');
  for (let count = 0; count < 100; count++) await registration.deliver(unhandled);
  const second = await startApp(github, { folder: first.folder });
  await second.settled();

  expect(registration.deliveries.filter(({ redelivery }) => redelivery)).toMatchObject([{ guid, status: 202 }]);
  expect(repo.pulls().map((pull) => repliesOn(pull).length)).toEqual([1, 1]);
});

it('sets a poison event aside, holds up only its own pull request, and takes it again when redelivered', async () => {
  const { github, ask } = await setUp();
  const app = await startApp(github);
  const [poisoned, healthy] = [ask('poisoned'), ask('healthy')];
  const repair = github.intercept(({ path }) =>
    path.endsWith('/pulls/1') ? { when: 'before', status: 422 } : undefined,
  );

  const { guid } = await app.send(poisoned.event);
  const behind = await app.send(poisoned.pull.event());
  await app.deliver(healthy.event);
  await app.logged(({ msg }) => msg === 'Delivery given up');
  repair();
  await app.settled();

  const attempts = app.log.filter(
    ({ attempt, delivery }) => attempt && (delivery === guid || delivery === behind.guid),
  );
  expect(attempts.map(({ delivery, delayMs }) => [delivery, delayMs]).slice(0, 4)).toEqual([
    [guid, 1000],
    [guid, 2000],
    [guid, 4000],
    [guid, undefined],
  ]);
  expect(attempts.at(-1)).toMatchObject({ delivery: behind.guid, msg: 'Delivery done' });
  expect(await app.health()).toEqual({ status: 'ok', pending: 0, dead: 1 });

  await app.deliver(poisoned.event, { guid });
  await app.settled();
  expect(await app.health()).toMatchObject({ dead: 0 });
  expect([poisoned, healthy].map(({ pull }) => repliesOn(pull).length)).toEqual([1, 1]);
});
