import { describe, expect, it } from 'vitest';
import { hostedProject, repliesOn, summariesOn } from '../support/github.ts';
import { adding, claudeMd, PRD, shop, story } from '../support/shop.ts';

const manyFiles = (count: number, extension: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`assets/file-${index}.${extension}`, `${index}\n`]));

describe('a pull request that touches none of our files', () => {
  it.each([
    ['code', { 'src/cart.ts': 'export {};\n' }],
    ['other Markdown', { 'README.md': '# The shop\n' }],
    ['a CLAUDE.md below the root', { 'web/CLAUDE.md': '# Notes\n' }],
    ['299 files', manyFiles(299, 'md')],
    ['3,500 files', manyFiles(3500, 'md')],
  ])('with %s costs at most three requests, and gets a status but no comment', async (_, files) => {
    const { github, repo, act } = await hostedProject({ ...shop(), ...adding(story('return an order')) });
    const pull = repo.openPullRequest({ branch: 'other', files });
    pull.comment('author', 'Ready for review.');

    const run = await act(pull.event());

    expect(run.exitCode).toBe(0);
    expect(github.requests.length).toBeLessThanOrEqual(3);
    expect(pull.comments()).toHaveLength(1);
    expect(repo.statuses(pull.head())).toMatchObject([{ state: 'success' }]);
  });

  it('no longer shows the errors of a change that it has taken back', async () => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'oops', files: { [PRD]: `<<<<<<< ours\n${shop()[PRD]}` } });
    await handle(pull.event());
    expect(summariesOn(pull)[0]).toContain('MERGE_CONFLICT');

    pull.push({ [PRD]: shop()[PRD], 'cart.ts': 'export {};\n' });
    await handle(pull.event('synchronize'));

    expect(summariesOn(pull)).toEqual([expect.stringContaining('No requirements to check')]);
  });

  it('keeps the summary of a later push when its event comes late', async () => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: { 'cart.ts': 'export {};\n' } });
    pull.comment('author', 'Stories follow.');
    const late = pull.event('synchronize');
    pull.push(adding(story('return an order', 'USS000009')));
    await handle(pull.event('synchronize'));

    await handle(late);

    expect(summariesOn(pull)).toEqual([expect.stringContaining('USS000009')]);
  });

  it('still picks up a command whose own run was cancelled', async () => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'other', files: { 'cart.ts': 'export {};\n' } });
    pull.comment('author', '/help');

    await handle(pull.event('synchronize'));

    expect(repliesOn(pull)).toHaveLength(1);
  });
});

describe('files that only look like ours', () => {
  it.each([
    [
      'a project in another format',
      { 'README.md': 'Hello\n' },
      { 'CLAUDE.md': '# Build\nRun make.\n', 'app/PRD.md': '# Plan\n## User Stories\n- Go\n' },
    ],
    [
      'a foreign PRD in a project of ours',
      { ...shop(), ...adding(story('return an order')) },
      { 'docs/old/PRD.md': '# Plan\n' },
    ],
  ])('get no commit and no comment: %s', async (_, base, files) => {
    const { repo, handle } = await hostedProject(base);
    const pull = repo.openPullRequest({ branch: 'docs', files });
    const pushed = pull.head();

    await handle(pull.event());

    expect([pull.head(), pull.comments(), repo.branches().sort()]).toEqual([pushed, [], ['docs', 'main']]);
    expect(repo.statuses(pushed)[0]?.state).toBe('success');
  });
});

describe('a pull request that does touch them', () => {
  it('is found behind a symlink, which stays one', async () => {
    const { repo, handle } = await hostedProject({
      ...shop(),
      'CLAUDE.md': { symlink: 'AGENTS.md' },
      'AGENTS.md': claudeMd(),
    });
    const pull = repo.openPullRequest({
      branch: 'cache',
      files: { 'AGENTS.md': claudeMd({ dependsOn: ['Database', 'Cache'] }) },
    });

    await handle(pull.event());

    expect(repo.read(pull.head(), 'AGENTS.md')).toContain('[TODO] MISSING_DEP');
    expect(repo.git('ls-tree', pull.head(), 'CLAUDE.md')).toMatch(/^120000/);
  });

  it('is found beyond the files that GitHub lists', async () => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({
      branch: 'big',
      files: { ...manyFiles(3100, 'svg'), ...adding(story('return an order')) },
    });

    await handle(pull.event());

    expect(repo.read(pull.head(), PRD)).toContain('[USS000009]');
  });

  it('is synced when the tree is too large for one answer', async () => {
    const { github, repo, handle } = await hostedProject({ ...shop(), ...manyFiles(30, 'svg') }, { treeLimit: 20 });
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });

    await handle(pull.event());

    expect(repo.read(pull.head(), PRD)).toContain('[USS000009]');
    expect(github.requests.some(({ route, query }) => route.includes('/git/trees/') && !query.recursive)).toBe(true);
  });
});
