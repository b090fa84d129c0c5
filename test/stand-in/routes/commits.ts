import { readCommit, type Signature, writeCommit } from '../git/commits.ts';
import { changedFiles, commitsBetween, mergeBase } from '../git/history.ts';
import type { Repository } from '../model/repository.ts';
import { apiUrl, webUrl } from '../model/views.ts';
import { ApiError, found } from '../server/errors.ts';
import { paginate } from '../server/pagination.ts';
import { created, ok, route } from '../server/route.ts';

interface NewCommit {
  message: string;
  tree: string;
  parents?: string[];
  author?: Partial<Signature>;
  committer?: Partial<Signature>;
}

const MAX_COMPARED_FILES = 300;
const MAX_UNPAGED_COMMITS = 250;

export const commitRoutes = [
  route('GET', '/git/commits/{commit_sha}', 'contents', ({ repo, param }) => {
    found(repo.bare.has('commit', param('commit_sha')));
    return ok(gitCommitView(repo, param('commit_sha')));
  }),

  route<NewCommit>('POST', '/git/commits', 'contents', ({ repo, grant, body }) => {
    const { message, tree, parents = [] } = body;
    if (!repo.bare.has('tree', tree)) throw new ApiError(422, 'Tree SHA does not exist');
    if (!parents.every((parent) => repo.bare.has('commit', parent))) {
      throw new ApiError(422, 'Parent SHA does not exist or is not a commit object');
    }
    const author = { ...repo.site.signature(grant.account), ...body.author };
    const committer = { ...author, ...body.committer };
    return created(gitCommitView(repo, writeCommit(repo.bare, { message, tree, parents, author, committer })));
  }),

  route('GET', '/compare/{basehead}', 'contents', (call) => {
    const { repo, query } = call;
    const [baseName = '', headName = ''] = call.param('basehead').split('...');
    const resolve = (name: string) => found(repo.bare.resolve(name.replace(`${repo.owner}:`, '')));
    const [base, head] = [resolve(baseName), resolve(headName)];
    const ancestor = found(mergeBase(repo.bare, base, head), `No common ancestor between ${baseName} and ${headName}.`);
    const ahead = commitsBetween(repo.bare, base, head);
    const behind = commitsBetween(repo.bare, head, base);

    const render = (commits: string[], page: number) => ({
      status: relation(ahead.length > 0, behind.length > 0),
      ahead_by: ahead.length,
      behind_by: behind.length,
      total_commits: ahead.length,
      base_commit: commitView(repo, base),
      merge_base_commit: commitView(repo, ancestor),
      commits: commits.map((sha) => commitView(repo, sha)),
      ...(page === 1 && { files: changedFiles(repo.bare, ancestor, head).slice(0, MAX_COMPARED_FILES) }),
    });
    return query.page || query.per_page
      ? paginate(call, ahead, render)
      : ok(render(ahead.slice(-MAX_UNPAGED_COMMITS), 1));
  }),
];

function relation(ahead: boolean, behind: boolean): string {
  if (ahead) return behind ? 'diverged' : 'ahead';
  return behind ? 'behind' : 'identical';
}

function gitCommitView(repo: Repository, sha: string) {
  const { tree, parents, ...details } = readCommit(repo.bare, sha);
  const link = (id: string) => ({
    sha: id,
    url: apiUrl(repo, `git/commits/${id}`),
    html_url: webUrl(repo, `commit/${id}`),
  });
  return {
    ...link(sha),
    ...details,
    tree: { sha: tree, url: apiUrl(repo, `git/trees/${tree}`) },
    parents: parents.map(link),
    verification: { verified: false, reason: 'unsigned' },
  };
}

function commitView(repo: Repository, sha: string) {
  const { html_url, parents, sha: _sha, ...commit } = gitCommitView(repo, sha);
  return { sha, html_url, parents, commit, author: null, committer: null };
}
