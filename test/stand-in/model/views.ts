// The fields of GitHub's JSON that carry meaning. The schemas supply the rest.
import type { Comment, Issue } from './issue.ts';
import type { PullRequest } from './pull-request.ts';
import type { Repository } from './repository.ts';
import type { Account } from './site.ts';

const ACCOUNT_LINKS =
  'avatar_url url html_url followers_url following_url gists_url starred_url subscriptions_url organizations_url repos_url events_url received_events_url';
const REACTIONS = ['+1', '-1', 'laugh', 'confused', 'heart', 'hooray', 'rocket', 'eyes'];

export function apiUrl(repo: Repository, path: string): string {
  return `${repo.site.apiUrl}/repos/${repo.fullName}/${path}`;
}

export function webUrl(repo: Repository, path: string): string {
  return `${repo.site.serverUrl}/${repo.fullName}/${path}`;
}

/** With another `owner`, that account's fork. */
export function repositoryView(repo: Repository, ownerLogin = repo.owner) {
  const owner = repo.site.account(ownerLogin);
  const fork = ownerLogin !== repo.owner;
  const fullName = `${ownerLogin}/${repo.name}`;
  return {
    id: fork ? repo.id * 1_000_000 + owner.id : repo.id,
    name: repo.name,
    full_name: fullName,
    owner,
    fork,
    private: true,
    visibility: 'private',
    default_branch: repo.defaultBranch,
    url: encodeURI(`${repo.site.apiUrl}/repos/${fullName}`),
    html_url: encodeURI(`${repo.site.serverUrl}/${fullName}`),
  };
}

/** Complete, for the places where the schema has alternatives and so cannot supply the rest. */
export function accountView(account: Account) {
  const links = Object.fromEntries(ACCOUNT_LINKS.split(' ').map((name) => [name, 'https://example.com/']));
  return { ...account, ...links, node_id: `U_${account.id}`, gravatar_id: null, site_admin: false };
}

export function labelView(name: string) {
  return { name, color: 'ededed' };
}

export function issueView(issue: Issue) {
  const pullLinks = { url: apiUrl(issue.repo, `pulls/${issue.number}`), html_url: pageOf(issue) };
  return {
    ...conversationView(issue),
    url: apiUrl(issue.repo, `issues/${issue.number}`),
    comments: issue.comments().length,
    labels: issue.labels().map(labelView),
    ...(issue.scope === 'pull-requests' && { pull_request: pullLinks }),
  };
}

/** A pull request as lists show it, without the counts. */
export function pullSummaryView(pull: PullRequest) {
  const side = (owner: string, ref: string, sha: string) => {
    const repo = repositoryView(pull.repo, owner);
    return { label: `${owner}:${ref}`, ref, sha, repo, user: repo.owner };
  };
  return {
    ...conversationView(pull),
    url: apiUrl(pull.repo, `pulls/${pull.number}`),
    draft: pull.draft,
    head: side(pull.headOwner, pull.branch, pull.head()),
    base: side(pull.repo.owner, pull.base, pull.baseSha),
    merged_at: pull.mergeCommit && pull.closedAt,
    merge_commit_sha: pull.mergeCommit,
  };
}

export function pullView(pull: PullRequest) {
  const { files, commits } = pull.changes();
  return {
    ...pullSummaryView(pull),
    merged: pull.mergeCommit !== null,
    mergeable: null,
    mergeable_state: 'unknown',
    comments: pull.comments().length,
    commits: commits.length,
    changed_files: files.length,
    additions: files.reduce((sum, file) => sum + file.additions, 0),
    deletions: files.reduce((sum, file) => sum + file.deletions, 0),
  };
}

export function commentView(issue: Issue, comment: Comment) {
  const url = apiUrl(issue.repo, `issues/comments/${comment.id}`);
  const reactions = issue.reactions(comment.id);
  const counts = REACTIONS.map((kind) => [kind, reactions.filter(({ content }) => content === kind).length] as const);
  return {
    ...comment,
    url,
    html_url: `${pageOf(issue)}#issuecomment-${comment.id}`,
    issue_url: apiUrl(issue.repo, `issues/${issue.number}`),
    // The same for everyone, because it is no guide to what a user may do.
    author_association: 'CONTRIBUTOR',
    reactions: { url: `${url}/reactions`, total_count: reactions.length, ...Object.fromEntries(counts) },
  };
}

function conversationView(issue: Issue) {
  return {
    id: issue.id,
    number: issue.number,
    title: issue.title,
    body: issue.body,
    state: issue.state,
    user: issue.author,
    author_association: 'CONTRIBUTOR',
    html_url: pageOf(issue),
    created_at: issue.createdAt,
    updated_at: issue.updatedAt,
    closed_at: issue.closedAt,
  };
}

function pageOf(issue: Issue): string {
  return webUrl(issue.repo, `${issue.scope === 'issues' ? 'issues' : 'pull'}/${issue.number}`);
}
