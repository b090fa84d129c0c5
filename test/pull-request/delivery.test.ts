import { describe, expect, it } from 'vitest';
import { hostedProject, repliesOn, summariesOn } from '../support/github.ts';
import { adding, CONFIG, PRD, shop, story } from '../support/shop.ts';

const RETURN = story('return an order');
const isCommitFor = (subject: string) => (request: { route: string; body: unknown }) =>
  request.route.endsWith('/git/commits') && (request.body as { message: string }).message.startsWith(subject);

describe("committing to the pull request's branch", () => {
  it('costs 20 requests for a new story', async () => {
    const { github, repo, handle } = await hostedProject();
    await handle(repo.openPullRequest({ branch: 'gifts', files: adding(story('send a gift')) }).event());
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    github.clearRequests();

    await handle(pull.event());

    expect(repo.read(pull.head(), PRD)).toContain('[USS000012]');
    expect(summariesOn(pull)).toHaveLength(1);
    expect(github.requests).toHaveLength(20);
  });

  it.each([
    ['before the commit is made', isCommitFor('Sync')],
    ['just before the ref is updated', ({ method, path }) => method === 'PATCH' && path.endsWith('heads/returns')],
  ])('does not lose a push that lands %s', async (_, isMoment) => {
    const { github, repo, act, commitsSince } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    let pushed = '';
    github.intercept((request) => {
      if (!pushed && isMoment(request)) pushed = repo.commit('returns', adding(story('cancel an order'), RETURN));
      return undefined;
    });

    await act(pull.event());

    expect(commitsSince(pushed, pull.head())).toHaveLength(1);
    expect(repo.read(pull.head(), PRD)).toBe(
      adding(story('cancel an order', 'USS000012'), story('return an order', 'USS000009'))[PRD],
    );
    expect(repo.statuses(pull.head())[0]?.state).toBe('success');
  });

  it('does not bring back a commit that was dropped meanwhile', async () => {
    const { github, repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    const kept = pull.head();
    pull.push({ 'password.txt': 'oops\n' });
    const stop = github.intercept((request) => {
      if (!isCommitFor('Sync')(request)) return undefined;
      repo.git('update-ref', 'refs/heads/returns', kept);
      stop();
    });

    await handle(pull.event());

    expect(repo.git('rev-parse', 'returns^').trim()).toBe(kept);
  });

  it('keeps the encoding and mode of a file', async () => {
    const { repo, handle } = await hostedProject({ ...shop(), 'CLAUDE.md': { executable: shop()['CLAUDE.md'] } });
    const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const files = {
      [PRD]: utf16(adding(RETURN)[PRD]),
      'CLAUDE.md': { executable: shop()['CLAUDE.md'].replace('  - Database', '  - Cache') },
    };
    const pull = repo.openPullRequest({ branch: 'returns', files });

    await handle(pull.event());

    expect(repo.readBytes(pull.head(), PRD)).toEqual(utf16(adding(story('return an order', 'USS000009'))[PRD]));
    expect(repo.read(pull.head(), 'CLAUDE.md')).toContain('[TODO]');
    expect(repo.git('ls-tree', pull.head(), 'CLAUDE.md')).toMatch(/^100755/);
  });

  it.each([false, true])('names the setting when the branch is protected (ruleset: %s)', async (ruleset) => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    repo.protect('returns', { ruleset });

    await handle(pull.event());

    expect(summariesOn(pull)[0]).toMatch(/is protected .*commitTo: side-branch[\s\S]*```diff/);
  });

  it('names the permission that the token lacks', async () => {
    const { repo, handle, warnings } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });

    await handle(pull.event(), repo.token({ contents: 'read', 'pull-requests': 'write' }));

    expect(summariesOn(pull)[0]).toMatch(/may not commit .*contents: write/);
    expect(warnings).toEqual([expect.stringContaining('statuses: write')]);
  });

  it('never writes the default branch, or a closed pull request', async () => {
    const { repo, handle } = await hostedProject();
    repo.commit('release', { 'version.txt': '1\n' });
    const main = repo.commit('main', adding(RETURN));
    const promotion = repo.openPullRequest({ branch: 'main', base: 'release' });
    const closed = repo.openPullRequest({ branch: 'late', files: adding(RETURN, story('cancel an order')) });
    const [event, pushed] = [closed.event(), closed.head()];
    closed.close();

    await handle(promotion.event());
    await handle(event);

    expect([repo.head('main'), repo.head('late')]).toEqual([main, pushed]);
    expect(summariesOn(promotion)[0]).toContain('commitTo: side-branch');
  });

  it('does not commit on top of its own push, whatever the plan says', async () => {
    const { repo, handle } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    const head = repo.commit('returns', { 'note.txt': '1\n' }, { message: 'Sync\n\nReqwright-Trigger: push' });
    const { name, payload } = pull.event('synchronize');

    await handle({ name, payload: { ...payload, sender: { login: 'reqwright[bot]', type: 'Bot' } } });
    expect(pull.head()).toBe(head);

    // A person who amends our commit keeps its message.
    await handle({ name, payload });
    expect(repo.read(pull.head(), PRD)).toContain('[USS000009]');
  });
});

describe('commitTo: nowhere', () => {
  it('shows the patch', async () => {
    const { repo, handle } = await hostedProject({ ...shop(), [CONFIG]: 'commitTo: nowhere\n' });
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    const pushed = pull.head();

    await handle(pull.event());

    expect(pull.head()).toBe(pushed);
    expect(summariesOn(pull)[0]).toContain(`+- ${story('return an order', 'USS000009')}`);
    expect(repo.statuses(pushed)[0]).toMatchObject({
      state: 'success',
      description: expect.stringContaining('pending'),
    });
  });
});

describe('commitTo: side-branch', () => {
  async function proposed() {
    const project = await hostedProject({ ...shop(), [CONFIG]: 'commitTo: side-branch\n' });
    const pull = project.repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });
    const pushed = pull.head();
    await project.handle(pull.event());
    return { ...project, pull, pushed, side: project.repo.pulls()[1] };
  }

  it('opens one pull request into the branch, however often it runs', async () => {
    const { repo, handle, pull, pushed, side, commitsSince } = await proposed();
    await handle(pull.event('synchronize'));
    await handle(side.event());

    expect(pull.head()).toBe(pushed);
    expect(repo.pulls()).toHaveLength(2);
    expect(side).toMatchObject({ branch: 'reqwright/pr-1', base: 'returns' });
    expect(commitsSince(pushed, side.head())).toHaveLength(1);
    expect(summariesOn(pull)).toEqual([expect.stringContaining('The changes wait in [pull request 2]')]);
    expect([side.comments(), repo.statuses(side.head())[0]?.state]).toEqual([[], 'success']);
  });

  it('follows a push without forcing, and then merges cleanly', async () => {
    const { repo, handle, pull, side } = await proposed();
    pull.push(adding(story('cancel an order'), RETURN));
    await handle(pull.event('synchronize'));

    side.merge();
    await handle(pull.event('synchronize'));

    expect(repo.read(pull.head(), PRD)).toBe(
      adding(story('cancel an order', 'USS000012'), story('return an order', 'USS000009'))[PRD],
    );
    expect(summariesOn(pull)[0]).not.toContain('The changes wait');
    expect(repo.pulls()).toHaveLength(2);
  });

  it('closes its pull request when nothing is left to do', async () => {
    const { handle, pull, side } = await proposed();
    pull.push(adding(story('return an order', 'USS000009')));

    await handle(pull.event('synchronize'));

    expect(side.state).toBe('closed');
  });

  it("does not undo a person's commit on the side branch", async () => {
    const { repo, handle, pull } = await proposed();
    const theirs = repo.commit('reqwright/pr-1', { 'note.txt': 'mine\n' });
    pull.push(adding(RETURN, story('cancel an order')));

    await handle(pull.event('synchronize'));

    expect(repo.head('reqwright/pr-1')).toBe(theirs);
    expect(summariesOn(pull)[0]).toContain('Someone has pushed');
  });

  it('names the repository setting that forbids its pull request, on every run', async () => {
    const { repo, handle, say } = await hostedProject({ ...shop(), [CONFIG]: 'commitTo: side-branch\n' });
    repo.allowActionsToCreatePullRequests = false;
    const pull = repo.openPullRequest({ branch: 'returns', files: adding(RETURN) });

    await handle(pull.event());
    expect(summariesOn(pull)[0]).toContain('Allow GitHub Actions to create and approve pull requests');
    await say(pull, '/sync');

    expect(repliesOn(pull)[0]).toContain('Allow GitHub Actions to create and approve pull requests');
  });
});
