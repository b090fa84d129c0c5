import { Octokit } from '@octokit/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { pushCommit, readBranch } from '../../src/github/branches.ts';
import { GitHubClient } from '../../src/github/client.ts';
import { GitObjects } from '../../src/github/objects.ts';
import { startEmulate } from '../stand-in/emulate.ts';
import { hostedProject } from '../support/github.ts';

const file = (path: string, text: string) => ({ path, content: Buffer.from(text) });

async function onEmulate() {
  const { apiUrl, token, owner, repo, close } = await startEmulate();
  onTestFinished(close);
  return new GitHubClient(
    new Octokit({ auth: token, baseUrl: apiUrl }),
    { owner, repo },
    { now: () => new Date(), sleep: async () => {} },
  );
}

describe.each([
  ['the stand-in', async () => (await hostedProject()).client()],
  ['emulate', onEmulate],
])('commits on %s', (_, connect) => {
  async function connected() {
    const client = await connect();
    const objects = new GitObjects(client);
    const commit = async (from: string, files) =>
      pushCommit(
        client,
        { branch: 'main', from },
        { message: 'Change', parents: [from], baseTree: (await objects.readCommit(from)).tree, files },
      );
    return { client, objects, commit, start: await readBranch(client, 'main') };
  }

  it('write, keep and delete exactly the named files, byte for byte', async () => {
    const { client, objects, commit, start } = await connected();
    const files = [
      file('a/b/text.md', '\ufeffÜber\r\n'),
      { path: 'wide.md', content: Buffer.from('\ufeffÜber', 'utf16le') },
    ];
    const first = await commit(start, [...files, file('a/gone.md', 'x')]);
    const second = await commit(first.sha, [{ path: 'a/gone.md' }]);

    expect(await readBranch(client, 'main')).toBe(second.sha);
    const tree = objects.treeOf(second.sha);
    for (const { path, content } of files) expect(await tree.read(path)).toEqual(content);
    expect(await tree.entryAt('a/gone.md')).toBeUndefined();
    expect(await tree.entryAt('README.md')).toEqual(
      expect.objectContaining({ sha: (await objects.treeOf(start).entryAt('README.md')).sha }),
    );
  });

  it('report a branch that has moved, and leave it', async () => {
    const { client, commit, start } = await connected();
    const theirs = await commit(start, [file('theirs.md', '1')]);

    expect(await commit(start, [file('ours.md', '2')])).toEqual({ outcome: 'moved', tip: theirs.sha });
    expect(await readBranch(client, 'main')).toBe(theirs.sha);
  });

  it('create an orphan branch once', async () => {
    const { client } = await connected();
    const create = (text: string) =>
      pushCommit(client, { branch: 'a/state' }, { message: 'Start', parents: [], files: [file('state.json', text)] });
    const first = await create('1');

    expect(await create('2')).toEqual({ outcome: 'moved', tip: first.sha });
  });
});

it.each([
  ['1,000 files of 10 KB', 1000, 10_000],
  ['three files of 3 MB', 3, 3_000_000],
])('commits %s in at most 20 write requests', async (_, count, size) => {
  const { repo, client, writes } = await hostedProject();
  const from = repo.head('main');
  const files = Array.from({ length: count }, (_, index) =>
    file(`out/${index % 40}/${index}.html`, `${index}`.padEnd(size, 'x')),
  );

  await pushCommit(
    client(),
    { branch: 'main', from },
    { message: 'Generate', parents: [from], baseTree: repo.git('rev-parse', 'main^{tree}').trim(), files },
  );

  expect(writes().length).toBeLessThanOrEqual(20);
  expect(repo.git('diff', '--name-status', 'main^', 'main').match(/^A/gm)).toHaveLength(count);
  expect(repo.git('rev-parse', 'main^').trim()).toBe(from);
});
