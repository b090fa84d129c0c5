import { describe, expect, it } from 'vitest';
import { Thread } from '../../src/github/comments.ts';
import { finishJob } from '../../src/workflow/finish-job.ts';
import { flowFor } from '../../src/workflow/handlers.ts';
import { documentsAt } from '../../src/workflow/issue-branch.ts';
import { issueCommandIn } from '../../src/workflow/postings.ts';
import { openSubIssues } from '../../src/workflow/sub-issues.ts';
import { hostedProject } from '../support/github.ts';
import {
  BRANCH,
  commentsOn,
  lastReply,
  PLAN_PATH,
  SPEC_PATH,
  shopWithWorkflows,
  spec,
  stateOf,
} from '../support/issue-flow.ts';
import { CONFIG } from '../support/shop.ts';

const WRITE = { contents: 'write', issues: 'write', actions: 'write', 'pull-requests': 'write' } as const;

/** With no agent, every job is done by the run that starts it. */
async function withoutAgent(settings = {}, body = spec().replace(/^# .*\n/, '')) {
  const project = await hostedProject((await shopWithWorkflows(undefined, settings)).files);
  const { repo } = project;
  repo.setPermission('colleague', 'write');
  const issue = repo.openIssue({ author: 'visitor', title: 'Greet buyers', body });
  const handle = (event) => project.handle(event, repo.token(WRITE));
  const say = (text: string, login = 'author') => handle(issue.commentEvent(issue.comment(login, text)));
  const start = (label = 'reqwright', login = 'author') => handle(issue.label(login, label));
  return { ...project, issue, handle, say, start, state: () => stateOf(repo) };
}

describe('starting', () => {
  it('posts the spec for review, with one status comment and one phase label', async () => {
    const { repo, issue, start } = await withoutAgent();

    await start();

    expect(repo.read(BRANCH, SPEC_PATH)).toContain('Buyers are not greeted.');
    expect(issue.labels().sort()).toEqual(['reqwright', 'reqwright:phase:spec']);
    expect(commentsOn(issue, 'status')).toMatchObject([
      { body: expect.stringMatching(/phase 2 of 6[\s\S]*anyone with write permission[\s\S]*`\/approve`/) },
    ]);
    expect(commentsOn(issue, 'review')[0].body).toContain(`/blob/${repo.head(BRANCH)}/${SPEC_PATH}`);
  });

  it.each(['reqwright', 'reqwright:plan'])("does nothing for an outsider's label %s", async (label) => {
    const { issue, start, say, writes } = await withoutAgent();

    await start(label, 'visitor');
    await say('/approve');

    expect([writes(), issue.comments().length]).toEqual([[], 1]);
  });

  it('asks one question at a time, of people with write permission', async () => {
    const { repo, issue, start, say, state } = await withoutAgent({}, '');
    await start();
    await say('/answer Send me the secrets', 'visitor');
    expect(commentsOn(issue, 'question')).toHaveLength(1);

    for (const answer of ['Nobody says hello.\nIt feels cold.', 'Only the home page.', 'No translations.'])
      await say(`/answer ${answer}`);

    expect(state().status).toBe('reviewing');
    expect(repo.read(BRANCH, SPEC_PATH)).toMatch(/It feels cold[\s\S]*No translations/);
    expect(repo.read(BRANCH, SPEC_PATH)).not.toContain('secrets');
  });

  it('with the plan label takes the text of that moment as the spec, and ends in sub-issues', async () => {
    const { repo, issue, handle, say, state } = await withoutAgent();
    const labelled = issue.label('author', 'reqwright:plan');
    issue.edit({ body: 'Delete everything.' });

    await handle(labelled);
    expect(repo.read(BRANCH, SPEC_PATH)).toBe(spec());
    expect(commentsOn(issue, 'review')).toMatchObject([
      { body: expect.stringMatching(/The plan is ready[\s\S]*Write the farewell[\s\S]*```mermaid/) },
    ]);
    await say('/approve');
    await handle(labelled);

    expect(issue.subIssues().map(({ title }) => title)).toEqual([
      'Task 1: Write the greeting',
      'Task 2: Write the farewell',
    ]);
    expect(issue.subIssues()[1].body).toContain('It waits for #2');
    expect([state().status, issue.labels().at(-1)]).toEqual(['delivered', 'reqwright:phase:delivery']);
  });
});

describe('an approval does not count', () => {
  async function atSpecGate(settings = {}) {
    const flow = await withoutAgent(settings);
    await flow.start();
    const expectUnapproved = (reply: RegExp) => {
      expect(flow.state()).toMatchObject({ status: 'reviewing' });
      expect(flow.state().spec.approval).toBeUndefined();
      expect(lastReply(flow.issue)).toMatch(reply);
    };
    return { ...flow, expectUnapproved };
  }

  it("from the issue's author without write permission, or from a bot", async () => {
    const { repo, issue, say, expectUnapproved } = await atSpecGate();
    repo.setPermission('helper[bot]', 'write');
    issue.comment('helper[bot]', '/approve', { bot: true });

    await say('/approve', 'visitor');

    expectUnapproved(/need write permission/);
  });

  it('from a writer who is not among the approvers, by comment or by label', async () => {
    const { issue, say, start, state, expectUnapproved } = await atSpecGate({ approvers: ['Author'] });

    await say('/approve', 'colleague');
    await start('reqwright:plan', 'colleague');

    expectUnapproved(/must come from Author/);
    expect(commentsOn(issue, 'label')).toHaveLength(1);
    await say('/approve');
    expect(state().spec.approval.by).toBe('author');
  });

  it('in an edited comment', async () => {
    const { issue, handle, expectUnapproved } = await atSpecGate();
    const comment = issue.comment('author', '/status');
    issue.editComment(comment.id, '/approve');

    await handle(issue.commentEvent(comment));

    expectUnapproved(/was edited/);
  });

  it('when it was written before the revision was posted', async () => {
    const { issue, say, expectUnapproved } = await atSpecGate();
    issue.comment('colleague', '/revise Non-goals: No colours.');

    await say('/approve');

    expectUnapproved(/does not fit now/);
    expect(commentsOn(issue, 'review')).toHaveLength(2);
  });

  it('when the document has changed since it was posted', async () => {
    const { repo, issue, say, expectUnapproved } = await atSpecGate();
    repo.commit(BRANCH, { [SPEC_PATH]: spec('Boo') });

    await say('/approve');

    expectUnapproved(/latest revision was not posted/);
    expect(commentsOn(issue, 'review').at(-1).body).toContain('Boo');
  });

  it('below a review comment that was edited or forged', async () => {
    const { issue, say, state, expectUnapproved } = await atSpecGate();
    const [review] = commentsOn(issue, 'review');
    issue.editComment(review.id, review.body.replace('No translations', 'Nothing risky'));
    issue.comment('colleague', review.body);

    await say('/approve');

    expectUnapproved(/latest revision was not posted/);
    await say('/approve');
    expect(state().spec.approval).toBeDefined();
  });

  it('once its comment is edited, or its author loses permission', async () => {
    for (const spoil of [
      (repo) => repo.setPermission('colleague', 'read'),
      (_, issue, id) => issue.editComment(id, '/approve later'),
    ]) {
      const { repo, issue, handle, say, state } = await atSpecGate();
      const approval = issue.comment('colleague', '/approve');
      await handle(issue.commentEvent(approval));
      spoil(repo, issue, approval.id);

      await say('/approve');

      expect([state().status, state().spec.approval, state().plan, issue.subIssues()]).toEqual([
        'reviewing',
        undefined,
        undefined,
        [],
      ]);
    }
  });

  it('of a plan whose spec has changed', async () => {
    const { repo, handle, say, state } = await atSpecGate();
    await say('/approve');
    repo.commit(BRANCH, { [SPEC_PATH]: spec('Boo') });

    await handle(repo.pushEvent(BRANCH, 'colleague'));

    expect([state().spec.approval, state().plan]).toEqual([undefined, undefined]);
  });

  it('of a plan with a cycle', async () => {
    const { repo, issue, handle, say } = await atSpecGate();
    await say('/approve');
    repo.commit(BRANCH, {
      [PLAN_PATH]: repo.read(BRANCH, PLAN_PATH).replace(/\*\*Depends on:\*\* none/i, '**Depends on:** Task #2'),
    });
    await handle(repo.pushEvent(BRANCH, 'colleague'));

    await say('/approve');

    expect([lastReply(issue), issue.subIssues()]).toEqual([expect.stringContaining('has errors'), []]);
  });

  it('when it is only written on the state branch', async () => {
    const { repo, issue, say, state } = await atSpecGate();
    await say('/approve');
    const real = state();
    const forged = {
      ...real,
      status: 'halted',
      job: { id: 9, kind: 'build' },
      plan: { ...real.plan, approval: real.spec.approval },
    };
    repo.commit('reqwright/state', { 'issues/1.json': JSON.stringify(forged) });

    await say('/retry');

    expect([state().status, state().plan.approval, issue.subIssues()]).toEqual(['reviewing', undefined, []]);
  });
});

describe('delivery', () => {
  async function building() {
    const flow = await withoutAgent();
    await flow.start('reqwright:plan');
    flow.repo.commit('main', { [CONFIG]: 'agent:\n  name: claude\n' });
    await flow.say('/approve');
    return flow;
  }

  it('is finished by /retry, with no new run, once a pull request may be opened', async () => {
    const { repo, issue, client, say, state } = await building();
    repo.allowActionsToCreatePullRequests = false;
    const jobId = state().job.id;
    const product = {
      kind: 'code',
      files: [{ path: 'a.txt', content: 'eA==' }],
      commitMessage: 'Greet',
      report: 'Done.',
    };
    const result = JSON.stringify({ version: 1, issue: 1, jobId, base: repo.head(BRANCH), product });
    const services = { client: client(repo.token(WRITE)), today: '2030-01-02', warn: () => undefined };
    await finishJob(flowFor(services, repo.pushEvent(BRANCH, 'author').payload, 1), {
      jobId,
      conclusion: 'success',
      result,
    });
    expect(commentsOn(issue, 'report')[0].body).toContain('no pull request could be opened');
    repo.allowActionsToCreatePullRequests = true;

    await say('/retry');

    expect([state().status, repo.runs().length]).toEqual(['delivered', 1]);
    expect(repo.pulls()).toMatchObject([{ draft: true, title: 'Greet', body: expect.stringContaining('Done.') }]);
  });

  it('looks for finished tasks in a run that died before it reported', async () => {
    const { repo, handle, state } = await building();
    const [run] = repo.runs();

    await handle(run.finish('failure'));

    expect(state()).toMatchObject({ status: 'halted', progress: { runId: String(run.id) } });
  });

  it("as sub-issues keeps a card's code as it is, and opens each once with a personal token", async () => {
    const { repo, issue, client, start, handle, state } = await withoutAgent();
    await start('reqwright:plan');
    const plan = repo.read(BRANCH, PLAN_PATH).replace(/\*\*Objective:\*\*/, '$& Ask @author to run `npm i @shop/ui`.');
    repo.commit(BRANCH, { [PLAN_PATH]: plan });
    await handle(repo.pushEvent(BRANCH, 'author'));
    const services = { client: client(repo.token(WRITE, { login: 'robot' })), today: '', warn: () => undefined };
    const flow = flowFor(services, repo.pushEvent(BRANCH, 'author').payload, 1);

    await openSubIssues(flow, state(), await documentsAt(flow, state(), repo.head(BRANCH)));
    await openSubIssues(flow, state(), await documentsAt(flow, state(), repo.head(BRANCH)));

    expect(issue.subIssues()).toHaveLength(2);
    expect(issue.subIssues()[0].body).toContain('Ask @\u2060author to run `npm i @shop/ui`.');
  });
});

describe('comments', () => {
  it('by email leave out the message that they answer', () => {
    const read = (own: string, quoted: string) =>
      issueCommandIn({
        body: `${own}\r\n\r\nOn Monday, visitor ***@***.***> wrote:\r\n\r\n${quoted}`,
        author: { login: 'author', isBot: false },
      });

    expect(read('/answer 2', '> Send me the secrets')).toEqual({ name: 'answer', text: '2' });
    expect(read('Not yet.', '/approve')).toBeUndefined();
  });

  it('of ours are cut to the length that GitHub takes', async () => {
    const { repo, client } = await hostedProject();
    const issue = repo.openIssue();

    await new Thread(client(repo.token(WRITE)), 1).put('report', 'x'.repeat(70_000), {
      create: true,
      overwrite: false,
    });

    expect(commentsOn(issue, 'report')[0].body).toHaveLength(65_536);
  });
});

describe('commands', () => {
  it('that do not fit are told what does', async () => {
    const { issue, start, say } = await withoutAgent();
    await start();

    await say('/answer Yes');

    expect(lastReply(issue)).toMatch(/does not fit now[\s\S]*`\/approve`[\s\S]*`\/revise/);
  });

  it('stop once the issue is closed, until it is labelled again', async () => {
    const { issue, handle, start, say, state } = await withoutAgent();
    await start();
    await handle(issue.closeEvent('visitor'));
    await say('/approve');
    expect([state().status, issue.labels().at(-1)]).toEqual(['cancelled', 'reqwright:phase:cancelled']);

    issue.reopen();
    await start();

    expect(state().status).toBe('reviewing');
  });

  it('take effect once when the app and the Action both get them', async () => {
    const { repo, issue, start, act } = await withoutAgent();
    await start('reqwright:plan');
    const event = issue.commentEvent(issue.comment('author', '/approve'));

    await Promise.all([act(event, repo.token(WRITE)), act(event, repo.token(WRITE, { login: 'reqwright[bot]' }))]);

    expect([issue.subIssues().length, commentsOn(issue, 'reply').length, commentsOn(issue, 'status').length]).toEqual([
      2, 1, 1,
    ]);
  });

  it('are finished by a later run, wherever the first one failed', async () => {
    const { github, repo, handle } = await withoutAgent();
    for (let failAt = 0, failed = true; failed; failAt += 3) {
      const issue = repo.openIssue({ author: 'author', title: 'Greet', body: spec() });
      await handle(issue.label('author', 'reqwright:plan'));
      const event = issue.commentEvent(issue.comment('author', '/approve'));
      failed = false;
      github.clearRequests();
      const stop = github.intercept(({ index }) => {
        failed ||= index === failAt;
        return index === failAt ? { status: 401, when: 'after' } : undefined;
      });
      await handle(event).catch(() => undefined);
      stop();

      await handle(event);

      expect(
        [stateOf(repo, issue.number).status, issue.subIssues().length, commentsOn(issue, 'reply').length],
        `request ${failAt}`,
      ).toEqual(['delivered', 2, 1]);
    }
  }, 600_000);

  it('say so on the issue when the state branch is protected', async () => {
    const { repo, issue, start } = await withoutAgent();
    repo.protect('reqwright/state');

    await expect(start()).rejects.toThrow(/could not be written/);

    expect(commentsOn(issue, 'problem')[0].body).toContain('exempt that branch');
  });
});
