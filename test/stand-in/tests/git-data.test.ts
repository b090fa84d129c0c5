import { expect, onTestFinished, test } from 'vitest';
import { startEmulate } from '../emulate.ts';
import { client, inline, manyFiles, setUp } from './fixture.ts';

const refusal = (status: number, message = '') => ({ status, message: expect.stringContaining(message) });

test('chained trees make one commit that git accepts', async () => {
  const { repo, api } = await setUp({ 'old/gone.md': 'x', 'd1.md': 'sorts before d1/', run: { executable: 'y' } });
  const parent = repo.commit('feature/x', { 'é #.md': 'kept' });
  const entries = [...inline(manyFiles(999)), { path: 'old/gone.md', mode: '100644', sha: null }];

  let tree = (await api(`GET /git/commits/${parent}`)).data.tree.sha;
  while (entries.length > 0)
    tree = (await api('POST /git/trees', { base_tree: tree, tree: entries.splice(0, 200) })).data.sha;
  const { sha } = (await api('POST /git/commits', { message: 'Add', tree, parents: [parent] })).data;
  await api('PATCH /git/refs/{ref}', { ref: 'heads/feature/x', sha });

  expect((await api('GET /git/ref/heads/feature/x')).data.object.sha).toBe(sha);
  expect(repo.git('diff', '--shortstat', parent, 'feature/x')).toContain('1000 files changed');
  expect(repo.git('log', '-1', '--format=%an', sha)).toBe('github-actions[bot]\n');
  expect(repo.git('ls-tree', sha, 'old', 'run')).toMatch(/^100755 .*run\n$/);
  expect(repo.read(sha, 'é #.md')).toBe('kept');
  repo.git('fsck', '--strict');
});

test.each([
  ['too many entries', inline(manyFiles(201)), 422],
  ['too many bytes', inline({ big: 'x'.repeat(2_500_001) }), 502],
  ['a workflow', inline({ '.github/workflows/ci.yml': '' }), 403],
  ['a path outside the repository', inline({ '../up': '' }), 422],
  ['deleting an absent path', [{ path: 'absent', mode: '100644', sha: null }], 422],
])('create tree refuses %s', async (_, tree, status) => {
  const { repo, api } = await setUp();
  await expect(api('POST /git/trees', { base_tree: repo.head('main'), tree })).rejects.toMatchObject({ status });
});

test('only a recursive tree is truncated', async () => {
  const { repo, api } = await setUp(manyFiles(20), { treeLimit: 5 });
  const recursive = (await api(`GET /git/trees/${repo.head('main')}`, { recursive: '1' })).data;
  expect(recursive).toMatchObject({ truncated: true, tree: { length: 5, 1: { path: 'd0/0.md', size: 2 } } });
  expect((await api('GET /git/trees/main')).data).toMatchObject({ truncated: false, tree: { length: 7 } });
});

test('of racing updates to a ref, one wins', async () => {
  const { repo, api } = await setUp();
  const commits = ['a', 'b', 'c'].map((name) => repo.commit(name, { [name]: name }));
  const results = await Promise.allSettled(commits.map((sha) => api('PATCH /git/refs/heads/main', { sha })));
  const lost = refusal(422, 'not a fast forward');
  expect(results.flatMap((result) => (result.status === 'rejected' ? result.reason : []))).toMatchObject([lost, lost]);
});

test('refs cannot clash, and protected ones cannot change', async () => {
  const { repo, api } = await setUp();
  const sha = repo.commit('a/b', { file: '' });
  const create = (branch: string) => api('POST /git/refs', { ref: `refs/heads/${branch}`, sha });
  repo.protect('main');
  repo.protect('state/*', { ruleset: true });

  await expect(create('a/b')).rejects.toMatchObject(refusal(422, 'already exists'));
  for (const name of ['a', 'a/b/c', 'a..b']) await expect(create(name)).rejects.toMatchObject({ status: 422 });
  await expect(create('state/ids')).rejects.toMatchObject(refusal(422, 'Repository rule violations'));
  await expect(api('PATCH /git/refs/heads/main', { sha })).rejects.toMatchObject(refusal(422, 'pull request'));
  await api('DELETE /git/refs/heads/a/b');
  await create('a');
  expect(repo.branches()).toEqual(['a', 'main']);
});

test('contents follow links to files and leave large files to the blob API', async () => {
  const big = 'x'.repeat(1024 * 1024 + 1);
  const { api } = await setUp({ 'a/file': 'text', link: { symlink: 'a/file' }, out: { symlink: '../x' }, big });
  const get = async (path: string) => (await api('GET /contents/{path}', { path })).data;

  expect(await get('link')).toMatchObject({ type: 'file', content: `${btoa('text')}\n` });
  expect(await get('out')).toMatchObject({ type: 'symlink', target: '../x' });
  expect(await get('a')).toMatchObject([{ path: 'a/file' }]);
  await expect(get('absent')).rejects.toMatchObject({ status: 404 });
  const { sha, ...large } = await get('big');
  expect(large).toMatchObject({ encoding: 'none', content: '' });
  expect(atob((await api(`GET /git/blobs/${sha}`)).data.content)).toBe(big);
});

test('the stand-in and emulate agree on the SHAs of a parentless commit’s contents', async () => {
  const emulate = await startEmulate();
  onTestFinished(emulate.close);
  const clients = [(await setUp()).api, client(emulate.apiUrl, emulate.token, `${emulate.owner}/${emulate.repo}`)];

  const [ours, theirs] = await Promise.all(
    clients.map(async (api) => {
      const blob = (await api('POST /git/blobs', { content: '/wA=', encoding: 'base64' })).data.sha;
      const entries = [...inline({ 'a/b/é.md': 'é\r\n' }), { path: 'bin', mode: '100644', type: 'blob', sha: blob }];
      const tree = (await api('POST /git/trees', { tree: entries })).data.sha;
      const { sha } = (await api('POST /git/commits', { message: 'Start', tree, parents: [] })).data;
      await api('POST /git/refs', { ref: 'refs/heads/state/ids', sha });
      const tip = (await api('GET /git/ref/{ref}', { ref: 'heads/state/ids' })).data.object.sha;
      return (await api(`GET /git/commits/${tip}`)).data.tree.sha;
    }),
  );
  expect(ours).toBe(theirs);
});
