import { expect, test } from 'vitest';
import { manyFiles, setUp } from './fixture.ts';

test('a pull request follows its branch, and its events tell the truth', async () => {
  const { repo, api } = await setUp();
  const pull = repo.openPullRequest({ branch: 'topic', files: { a: '1\n' } });
  const before = pull.head();
  const after = pull.push({ b: '2\n' });
  const comment = pull.comment('author', '/sync');
  pull.editComment(comment.id, '/tag');

  const facts = { head: { sha: after }, changed_files: 2, commits: 2, comments: 1 };
  expect((await api('GET /pulls/1')).data).toMatchObject(facts);
  expect(pull.event().payload.pull_request).toMatchObject(facts);
  expect(pull.event('reopened').name).toBe('pull_request');
  expect(pull.event('synchronize').payload).toMatchObject({ before, after });
  expect(pull.commentEvent(comment).payload.issue).toHaveProperty('pull_request');
  expect(pull.commentEvent(comment, 'edited').payload).toMatchObject({
    comment: { body: '/tag' },
    changes: { body: { from: '/sync' } },
  });
  pull.merge();
  expect(pull.event('closed').payload.pull_request).toMatchObject({ ...facts, state: 'closed', merged: true });

  const issue = repo.openIssue();
  expect(issue.commentEvent(issue.comment('other[bot]', 'Hi')).payload.issue).not.toHaveProperty('pull_request');
});

test('merging is three-way', async () => {
  const { repo } = await setUp({ list: 'a\nb\nc\n' });
  const open = (branch: string, list: string) => repo.openPullRequest({ branch, files: { list } });
  const [first, second, third] = [open('1', 'A\nb\nc\n'), open('2', 'a\nb\nC\n'), open('3', 'X\nb\nc\n')];
  first.merge();
  second.merge();
  expect(repo.read('main', 'list')).toBe('A\nb\nC\n');
  expect(() => third.merge()).toThrow('conflicts');
});

test("a fork's commits can be read, but not its branch", async () => {
  const { repo, api } = await setUp();
  const pull = repo.openPullRequest({ branch: 'topic', files: { a: '1' }, fork: true, author: 'visitor' });
  expect(pull.event().payload.pull_request.head.repo.full_name).toBe('visitor/shop');
  expect((await api('GET /contents/a', { ref: pull.head() })).data.size).toBe(1);
  await expect(api('GET /git/ref/heads/topic')).rejects.toMatchObject({ status: 404 });
});

test('file lists are paged and capped', async () => {
  const { repo, api } = await setUp();
  const pull = repo.openPullRequest({
    branch: 'big',
    files: { ...manyFiles(3001), 'README.md': null, 'A.md': 'Shop\n' },
  });
  const ancestor = repo.head('main');
  repo.commit('main', { later: '' });

  const first = await api('GET /pulls/1/files');
  expect(first.data).toHaveLength(30);
  expect(first.data[0]).toMatchObject({ status: 'renamed', filename: 'A.md', previous_filename: 'README.md' });
  expect(first.data[1]).toMatchObject({ status: 'added', additions: 1 });
  expect(first.headers.link).toMatch(/page=2>; rel="next", <.*page=100>; rel="last"/);
  const last = await api('GET /pulls/1/files', { per_page: 500, page: 30 });
  expect(last.data).toHaveLength(100);
  expect(last.headers.link).not.toContain('next');

  const compare = async (page?: number) => (await api(`GET /compare/main...${pull.head()}`, { page })).data;
  expect(await compare()).toMatchObject({
    status: 'diverged',
    merge_base_commit: { sha: ancestor },
    files: { length: 300 },
  });
  expect(await compare(2)).not.toHaveProperty('files');
});

test('opening a pull request needs commits, no twin, and the repository setting', async () => {
  const { repo, api } = await setUp();
  repo.commit('side', { a: '' });
  const open = (head: string) => api('POST /pulls', { head, base: 'main', title: 'Sync' });

  await expect(open('main')).rejects.toThrow('No commits between');
  await open('side');
  await expect(open('side')).rejects.toThrow('already exists');
  expect((await api('GET /pulls', { head: 'acme:side' })).data).toMatchObject([{ user: { type: 'Bot' } }]);
  await api('PATCH /pulls/1', { state: 'closed' });
  expect((await api('GET /pulls')).data).toEqual([]);
  repo.allowActionsToCreatePullRequests = false;
  await expect(open('side')).rejects.toMatchObject({ status: 403 });
});

test('comments have a size limit, show edits and count reactions once', async () => {
  const { repo, api } = await setUp();
  const pull = repo.openPullRequest({ branch: 'topic', files: { a: '' } });
  await expect(api('POST /issues/1/comments', { body: 'x'.repeat(65_537) })).rejects.toThrow('too long');
  const { id, created_at } = (await api('POST /issues/1/comments', { body: 'x'.repeat(65_536) })).data;
  expect((await api(`PATCH /issues/comments/${id}`, { body: 'y' })).data.updated_at).not.toBe(created_at);

  const react = async () => (await api(`POST /issues/comments/${id}/reactions`, { content: 'eyes' })).status;
  expect([await react(), await react()]).toEqual([201, 200]);
  expect((await api(`GET /issues/comments/${id}/reactions`)).data).toHaveLength(1);
  expect((await api(`GET /issues/comments/${id}`)).data.body).toBe('y');
  expect((await api('GET /issues/1/comments')).data).toMatchObject([{ reactions: { total_count: 1, eyes: 1 } }]);
  await api(`DELETE /issues/comments/${id}`);
  expect(pull.comments()).toEqual([]);
});

test('the newest status of a context counts, and descriptions are limited', async () => {
  const { repo, api } = await setUp();
  const post = (state: string, description = '') => api(`POST /statuses/${repo.head('main')}`, { state, description });
  await expect(post('success', 'x'.repeat(141))).rejects.toThrow('too long');
  await expect(post('success', '🎉')).rejects.toThrow('4-byte');
  await post('failure');
  await post('success');
  expect((await api('GET /commits/main/statuses')).data).toMatchObject([{ state: 'success' }, { state: 'failure' }]);
  expect((await api('GET /commits/main/status')).data).toMatchObject({ state: 'success', total_count: 1 });
});
