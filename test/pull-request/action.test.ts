import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { READ_ONLY } from '../stand-in/index.ts';
import { hostedProject, summariesOn } from '../support/github.ts';
import { adding, BROWSE, CONFIG, claudeMd, PAY, PRD, prd, shop, story } from '../support/shop.ts';

describe('the bundled Action', () => {
  it('makes one commit of the planned paths, one comment and a green status', async () => {
    const { repo, act, commitsSince } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'feature/returns', files: adding(story('return an order')) });
    const pushed = pull.head();

    const run = await act(pull.event());

    expect(run.exitCode).toBe(0);
    expect(commitsSince(pushed, pull.head())).toEqual([pull.head()]);
    expect(repo.git('diff', '--name-only', pushed, pull.head()).trim()).toBe(PRD);
    expect(repo.read(pull.head(), PRD)).toBe(adding(story('return an order', 'USS000009'))[PRD]);
    expect(pull.comments()).toHaveLength(1);
    expect(summariesOn(pull)[0]).toMatch(/Requirements check passed[\s\S]*1 requirement added[\s\S]*USS000009/);
    expect(repo.statuses(pull.head())).toMatchObject([{ context: 'reqwright', state: 'success' }]);
    expect(run.outputs).toMatchObject({ ok: 'true', changed: 'true', commit: pull.head(), errors: '0', patch: '' });
    expect(run.summary).toContain('USS000009');
  });

  it('starts no loop with its own commit, and keeps what the comment said of it', async () => {
    const { repo, act } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });
    await act(pull.event());
    const ours = pull.head();

    const run = await act(pull.event('synchronize'));

    expect(pull.head()).toBe(ours);
    expect(run.outputs).toMatchObject({ changed: 'false', commit: '' });
    expect(summariesOn(pull)).toEqual([expect.stringContaining('tag USS000009')]);
  });

  it('reads the head commit, not the merge with a base that has moved', async () => {
    const { repo, act } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });
    repo.commit('main', { [PRD]: prd({ Products: [BROWSE, story('compare products', 'USS000009')] }) });

    await act(pull.event());

    expect(repo.read(pull.head(), PRD)).toBe(adding(story('return an order', 'USS000012'))[PRD]);
  });

  it('fails, annotates the line and commits nothing when there is an error', async () => {
    const { repo, act } = await hostedProject();
    const text = prd({
      Orders: [PAY, story('track it', 'USS000009'), story('rate it', 'USS000009'), story('share it')],
    });
    const pull = repo.openPullRequest({ branch: 'twice', files: { [PRD]: text } });
    const pushed = pull.head();

    const run = await act(pull.event());

    const line = text.split('\n').findIndex((each) => each.includes('rate it')) + 1;
    expect(run.exitCode).toBe(1);
    expect(pull.head()).toBe(pushed);
    expect(run.annotations).toContainEqual(
      expect.objectContaining({ level: 'error', title: 'DUPLICATE_ID', file: PRD, line }),
    );
    expect(repo.statuses(pushed)[0]?.state).toBe('failure');
    expect(summariesOn(pull)[0]).toContain(`/blob/${pushed}/${PRD}?plain=1#L${line}`);
    expect(summariesOn(pull)[0]).not.toContain('USS000012');
  });

  it.each([
    ['a fork', { fork: true }],
    ['Dependabot', { author: 'dependabot[bot]' }],
  ])('reports to %s with a patch that applies', async (_, origin) => {
    const { repo, act } = await hostedProject();
    const files = {
      ...adding(story('write ```code``` in a note')),
      'CLAUDE.md': claudeMd({ modules: ['Products', 'Orders', 'Gifts'] }),
    };
    const pull = repo.openPullRequest({ branch: 'returns', files, ...origin });
    const pushed = pull.head();

    const run = await act(pull.event(), repo.token(READ_ONLY));

    expect(run.exitCode).toBe(0);
    expect(pull.head()).toBe(pushed);
    expect(run.summary).toContain('git apply reqwright.patch');
    const folder = mkdtempSync(join(tmpdir(), 'reqwright-patch-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [path, text] of Object.entries({ ...shop(), ...files })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    execFileSync('git', ['apply'], { cwd: folder, input: /^(`{4})diff\n([\s\S]*?\n)\1$/m.exec(run.summary)?.[2] });
    expect(readFileSync(join(folder, PRD), 'utf8')).toMatch(/\[USS000009\] As a Buyer, I want to write[\s\S]*## Gifts/);
  });

  it('stays within every limit on a very large pull request', async () => {
    const { repo, act } = await hostedProject();
    const stories = Array.from(
      { length: 3000 },
      (_, index) => `Show the total of order ${index} with ${'its tax and '.repeat(20)}[USS999999].`,
    );
    const pull = repo.openPullRequest({ branch: 'large', files: adding(...stories) });

    const run = await act(pull.event());

    expect(run.exitCode).toBe(0);
    expect(run.annotations.filter(({ level }) => level === 'warning')).toHaveLength(10);
    expect(summariesOn(pull)[0]).toMatch(
      /^.*\n### ✅ Requirements check passed: 6000 warnings[\s\S]*3000 requirements added[\s\S]*…and \d+ more[\s\S]*<\/sub>\n$/,
    );
  });

  it('takes its configuration from the default branch, never from the pull request', async () => {
    const { repo, act } = await hostedProject({ ...shop(), [CONFIG]: 'failOn: warning\n' });
    repo.commit('release', { [CONFIG]: 'failOn: error\n' });
    const files = { 'CLAUDE.md': claudeMd({ dependsOn: ['Database', 'Cache'] }), [CONFIG]: 'ignore: [MISSING_DEP]\n' };

    for (const base of ['main', 'release']) {
      const pull = repo.openPullRequest({ branch: `cache-${base}`, base, files });
      expect((await act(pull.event())).exitCode).toBe(1);
      expect(repo.read(pull.head(), 'CLAUDE.md')).toContain('[TODO] MISSING_DEP');
    }
  });

  it('refuses pull_request_target', async () => {
    const { github, repo, act } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });

    const run = await act({ ...pull.event(), name: 'pull_request_target' });

    expect(run.exitCode).toBe(1);
    expect(run.annotations[0]?.message).toContain('not on pull_request_target');
    expect(github.requests).toEqual([]);
  });
});
