import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

test('labels are applied, logged with their actor, and advance the issue', async () => {
  const { repo, api, clientFor } = await setUp();
  const bot = clientFor(repo.token({ issues: 'write' }));
  const issue = repo.openIssue();
  const { payload } = issue.label('author', 'Bug');
  await expect(api('POST /issues/1/labels', { labels: ['x'] })).rejects.toMatchObject({ status: 403 });
  await bot('POST /issues/1/labels', { labels: ['a:b', 'bug'] });
  await bot('DELETE /issues/1/labels/{name}', { name: 'a:b' });
  await expect(bot('DELETE /issues/1/labels/absent')).rejects.toMatchObject({ status: 404 });

  expect((await bot('GET /issues/1')).data.labels).toMatchObject([{ name: 'Bug' }]);
  expect((await bot('GET /issues/1/events')).data).toMatchObject([
    { event: 'labeled', actor: { login: 'author' }, label: { name: 'Bug' } },
    { event: 'labeled', actor: { type: 'Bot' } },
    { event: 'unlabeled' },
  ]);
  expect(issue.closeEvent('author').payload.issue.updated_at > payload.issue.updated_at).toBe(true);
  expect(repo.pushEvent('main', 'author').payload.after).toBe(repo.head('main'));
});

test('an issue has one parent, named by its ID', async () => {
  const { repo, clientFor } = await setUp();
  const bot = clientFor(repo.token({ issues: 'write' }));
  const parent = repo.openIssue();
  const { data } = await bot('POST /issues', { title: 'Child' });
  const attach = (id: number) => bot('POST /issues/1/sub_issues', { sub_issue_id: id });
  await expect(attach(data.number)).rejects.toMatchObject({ status: 404 });
  await attach(data.id);
  await expect(attach(data.id)).rejects.toMatchObject({ status: 422 });
  expect(parent.subIssues()).toMatchObject([{ title: 'Child' }]);
  expect((await bot('GET /issues', { since: data.created_at })).data).toMatchObject([{ number: 2 }]);
});
