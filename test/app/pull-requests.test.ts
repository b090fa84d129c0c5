import { expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { hostedProject, repliesOn, summariesOn } from '../support/github.ts';
import { adding, BROWSE, PRD, story } from '../support/shop.ts';

it('gives a pull request its commit, comment and check run, and obeys commands', async () => {
  const { github, repo, commitsSince } = await hostedProject();
  const app = await startApp(github);
  const pull = repo.openPullRequest({ branch: 'topic', files: adding(story('cancel an order')) });
  const [start, opened] = [pull.head(), pull.event()];

  await app.deliver(opened);
  // Unlike a workflow's, the app's own commit comes back as an event.
  const own = pull.event('synchronize');
  await app.deliver({ ...own, payload: { ...own.payload, sender: app.registration.account } });
  await app.deliver(opened);

  expect(commitsSince(start, 'topic')).toHaveLength(1);
  expect(repo.read('topic', PRD)).toContain('[USS000009] As a Buyer, I want to cancel an order');
  expect(pull.comments()).toMatchObject([{ user: { login: 'reqwright[bot]' } }]);
  expect(repo.checkRuns).toMatchObject([{ name: 'reqwright', sha: pull.head(), conclusion: 'success' }]);
  expect(repo.statuses(pull.head())).toEqual([]);

  pull.push({ [PRD]: `${repo.read('topic', PRD)}`.replace('\n\n### Test', `\n- ${story('search')}\n\n### Test`) });
  await app.deliver(pull.commentEvent(pull.comment('author', '/sync')));
  expect(repo.read('topic', PRD)).toMatch(/\[USS\d+\] As a Buyer, I want to search/);
  const before = pull.head();
  await app.deliver(pull.commentEvent(pull.comment('author', '/specgen shop --stack ts-cli')));
  expect(repo.git('diff', '--name-only', before, 'topic')).toContain('SPECIFICATION.md');
  expect(repliesOn(pull)).toHaveLength(2);
  expect(repo.checkRuns.at(-1)).toMatchObject({ sha: pull.head(), status: 'completed' });
});

it('annotates each finding once, whatever fails, and runs again on request', async () => {
  const { github, repo } = await hostedProject();
  const app = await startApp(github);
  const pull = repo.openPullRequest({
    branch: 'topic',
    fork: true,
    author: 'visitor',
    files: adding(...Array(120).fill(BROWSE)),
  });
  // Every write to a check run takes effect, and then reports failure.
  const repair = github.intercept(({ method, route }) =>
    method !== 'GET' && route.includes('check-runs') ? { when: 'after', status: 502 } : undefined,
  );
  await app.deliver(pull.event());
  repair();
  await app.deliver(pull.event());

  expect(repo.checkRuns).toMatchObject([{ sha: pull.head(), status: 'completed', conclusion: 'failure' }]);
  const [run] = repo.checkRuns;
  expect(run.annotations).toMatchObject(
    Array.from({ length: 120 }, (_, index) => ({ path: PRD, start_line: 25 + index, annotation_level: 'failure' })),
  );

  await app.deliver(run.rerunEvent('author'));
  await app.deliver(run.suiteRerunEvent('author'));
  expect(repo.checkRuns.map(({ conclusion, annotations }) => [conclusion, annotations])).toEqual(
    Array(3).fill(['failure', run.annotations]),
  );
});

it('does each thing once beside the Action', async () => {
  const { github, repo, act, commitsSince } = await hostedProject();
  const app = await startApp(github);
  const pull = repo.openPullRequest({ branch: 'topic', files: adding(story('cancel an order')) });
  const start = pull.head();
  const both = (event) => Promise.all([app.deliver(event), act(event)]);

  await both(pull.event());
  await both(pull.commentEvent(pull.comment('author', '/specgen shop --stack ts-cli')));

  expect(commitsSince(start, 'topic')).toHaveLength(2);
  expect(summariesOn(pull)).toHaveLength(1);
  expect(repliesOn(pull)).toHaveLength(1);
});
