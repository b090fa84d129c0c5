import { describe, expect, it } from 'vitest';
import type { Fault } from '../stand-in/index.ts';
import { hostedProject, repliesOn, summariesOn } from '../support/github.ts';
import { adding, PRD, shop, story } from '../support/shop.ts';

const CASES: [fault: string, event: 'comment' | 'push', host: 'bundle' | 'handlers', Fault | 'kill'][] = [
  ['the run being killed', 'comment', 'bundle', 'kill'],
  [
    'a server error after the effect',
    'push',
    'bundle',
    { status: 502, headers: { 'retry-after': '0' }, when: 'after' },
  ],
  ['a lost connection after the effect', 'comment', 'handlers', { drop: true, when: 'after' }],
  ['an error that ends the run', 'push', 'handlers', { status: 401, when: 'before' }],
];

describe('a failure at each request in turn, and the run repeated, end in one commit, one summary and one reply', () => {
  it.each(CASES)('with %s, on a %s, from the %s', { timeout: 600_000 }, async (_, trigger, host, fault) => {
    const fromBundle = host === 'bundle';
    const { github, repo, act, handle, commitsSince } = await hostedProject(shop());
    for (let failAt = 0, failed = true; failed; failAt++) {
      const pull = repo.openPullRequest({
        branch: `returns-${failAt}`,
        files: adding(story(`return order ${failAt}`)),
      });
      const pushed = pull.head();
      const comment = pull.comment('author', '/tag shop v1.0.0');
      const event = trigger === 'comment' ? pull.commentEvent(comment) : pull.event();
      const cancellation = new AbortController();
      failed = false;
      github.clearRequests();
      const stop = github.intercept(({ index }) => {
        if (index !== failAt) return undefined;
        failed = true;
        if (fault !== 'kill') return fault;
        cancellation.abort();
        return { drop: true, when: 'after' };
      });
      await (fromBundle ? act(event, undefined, cancellation.signal) : handle(event).catch(() => undefined));
      stop();

      await (fromBundle ? act(event) : handle(event));

      const state = {
        commits: commitsSince(pushed, pull.head()).length,
        ids: repo
          .read(pull.head(), PRD)
          ?.match(/\[USS\d+\]/g)
          ?.at(-1),
        summaries: summariesOn(pull).length,
        replies: repliesOn(pull).map((body) => body.includes(pull.head())),
        status: repo.statuses(pull.head())[0]?.state,
      };
      const id = `[USS${String(9 + failAt * 3).padStart(6, '0')}]`;
      expect(state, `request ${failAt}`).toEqual({
        commits: 1,
        ids: id,
        summaries: 1,
        replies: [true],
        status: 'success',
      });
    }
  });
});

it('leaves an error status and a way out when GitHub stays down', async () => {
  const { github, repo, act } = await hostedProject();
  const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });
  github.intercept(({ route }) =>
    route.includes('/git/blobs/') ? { status: 500, headers: { 'retry-after': '0' }, when: 'before' } : undefined,
  );

  const run = await act(pull.event());

  expect(run.exitCode).toBe(1);
  expect(run.annotations[0]?.message).toMatch(/status 500.*Run the job again/);
  expect(repo.statuses(pull.head())[0]?.state).toBe('error');
});
