import { commitsBetween, mergeBase } from '../git/history.ts';
import { ACTIONS_BOT } from '../model/permissions.ts';
import type { PullRequest } from '../model/pull-request.ts';
import type { Repository } from '../model/repository.ts';
import { pullSummaryView, pullView } from '../model/views.ts';
import { ApiError, found, Violation, validationFailed } from '../server/errors.ts';
import { paginate } from '../server/pagination.ts';
import { type Call, created, ok, route } from '../server/route.ts';
import { checkBodyLength } from './comments.ts';

interface PullFields {
  title?: string;
  body?: string;
}

const MAX_LISTED_FILES = 3000;

export const pullRoutes = [
  route('GET', '/pulls/{pull_number}', 'pull-requests', (call) => ok(pullView(pullOf(call)))),

  route('GET', '/pulls/{pull_number}/files', 'pull-requests', (call) =>
    paginate(call, pullOf(call).changes().files.slice(0, MAX_LISTED_FILES)),
  ),

  route('GET', '/pulls', 'pull-requests', (call) => {
    const { state = 'open', head, base, direction } = call.query;
    const pulls = call.repo
      .pulls()
      .filter((pull) => state === 'all' || pull.state === state)
      .filter((pull) => !base || pull.base === base)
      // GitHub ignores a head filter that lacks its "owner:" prefix.
      .filter((pull) => !head?.includes(':') || head === `${pull.headOwner}:${pull.branch}`);
    return paginate(call, direction === 'asc' ? pulls : pulls.toReversed(), (page) => page.map(pullSummaryView));
  }),

  route<PullFields & { head: string; base: string; draft?: boolean }>('POST', '/pulls', 'pull-requests', (call) => {
    const { repo, grant } = call;
    const { head, base, title, body, draft } = call.body;
    const author = grant.account.login;
    if (author === ACTIONS_BOT && !repo.allowActionsToCreatePullRequests) {
      throw new ApiError(403, 'GitHub Actions is not permitted to create or approve pull requests.');
    }
    if (!title) throw validationFailed('PullRequest', { field: 'title', code: 'missing_field' });
    checkBodyLength('Issue', body ?? '');
    const branch = head.replace(`${repo.owner}:`, '');
    checkOpenable(repo, branch, base);
    return created(pullView(repo.openPullRequest({ branch, base, author, title, body, draft })));
  }),

  route<PullFields & { state?: string; base?: string }>('PATCH', '/pulls/{pull_number}', 'pull-requests', (call) => {
    const pull = pullOf(call);
    const { title = pull.title, body = pull.body, state = pull.state, base = pull.base } = call.body;
    if (base !== pull.base) throw new Violation(422, 'The stand-in cannot change the base of a pull request');
    checkBodyLength('Issue', body ?? '');
    if (state === 'closed') pull.close();
    else if (pull.state === 'closed') reopen(pull);
    Object.assign(pull, { title, body });
    return ok(pullView(pull));
  }),
];

function pullOf({ repo, param }: Call): PullRequest {
  return found(repo.pulls().find((pull) => pull.number === Number(param('pull_number'))));
}

function reopen(pull: PullRequest): void {
  if (pull.mergeCommit) throw validationFailed('PullRequest', { field: 'state', message: 'state cannot be changed.' });
  if (!pull.fork) checkOpenable(pull.repo, pull.branch, pull.base);
  pull.reopen();
}

function checkOpenable(repo: Repository, branch: string, base: string): void {
  const tip = (field: string, name: string) => {
    const sha = repo.bare.readRef(`refs/heads/${name}`);
    if (!sha) throw validationFailed('PullRequest', { field, code: 'invalid' });
    return sha;
  };
  const refusal = (message: string) => validationFailed('PullRequest', { message });
  const [baseSha, headSha] = [tip('base', base), tip('head', branch)];

  if (repo.pulls().some((pull) => pull.isOpenFrom(`refs/heads/${branch}`) && pull.base === base)) {
    throw refusal(`A pull request already exists for ${repo.owner}:${branch}.`);
  }
  if (!mergeBase(repo.bare, baseSha, headSha))
    throw refusal(`The ${branch} branch has no history in common with ${base}`);
  if (commitsBetween(repo.bare, baseSha, headSha).length === 0)
    throw refusal(`No commits between ${base} and ${branch}`);
}
