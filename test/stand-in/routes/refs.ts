import { mergeBase } from '../git/history.ts';
import type { Repository } from '../model/repository.ts';
import { apiUrl } from '../model/views.ts';
import { ApiError, found, Violation } from '../server/errors.ts';
import { type Call, created, NO_CONTENT, ok, route } from '../server/route.ts';

const PULL_REQUEST_REQUIRED = 'Changes must be made through a pull request.';
const REFUSALS = {
  create: { classic: 'Reference update failed', ruleset: 'Cannot create ref due to creations being restricted.' },
  update: { classic: PULL_REQUEST_REQUIRED, ruleset: PULL_REQUEST_REQUIRED },
  delete: { classic: 'Cannot delete this protected branch', ruleset: 'Cannot delete this branch' },
};

export const refRoutes = [
  route('GET', '/git/ref/{ref}', 'contents', ({ repo, param }) => {
    const ref = `refs/${param('ref')}`;
    return ok(refView(repo, ref, found(repo.bare.readRef(ref))));
  }),

  route<{ ref: string; sha: string }>('POST', '/git/refs', 'contents', ({ repo, body: { ref, sha } }) => {
    if (!/^refs\/.+\/./.test(ref) || repo.bare.tryGit('check-ref-format', ref).status !== 0) {
      throw new ApiError(422, `${ref} is not a valid ref name.`);
    }
    checkCommit(repo, sha);
    if (repo.bare.readRef(ref)) throw new ApiError(422, 'Reference already exists');
    checkWritable(repo, ref, 'create');
    // Git refuses a name that is, or lies inside, the directory of another ref.
    if (repo.bare.tryGit('update-ref', ref, sha).status !== 0) throw new ApiError(422, 'Reference update failed');
    return created(refView(repo, ref, sha));
  }),

  route<{ sha: string; force?: boolean }>('PATCH', '/git/refs/{ref}', 'contents', (call) => {
    const { repo, body } = call;
    if (body.force) throw new Violation(422, "A forced update can discard someone's commits");
    const { ref, current } = existingRef(call);
    checkCommit(repo, body.sha);
    if (mergeBase(repo.bare, current, body.sha) !== current) throw new ApiError(422, 'Update is not a fast forward');
    checkWritable(repo, ref, 'update');
    if (body.sha !== current) repo.moveRef(ref, body.sha);
    return ok(refView(repo, ref, body.sha));
  }),

  route('DELETE', '/git/refs/{ref}', 'contents', (call) => {
    const { repo } = call;
    const { ref } = existingRef(call);
    if (ref === `refs/heads/${repo.defaultBranch}`) throw new ApiError(422, 'Cannot delete the default branch');
    checkWritable(repo, ref, 'delete');
    repo.deleteRef(ref);
    return NO_CONTENT;
  }),
];

function existingRef({ repo, param }: Call) {
  const ref = `refs/${param('ref')}`;
  const current = repo.bare.readRef(ref);
  if (!current) throw new ApiError(422, 'Reference does not exist');
  return { ref, current };
}

function checkCommit(repo: Repository, sha: string): void {
  if (!repo.bare.has('commit', sha)) throw new ApiError(422, 'Object does not exist');
}

function checkWritable(repo: Repository, ref: string, change: keyof typeof REFUSALS): void {
  if (ref.startsWith('refs/pull/')) throw new ApiError(422, 'refs/pull/* is read-only.');
  const protection = repo.protectionOf(ref);
  if (!protection) return;
  const { classic, ruleset } = REFUSALS[change];
  throw new ApiError(422, protection.ruleset ? `Repository rule violations found\n\n${ruleset}\n\n` : classic);
}

function refView(repo: Repository, ref: string, sha: string) {
  return {
    ref,
    url: apiUrl(repo, `git/${encodeURI(ref)}`),
    object: { type: 'commit', sha, url: apiUrl(repo, `git/commits/${sha}`) },
  };
}
