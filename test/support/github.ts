import { Octokit } from '@octokit/core';
import { onTestFinished } from 'vitest';
import { type EventName, routeEvent } from '../../src/events/route-event.ts';
import { GitHubClient } from '../../src/github/client.ts';
import { type Files, type PullRequest, runAction, startGitHub, type WorkflowEvent } from '../stand-in/index.ts';
import { shop } from './shop.ts';

/** A stand-in with one repository, closed when the test ends. */
export async function hostedProject(files: Files = shop(), options: { treeLimit?: number } = {}) {
  const github = await startGitHub(options);
  onTestFinished(() => github.close());
  const repo = github.createRepository({ files });
  const sleeps: number[] = [];
  const warnings: string[] = [];

  const client = (token = repo.token()) =>
    new GitHubClient(
      new Octokit({ auth: token, baseUrl: github.apiUrl }),
      { owner: 'acme', repo: 'shop' },
      {
        now: () => new Date('2030-01-02T00:00:00Z'),
        sleep: async (milliseconds) => void sleeps.push(milliseconds),
      },
    );

  /** Runs the handlers in this process, with a clock that does not wait. */
  const handle = ({ name, payload }: WorkflowEvent, token?: string) => {
    const services = { client: client(token), today: '2030-01-02', warn: (message: string) => warnings.push(message) };
    return routeEvent(services, name as EventName, payload);
  };

  return {
    github,
    repo,
    sleeps,
    warnings,
    client,
    handle,
    /** Runs the bundled Action on Node 24. */
    act: (event: WorkflowEvent, token = repo.token(), signal?: AbortSignal) =>
      runAction(github, { event, token, signal }),
    say: (pull: PullRequest, body: string, login = 'author') => handle(pull.commentEvent(pull.comment(login, body))),
    commitsSince: (sha: string, ref: string) => repo.git('rev-list', `${sha}..${ref}`).split('\n').filter(Boolean),
    writes: () => github.requests.filter(({ method }) => method !== 'GET'),
  };
}

function marked(pull: PullRequest, marker: string) {
  return pull
    .comments()
    .filter(({ body, user }) => user.login !== 'author' && body.startsWith(`<!-- reqwright:${marker}`))
    .map(({ body }) => body);
}

export const summariesOn = (pull: PullRequest) => marked(pull, 'summary');
export const repliesOn = (pull: PullRequest) => marked(pull, 'reply');
