import { expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { notAnsweredOnce, prepareBurst } from './burst.ts';

it('loses and repeats nothing when it is killed in a burst of 500 deliveries', { timeout: 900_000 }, async () => {
  const { github, pulls, sendAndKill } = await prepareBurst();
  const first = await startApp(github);
  const acknowledged = await sendAndKill([first]);

  const second = await startApp(github, { folder: first.folder });
  await second.settled();

  expect(notAnsweredOnce(pulls)).toEqual([]);
  // So the acknowledged ones came from the queue.
  const redelivered = second.registration.deliveries.filter(({ redelivery }) => redelivery);
  expect(redelivered).toHaveLength(pulls.length - acknowledged.length);
});
