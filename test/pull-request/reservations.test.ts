import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GitObjects } from '../../src/github/objects.ts';
import { hostedProject, repliesOn, summariesOn } from '../support/github.ts';
import { adding, BROWSE, PAY, PRD, prd, shop, story } from '../support/shop.ts';

const STATE = 'reqwright/state';
const idsOf = (text = '') => text.match(/(?<=^- \[)USS\d+/gm) ?? [];

describe('reserving IDs', () => {
  it('leaves no duplicate when 20 pull requests are processed at once and merged in any order', {
    timeout: 600_000,
  }, async () => {
    const areas = Array.from({ length: 20 }, (_, index) => `Area ${index}`);
    const empty = Object.fromEntries(areas.map((name) => [name, []]));
    const { repo, act } = await hostedProject(shop(['Products', 'Orders', ...areas]));
    const pulls = areas.map((name, index) =>
      repo.openPullRequest({
        branch: `area-${index}`,
        files: { [PRD]: prd({ ...empty, [name]: [story(`open ${name}`), story(`close ${name}`)] }) },
      }),
    );

    const runs = await Promise.all(pulls.map((pull) => act(pull.event())));
    const [shuffled] = fc.sample(fc.shuffledSubarray(pulls, { minLength: pulls.length }), { seed: 20, numRuns: 1 });
    for (const pull of shuffled) pull.merge();

    expect(runs.map(({ exitCode, outputs }) => [exitCode, outputs.warnings])).toEqual(pulls.map(() => [0, '0']));
    const ids = idsOf(repo.read('main', PRD));
    expect([ids.length, new Set(ids).size]).toEqual([42, 42]);
  });

  it('keeps versioned JSON on an orphan branch', async () => {
    const { repo, handle } = await hostedProject();
    await handle(repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) }).event());

    expect(JSON.parse(repo.read(STATE, 'ids.json'))).toEqual({
      version: 1,
      pulls: { 1: { USS000009: expect.stringMatching(/^[\da-f]{12}$/) } },
    });
    expect(repo.git('rev-list', '--count', STATE).trim()).toBe('1');
  });

  it('gives a requirement its ID back after a force-push, however other pull requests have moved on', async () => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({
      branch: 'returns',
      files: adding(story('return an order'), story('cancel an order')),
    });
    await handle(pull.event());
    await handle(repo.openPullRequest({ branch: 'gifts', files: adding(story('send a gift')) }).event());
    pull.push(adding(story('print a label'), story('cancel an order'), story('return any order')));

    await handle(pull.event('synchronize'));

    expect(idsOf(repo.read(pull.head(), PRD)).slice(2)).toEqual(['USS000009', 'USS000012', 'USS000018']);
  });

  it('reserves IDs that were given locally', async () => {
    const { repo, handle } = await hostedProject();
    await handle(
      repo.openPullRequest({ branch: 'local', files: adding(story('return an order', 'USS000009')) }).event(),
    );
    const later = repo.openPullRequest({ branch: 'gifts', files: adding(story('send a gift')) });

    await handle(later.event());

    expect(repo.read(later.head(), PRD)).toContain(story('send a gift', 'USS000012'));
  });

  it("does not let a fork's high ID use up a prefix", async () => {
    const { repo, handle } = await hostedProject();
    const files = adding(story('return an order', 'USS000009'), story('have the last word', 'USS999999'));

    await handle(repo.openPullRequest({ branch: 'greedy', fork: true, files }).event());

    expect(Object.keys(JSON.parse(repo.read(STATE, 'ids.json')).pulls[1])).toEqual(['USS000009']);
  });

  it('does not take a commit that GitHub cannot find yet for an empty ledger', async () => {
    const { client } = await hostedProject();

    await expect(new GitObjects(client()).readFile('ids.json', 'a'.repeat(40))).rejects.toThrow(/No commit found/);
  });

  it('gives back a mistyped ID once it is corrected', async () => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'typo', files: adding(story('return an order', 'USS999999')) });
    await handle(pull.event());
    pull.push(adding(story('return an order', 'USS000009')));
    await handle(pull.event('synchronize'));

    expect(Object.keys(JSON.parse(repo.read(STATE, 'ids.json')).pulls[1])).toEqual(['USS000009']);
  });

  it.each([
    ['is protected', (repo) => repo.protect(STATE), /could not be written/],
    ['is from a later release', (repo) => repo.commit(STATE, { 'ids.json': '{"version":2}' }), /newer Reqwright/],
  ])('falls back to scanning, with a warning, when the state branch %s', async (_, spoil, expected) => {
    const { repo, handle } = await hostedProject();
    spoil(repo);
    const before = repo.branches().includes(STATE) && repo.head(STATE);
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });

    await handle(pull.event());

    expect(repo.read(pull.head(), PRD)).toContain('[USS000009]');
    expect(summariesOn(pull)[0]).toMatch(expected);
    expect(repo.branches().includes(STATE) && repo.head(STATE)).toBe(before);
  });
});

describe('a colliding ID', () => {
  const RETURN = story('return an order', 'USS000009');
  const COMPARE = story('compare products', 'USS000009');

  it('fails the pull request until /sync renumbers it and its own citations', async () => {
    const { repo, handle, say } = await hostedProject({ ...shop(), 'notes.md': 'USS000009 is an example.\n' });
    const files = {
      ...adding(RETURN, story('print a label for [USS000009], as for [USS000006]')),
      'notes.md': 'USS000009 is an example.\nReturns are USS000009.\n',
      'test/returns.sh': { executable: '# Covers USS000009, not USS0000091\n' },
    };
    const pull = repo.openPullRequest({ branch: 'returns', files });
    const pushed = pull.head();
    repo.commit('main', { [PRD]: prd({ Products: [BROWSE, COMPARE] }) });

    await handle(pull.event());
    expect([pull.head(), repo.statuses(pushed)[0]?.state]).toEqual([pushed, 'failure']);
    expect(summariesOn(pull)[0]).toContain('ID_COLLISION');
    await say(pull, '/sync');

    expect(repo.read(pull.head(), PRD)).toBe(
      adding(
        story('return an order', 'USS000012'),
        story('print a label for [USS000012], as for [USS000006]', 'USS000015'),
      )[PRD],
    );
    expect(repo.read(pull.head(), 'notes.md')).toBe('USS000009 is an example.\nReturns are USS000012.\n');
    expect(repo.read(pull.head(), 'test/returns.sh')).toBe('# Covers USS000012, not USS0000091\n');
    expect(repliesOn(pull)[0]).toContain('renumber USS000009 to USS000012');
    expect(repo.statuses(pull.head())[0]?.state).toBe('success');
  });

  it("is renumbered on the branch's side after the base was merged in", async () => {
    const cites = story('sort the comparison of [USS000009]', 'USS000012');
    const { repo, handle, say } = await hostedProject({ ...shop(), [PRD]: prd({ Orders: [PAY, COMPARE, cites] }) });
    const pull = repo.openPullRequest({
      branch: 'returns',
      files: { [PRD]: prd({ Orders: [PAY, RETURN, COMPARE, cites] }) },
    });

    const { review } = await handle(pull.event());
    expect(review?.findings.map(({ code }) => code)).toEqual(['ID_COLLISION']);
    await say(pull, '/sync');

    expect(repo.read(pull.head(), PRD)).toBe(
      prd({ Orders: [PAY, story('return an order', 'USS000015'), COMPARE, cites] }),
    );
  });

  it("stays in the base's lines that the branch only reworded", async () => {
    const cites = (verb: string) => story(`${verb} the comparison of [USS000009]`, 'USS000012');
    const base = { [PRD]: prd({ Orders: [PAY, COMPARE, cites('sort')] }), 'notes.md': 'Comparing is USS000009\n' };
    const { repo, say } = await hostedProject({ ...shop(), ...base });
    const branch = (id: string) => ({
      [PRD]: prd({ Orders: [PAY, story('return an order', id), COMPARE, cites('filter')] }),
      'notes.md': `Comparing is USS000009.\nFor returns, see ${id}.\n`,
    });
    const pull = repo.openPullRequest({ branch: 'returns', files: branch('USS000009') });

    await say(pull, '/sync');

    for (const [path, text] of Object.entries(branch('USS000015'))) expect(repo.read(pull.head(), path)).toBe(text);
  });

  it('is found between two open pull requests, and only the later one gives way', async () => {
    const { repo, handle, say } = await hostedProject();
    const first = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    const second = repo.openPullRequest({ branch: 'compare', files: adding(COMPARE) });
    for (const pull of [first, second, first]) await handle(pull.event());

    expect([first, second].map((pull) => repo.statuses(pull.head())[0]?.state)).toEqual(['success', 'failure']);
    expect(summariesOn(second)[0]).toContain('reserved by pull request 1');
    await say(second, '/sync');

    expect(idsOf(repo.read(second.head(), PRD)).at(-1)).toBe('USS000012');
  });

  it('passes from a closed pull request, which then gives way if it is reopened', async () => {
    const { repo, handle } = await hostedProject();
    const first = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    await handle(first.event());
    first.close();
    const second = repo.openPullRequest({ branch: 'compare', files: adding(COMPARE) });

    expect((await handle(second.event())).review?.ok).toBe(true);
    first.reopen();
    expect((await handle(first.event('reopened'))).review?.ok).toBe(false);
  });

  it('is none when a stacked or squashed pull request has the same requirement', async () => {
    const { repo, handle } = await hostedProject();
    const first = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    await handle(first.event());
    const stacked = repo.openPullRequest({ branch: 'labels', files: adding(RETURN, story('print a label')) });

    expect((await handle(stacked.event())).review?.findings).toEqual([]);
    repo.commit('main', adding(RETURN));
    expect((await handle(stacked.event('synchronize'))).review?.findings).toEqual([]);
  });
});
