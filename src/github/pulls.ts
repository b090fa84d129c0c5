import { type GitHubClient, unless } from './client.ts';
import { type Account, accountOf } from './comments.ts';
import type { CommitRef } from './objects.ts';

export interface PullRequest {
  number: number;
  state: 'open' | 'closed' | 'merged';
  url: string;
  author: Account;
  branch: string;
  head: string;
  baseBranch: string;
  defaultBranch: string;
  /** Its branch is in another repository, which our token cannot write to. */
  isFork: boolean;
  hasComments: boolean;
}

/** A head commit against the base branch as it is now. */
export interface Comparison {
  head: CommitRef;
  mergeBase: string;
  tip: string;
  /** Up to 250 commits that the base lacks, oldest first and ending with the head. */
  commits: { sha: string; message: string }[];
  /** The first 300 changed files, under their old names too. */
  paths: string[];
  hasMorePaths: boolean;
}

export const MOST_COMPARED_FILES = 300;

export async function readPull(client: GitHubClient, number: number): Promise<PullRequest> {
  const { request, repository } = client;
  const pull = await client.send(() =>
    request('GET /repos/{owner}/{repo}/pulls/{pull_number}', { ...repository, pull_number: number }),
  );
  return {
    number,
    state: pull.merged ? 'merged' : pull.state,
    url: pull.html_url,
    author: accountOf(pull.user),
    branch: pull.head.ref,
    head: pull.head.sha,
    baseBranch: pull.base.ref,
    defaultBranch: pull.base.repo.default_branch,
    isFork: pull.head.repo?.full_name !== pull.base.repo.full_name,
    hasComments: pull.comments > 0,
  };
}

export async function compare(client: GitHubClient, base: string, head: string): Promise<Comparison> {
  const { request, repository } = client;
  const {
    commits,
    files = [],
    merge_base_commit,
    base_commit,
  } = await client.send(() =>
    request('GET /repos/{owner}/{repo}/compare/{basehead}', { ...repository, basehead: `${base}...${head}` }),
  );
  const last = commits.find(({ sha }) => sha === head) ?? commits.at(-1) ?? merge_base_commit;
  return {
    head: { sha: last.sha, tree: last.commit.tree.sha },
    mergeBase: merge_base_commit.sha,
    tip: base_commit.sha,
    commits: commits.map(({ sha, commit }) => ({ sha, message: commit.message })),
    paths: files.flatMap(({ filename, previous_filename }) =>
      previous_filename ? [filename, previous_filename] : [filename],
    ),
    hasMorePaths: files.length >= MOST_COMPARED_FILES,
  };
}

export interface PullLink {
  number: number;
  url: string;
}

export async function findOpenPull(client: GitHubClient, branch: string, base: string): Promise<PullLink | undefined> {
  const { request, repository } = client;
  const filter = { ...repository, head: `${repository.owner}:${branch}`, base, state: 'open' } as const;
  const [pull] = await client.send(() => request('GET /repos/{owner}/{repo}/pulls', filter));
  return pull && { number: pull.number, url: pull.html_url };
}

/** Opens a pull request from `head` into `base`, unless one is open. */
export async function ensurePull(
  client: GitHubClient,
  pull: { head: string; base: string; title: string; body: string; draft?: boolean },
): Promise<PullLink> {
  const { request, repository } = client;
  const find = (): Promise<PullLink | undefined> => findOpenPull(client, pull.head, pull.base);
  const open = async (): Promise<{ data: PullLink }> => {
    const { data } = await request('POST /repos/{owner}/{repo}/pulls', { ...repository, ...pull });
    return { data: { number: data.number, url: data.html_url } };
  };
  // A concurrent run may open it first, which GitHub answers with a 422.
  return (await find()) ?? (await unless([422], client.send(open, find))) ?? (await find()) ?? client.send(open, find);
}

export async function closePull(client: GitHubClient, number: number): Promise<void> {
  const { request, repository } = client;
  await client.send(() =>
    request('PATCH /repos/{owner}/{repo}/pulls/{pull_number}', { ...repository, pull_number: number, state: 'closed' }),
  );
}
