import type { GitHub } from '../github.ts';
import type { Repository } from '../model/repository.ts';

export interface WorkflowEvent {
  name: string;
  payload: {
    repository?: { full_name: string };
    sender?: { login: string };
    pull_request?: { number: number; head: { ref: string; sha: string }; base: { ref: string } };
    [field: string]: unknown;
  };
}

/** The variables in which a runner describes the event and where it happened. */
export function eventVariables(github: GitHub, { name, payload }: WorkflowEvent): Record<string, string> {
  const repo = github.repositories.find(({ fullName }) => fullName === payload.repository?.full_name);
  if (!repo) throw new Error("The event's payload names no repository of this stand-in");
  return {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: name,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: `${github.serverUrl}/api/graphql`,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: repo.fullName,
    GITHUB_REPOSITORY_OWNER: repo.owner,
    GITHUB_ACTOR: payload.sender?.login ?? repo.owner,
    GITHUB_WORKFLOW: 'Test',
    GITHUB_JOB: 'test',
    GITHUB_RUN_ID: String(repo.site.nextId()),
    GITHUB_RUN_NUMBER: '1',
    GITHUB_RUN_ATTEMPT: '1',
    ...refVariables(repo, payload.pull_request),
  };
}

function refVariables(repo: Repository, pull: WorkflowEvent['payload']['pull_request']) {
  if (!pull) {
    return {
      GITHUB_SHA: repo.head(repo.defaultBranch),
      GITHUB_REF: `refs/heads/${repo.defaultBranch}`,
      GITHUB_HEAD_REF: '',
      GITHUB_BASE_REF: '',
    };
  }
  const current = repo.pulls().find(({ number }) => number === pull.number);
  return {
    GITHUB_SHA: current?.mergeCommit ?? current?.trialMerge(pull.head.sha) ?? pull.head.sha,
    GITHUB_REF: current?.mergeCommit ? `refs/heads/${pull.base.ref}` : `refs/pull/${pull.number}/merge`,
    GITHUB_HEAD_REF: pull.head.ref,
    GITHUB_BASE_REF: pull.base.ref,
  };
}
