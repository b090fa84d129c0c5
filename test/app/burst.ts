import { expect } from 'vitest';
import type { PullRequest } from '../stand-in/index.ts';
import type { RunningApp } from '../support/app.ts';
import { hostedProject, repliesOn } from '../support/github.ts';

const SIZE = 500;
const SENDERS = 10;

/** One `/help` on each of 500 pull requests. With two on one, a later delivery would make up for a lost one. */
export async function prepareBurst() {
  const { github, repo } = await hostedProject({ 'README.md': 'Shop\n' });
  repo.commit('topic', { a: '' });
  const pulls = Array.from({ length: SIZE }, () => repo.openPullRequest({ branch: 'topic' }));
  const events = pulls.map((pull) => pull.commentEvent(pull.comment('author', '/help')));

  /** Sends to each replica in turn, and kills the first halfway. Gives the pull requests whose delivery was acknowledged. */
  async function sendAndKill(replicas: RunningApp[]): Promise<PullRequest[]> {
    const [victim] = replicas;
    const acknowledged: PullRequest[] = [];
    const remaining = events.entries();
    const sendRemaining = async () => {
      for (const [index, event] of remaining) {
        // The kill should find work under way, and not only waiting.
        if (index >= SIZE / 2) await victim.logged(({ msg }) => msg === 'Delivery done');
        if (index === SIZE / 2 + SENDERS) void victim.stop('SIGKILL');
        const { status } = await replicas[index % replicas.length].send(event);
        if (status === 202) acknowledged.push(pulls[index]);
      }
    };
    await Promise.all(Array.from({ length: SENDERS }, sendRemaining));
    expect(acknowledged.length).toBeGreaterThanOrEqual(SIZE / 2);
    expect(acknowledged.length).toBeLessThan(SIZE);
    expect(notAnsweredOnce(acknowledged).length).toBeGreaterThan(0);
    return acknowledged;
  }
  return { github, pulls, sendAndKill };
}

export function notAnsweredOnce(pulls: PullRequest[]): number[] {
  return pulls.filter((pull) => repliesOn(pull).length !== 1).map(({ number }) => number);
}
