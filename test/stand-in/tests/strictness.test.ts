import { expect, test } from 'vitest';
import { READ_ONLY } from '../index.ts';
import { withContracts } from '../openapi/rest.ts';
import { setUp } from './fixture.ts';

test('a token can do only what it was granted', async () => {
  const { repo, api, clientFor } = await setUp();
  repo.openPullRequest({ branch: 'topic', files: { a: '' } });
  repo.openIssue();
  const reader = clientFor(repo.token(READ_ONLY));
  const denied = 'Resource not accessible by integration';

  await reader('GET /pulls/1');
  await expect(reader('POST /git/blobs', { content: '' })).rejects.toThrow(denied);
  await expect(reader('POST /issues/1/comments', { body: 'Hi' })).rejects.toThrow(denied);
  await expect(api('POST /issues/2/comments', { body: 'Hi' })).rejects.toThrow(denied);
  await expect(clientFor(repo.token({}))('GET /contents/README.md')).rejects.toThrow(denied);
  await expect(clientFor('wrong')('GET /')).rejects.toMatchObject({ status: 401 });
});

test('roles map to base permissions', async () => {
  const { repo, api } = await setUp();
  repo.setPermission('mia', 'maintain');
  repo.setPermission('tom', 'triage');
  const get = async (login: string) => (await api(`GET /collaborators/${login}/permission`)).data;
  expect(await get('mia')).toMatchObject({ permission: 'write', role_name: 'maintain' });
  expect(await get('tom')).toMatchObject({ permission: 'read', role_name: 'triage' });
  await expect(get('nobody')).rejects.toMatchObject({ status: 404 });
});

test.each([
  ['POST /git/commits', { message: 'No tree' }, 422, "required property 'tree'"],
  ['POST /git/blobs', { content: '', encodng: 'base64' }, 422, 'encodng'],
  ['GET /pulls', { state: 'merged' }, 422, 'allowed values'],
  ['GET /pulls', { perPage: 100 }, 422, 'unknown query parameter'],
  ['GET /pulls/undefined', {}, 422, 'must be integer'],
  ['PATCH /git/refs/heads/main', { sha: 'a'.repeat(40), force: true }, 422, 'forced update'],
  ['GET /releases', {}, 404, 'Unknown route'],
])('%s with %j is a violation', async (route, parameters, status, violation) => {
  const { github, api } = await setUp();
  await expect(api(route, parameters)).rejects.toMatchObject({ status });
  await expect(github.close()).rejects.toThrow(violation);
});

test('a response that GitHub could not send is caught', () => {
  const [endpoint] = withContracts([{ method: 'GET', template: '/repos/{owner}/{repo}/git/ref/{ref}' }]);
  expect(() => endpoint?.contract.response(200, { object: { sha: 1 } })).toThrow('body/object/sha must be string');
});

test('faults come before or after the effect', async () => {
  const { github, repo, api } = await setUp();
  const pull = repo.openPullRequest({ branch: 'topic', files: { a: '' } });
  const faults = [
    { when: 'before', status: 429, headers: { 'retry-after': '1' } },
    { when: 'after', status: 502 },
    { when: 'after', drop: true },
  ] as const;
  const remove = github.intercept(({ index }) => faults[index]);
  const post = (body: string) => api('POST /issues/1/comments', { body });

  await expect(post('limited')).rejects.toMatchObject({ response: { headers: { 'retry-after': '1' } } });
  await expect(post('failed')).rejects.toThrow('Bad Gateway');
  await expect(post('dropped')).rejects.toThrow();
  expect(pull.comments().map(({ body }) => body)).toEqual(['failed', 'dropped']);
  expect(github.requests.map(({ status }) => status)).toEqual([429, 502, 0]);

  remove();
  github.clearRequests();
  await api('GET /');
  expect(github.requests).toMatchObject([{ route: '/repos/{owner}/{repo}', path: '/repos/acme/shop', status: 200 }]);
});
