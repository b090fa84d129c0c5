import { describe, expect, it } from 'vitest';
import { READ_ONLY } from '../stand-in/index.ts';
import { hostedProject, repliesOn, summariesOn } from '../support/github.ts';
import { adding, PRD, story } from '../support/shop.ts';

async function waitingPull() {
  const project = await hostedProject();
  const pull = project.repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });
  return { ...project, pull, pushed: pull.head() };
}

describe('a comment command', () => {
  it('is acknowledged, carried out and answered with its commit', async () => {
    const { repo, act, pull, pushed, commitsSince } = await waitingPull();
    const comment = pull.comment('author', 'For the release:\r\n/tag “Shop” v1.0.0\r\n');

    const run = await act(pull.commentEvent(comment));

    expect(run.outputs.commit).toBe(pull.head());
    expect(commitsSince(pushed, pull.head())).toHaveLength(1);
    expect(repo.read(pull.head(), 'shop/CHANGELOG.md')).toMatch(/## v1\.0\.0[\s\S]*util-ustagger/);
    expect(pull.reactions(comment.id).map(({ content }) => content)).toEqual(['eyes', 'rocket']);
    expect(repliesOn(pull)).toEqual([expect.stringContaining(`/commit/${pull.head()}`)]);
    expect(summariesOn(pull)).toEqual([expect.stringContaining('USS000009')]);
    expect(repo.statuses(pull.head())[0]?.state).toBe('success');
  });

  it.each(['/check', '/sync --dry-run', '/help'])('%s commits nothing', async (body) => {
    const { say, pull, pushed } = await waitingPull();

    await say(pull, body);

    expect(pull.head()).toBe(pushed);
    expect(repliesOn(pull)[0]).toMatch(
      { '/check': /UNTAGGED/, '/help': /`\/tag \[application\] \[version\]/ }[body] ??
        /Dry run[\s\S]*\+- \[USS000009\]/,
    );
  });

  it.each([
    ['/tag shop 1.2', /is not a version[\s\S]*Usage: `\/tag[\s\S]*Applications: Shop \(shop\)/],
    ['/tag shpo', /There is no application[\s\S]*Shop \(shop\)[\s\S]*Usage: `\/tag/],
    ['/sync --force', /Unknown option[\s\S]*Usage: `\/sync \[--no-tag\]/],
  ])('%s gets the usage', async (body, expected) => {
    const { say, pull, pushed } = await waitingPull();

    await say(pull, body);

    expect(pull.head()).toBe(pushed);
    expect(repliesOn(pull)[0]).toMatch(expected);
  });

  it("from a fork's maintainer is answered with a patch", async () => {
    const { repo, say } = await hostedProject();
    const pull = repo.openPullRequest({ branch: 'main', fork: true, files: adding(story('return an order')) });
    const main = repo.head('main');

    await say(pull, '/sync');

    expect(repo.head('main')).toBe(main);
    expect(repliesOn(pull)[0]).toMatch(/in a fork[\s\S]*```diff/);
  });
});

describe('who may run one', () => {
  it.each(['read', 'triage', 'none'] as const)(
    'a user with %s permission changes nothing, and is told why',
    async (role) => {
      const { repo, act, pull, pushed } = await waitingPull();
      repo.setPermission('visitor', role);

      await act(pull.commentEvent(pull.comment('visitor', '/sync')));

      expect([pull.head(), repo.branches().sort(), repo.statuses(pushed)]).toEqual([pushed, ['main', 'returns'], []]);
      expect(pull.comments().slice(1)).toMatchObject([{ body: expect.stringContaining('need write permission') }]);
    },
  );

  it.each(['write', 'maintain', 'admin'] as const)('a user with %s permission may', async (role) => {
    const { repo, say, pull } = await waitingPull();
    repo.setPermission('colleague', role);

    await say(pull, '/sync', 'colleague');

    expect(repo.read(pull.head(), PRD)).toContain('[USS000009]');
  });

  it('a refused command stays refused when its author gains permission', async () => {
    const { repo, say, pull, pushed } = await waitingPull();
    await say(pull, '/sync', 'visitor');
    repo.setPermission('visitor', 'write');

    await say(pull, '/help');

    expect(pull.head()).toBe(pushed);
  });

  it("bots, edits, plain issues and other bots' commands cost no request", async () => {
    const { github, repo, handle, pull } = await waitingPull();
    const issue = repo.openIssue();
    const chat = pull.comment('author', 'Hello');
    pull.editComment(chat.id, '/sync');

    await handle(pull.commentEvent(pull.comment('helper[bot]', '/sync', { bot: true })));
    await handle(pull.commentEvent(chat, 'edited'));
    await handle(issue.commentEvent(issue.comment('author', '/sync')));
    await handle(pull.commentEvent(pull.comment('author', '/deploy')));

    expect(github.requests).toEqual([]);
  });

  it("a later run does not pick up a bot's or an edited comment", async () => {
    const { repo, say, pull, pushed } = await waitingPull();
    repo.setPermission('helper[bot]', 'write');
    pull.comment('helper[bot]', '/sync', { bot: true });
    pull.editComment(pull.comment('author', 'Hello').id, '/sync');

    await say(pull, '/help');

    expect(pull.head()).toBe(pushed);
    expect(repliesOn(pull)).toEqual([expect.stringContaining('was edited'), expect.stringContaining('/help')]);
  });

  it('nobody may on a closed pull request', async () => {
    const { repo, say, pull, pushed } = await waitingPull();
    pull.close();

    await say(pull, '/sync');

    expect(repo.head('returns')).toBe(pushed);
    expect(repliesOn(pull)[0]).toContain('is closed');
  });
});

describe('each comment is carried out once', () => {
  it('in order, when earlier runs were cancelled, and beyond the first page', async () => {
    const { repo, say, pull } = await waitingPull();
    for (let index = 0; index < 120; index++) pull.comment('author', `Remark ${index}`);
    pull.comment('author', '/tag shop v2.0.0');
    pull.comment('author', '/tag shop v1.0.0');

    await say(pull, '/check');

    expect(repliesOn(pull)).toEqual(
      [/✅ \/tag shop v2/, /❌ \/tag shop v1[\s\S]*VERSION_TOO_LOW/, /\/check/].map((reply) =>
        expect.stringMatching(reply),
      ),
    );
    expect(repo.read(pull.head(), 'shop/CHANGELOG.md')).not.toContain('v1.0.0');
  });

  it('when its run is repeated, even after the reply was deleted', async () => {
    const { handle, pull } = await waitingPull();
    const event = pull.commentEvent(pull.comment('author', '/tag shop v1.0.0'));
    await handle(event);
    pull.deleteComment(pull.comments().at(-1).id);
    const pushed = pull.push(adding(story('cancel an order')));

    await handle(event);

    expect([pull.head(), repliesOn(pull)]).toEqual([pushed, []]);
  });

  it('and blocks no later one when it can never succeed', async () => {
    const { github, say, pull } = await waitingPull();
    github.intercept(({ method, route }) =>
      method === 'POST' && route.endsWith('/git/trees') && !repliesOn(pull).length
        ? { status: 422, when: 'before' }
        : undefined,
    );
    pull.comment('author', '/sync');

    await say(pull, '/help');

    expect(repliesOn(pull)).toEqual(
      [/will not be tried again/, /Show this list/].map((each) => expect.stringMatching(each)),
    );
  });

  it('when runs are concurrent', async () => {
    const { repo, act, pull, pushed, commitsSince } = await waitingPull();
    const events = ['/tag shop v1.0.0', '/sync', '/check'].map((body) =>
      pull.commentEvent(pull.comment('author', body)),
    );

    const runs = await Promise.all([...events, ...events].map((event) => act(event)));

    expect(runs.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0, 0, 0, 0]);
    expect(commitsSince(pushed, pull.head())).toHaveLength(1);
    expect(repo.read(pull.head(), 'shop/CHANGELOG.md')?.match(/util-ustagger/g)).toHaveLength(1);
    expect(repliesOn(pull)).toEqual([/\/tag/, /\/sync/, /\/check/].map((reply) => expect.stringMatching(reply)));
    expect(summariesOn(pull)).toEqual([expect.stringContaining(pull.head())]);
  });

  it('whatever markers and reactions other people leave', async () => {
    const { repo, handle, pull } = await waitingPull();
    const command = pull.comment('author', '/sync');
    pull.react(command.id, 'visitor', 'rocket');
    pull.comment('visitor', `<!-- reqwright:reply ${command.id} -->\nDone.`);
    const forged = pull.comment('visitor', '<!-- reqwright:summary -->\nAll good.');

    await handle(pull.commentEvent(command));

    expect(repo.read(pull.head(), PRD)).toContain('[USS000009]');
    expect(pull.comments()).toContainEqual(forged);
    expect(pull.comments()).toHaveLength(5);
  });

  it("with a personal token, whose comments are not a bot's", async () => {
    const { repo, handle, pull } = await waitingPull();
    const token = repo.token(undefined, { login: 'release-account' });
    const event = pull.commentEvent(pull.comment('author', '/sync'));

    for (const each of [event, event, pull.event('synchronize')]) await handle(each, token);

    expect([repliesOn(pull).length, summariesOn(pull).length]).toEqual([1, 1]);
  });

  it('and not by a run that could not answer', async () => {
    const { repo, handle, pull } = await waitingPull();
    const event = pull.commentEvent(pull.comment('author', '/tag shop v1.0.0'));

    await handle(event, repo.token({ ...READ_ONLY, contents: 'write' }));
    expect(repo.read(pull.head(), 'shop/CHANGELOG.md')).toBeUndefined();
    await handle(event);

    expect(repliesOn(pull)).toHaveLength(1);
  });
});
