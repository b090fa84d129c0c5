import { describe, expect, it } from 'vitest';
import { readBranch } from '../../src/github/branches.ts';
import { Thread } from '../../src/github/comments.ts';
import { hostedProject } from '../support/github.ts';

const NOW = Date.parse('2030-01-02T00:00:00Z') / 1000;

describe('trying again', () => {
  it.each([
    ['Retry-After', { status: 403, headers: { 'retry-after': '7' } }, 7000],
    ['Retry-After as a date', { status: 429, headers: { 'retry-after': 'Wed, 02 Jan 2030 00:00:09 GMT' } }, 9000],
    [
      'a spent primary limit',
      { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${NOW + 90}` } },
      91_000,
    ],
    ['a secondary limit with no time', { status: 403, message: 'You have exceeded a secondary rate limit' }, 60_000],
    ['a server error', { status: 503 }, 500],
  ])('waits as long as %s asks', async (_, fault, wait) => {
    const { github, repo, client, sleeps } = await hostedProject();
    github.intercept(({ index }) => (index === 0 ? { ...fault, when: 'before' } : undefined));

    expect(await readBranch(client(), 'main')).toBe(repo.head('main'));
    expect(sleeps).toEqual([wait]);
  });

  it.each([
    [{ status: 500 }, 4, /Internal Server Error/],
    [{ status: 403, headers: { 'retry-after': '1' } }, 6, /rate limit did not lift/],
    [{ status: 403 }, 1, /Forbidden/],
  ])('gives up on %j after %i attempts', async (fault, attempts, message) => {
    const { github, client } = await hostedProject();
    github.intercept(() => ({ ...fault, when: 'before' }));

    await expect(readBranch(client(), 'main')).rejects.toThrow(message);
    expect(github.requests).toHaveLength(attempts);
  });

  it('does not post a comment twice when the answer to the first was lost', async () => {
    const { github, repo, client, writes } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'note', files: { 'note.txt': '1\n' } });
    github.intercept(({ method }) => (method === 'POST' ? { status: 502, when: 'after' } : undefined));

    await new Thread(client(), pull.number).put('summary', 'Hello', { create: true, overwrite: true });

    expect([writes().length, pull.comments().length]).toEqual([1, 1]);
  });
});
