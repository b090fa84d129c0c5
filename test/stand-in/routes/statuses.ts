import type { Status } from '../model/repository.ts';
import { repositoryView } from '../model/views.ts';
import { ApiError, found, validationFailed } from '../server/errors.ts';
import { paginate } from '../server/pagination.ts';
import { created, route } from '../server/route.ts';

type NewStatus = Pick<Status, 'state'> & Partial<Pick<Status, 'context' | 'description' | 'target_url'>>;

const MAX_DESCRIPTION_CHARACTERS = 140;

export const statusRoutes = [
  route<NewStatus>('POST', '/statuses/{sha}', 'statuses', ({ repo, grant, param, body }) => {
    const sha = param('sha');
    if (!repo.bare.has('commit', sha)) throw new ApiError(422, `No commit found for SHA: ${sha}`);
    checkDescription(body.description ?? '');
    const now = repo.site.tick();
    const status = {
      id: repo.site.nextId(),
      sha,
      context: 'default',
      description: null,
      target_url: null,
      ...body,
      creator: grant.account,
      created_at: now,
      updated_at: now,
    };
    repo.addStatus(status);
    return created(statusView(status));
  }),

  route('GET', '/commits/{ref}/statuses', 'statuses', (call) => {
    const sha = found(call.repo.bare.resolve(call.param('ref')));
    return paginate(call, call.repo.statuses(sha).map(statusView));
  }),

  route('GET', '/commits/{ref}/status', 'statuses', (call) => {
    const sha = found(call.repo.bare.resolve(call.param('ref')));
    const oldestFirst = call.repo.statuses(sha).toReversed();
    const latest = [...new Map(oldestFirst.map((status) => [status.context.toLowerCase(), status])).values()];
    return paginate(call, latest, (page) => ({
      sha,
      state: combinedState(latest.map(({ state }) => state)),
      total_count: latest.length,
      statuses: page.map(statusView).map(({ creator: _creator, ...status }) => status),
      repository: repositoryView(call.repo),
    }));
  }),
];

function statusView({ sha: _sha, ...status }: Status) {
  return status;
}

function checkDescription(description: string): void {
  const refusal = (problem: string) =>
    validationFailed('Status', { field: 'description', message: `description ${problem}` });
  if (/[\u{10000}-\u{10ffff}]/u.test(description)) throw refusal("doesn't accept 4-byte Unicode");
  if (description.length > MAX_DESCRIPTION_CHARACTERS) {
    throw refusal(`is too long (maximum is ${MAX_DESCRIPTION_CHARACTERS} characters)`);
  }
}

function combinedState(states: string[]): string {
  if (states.includes('error') || states.includes('failure')) return 'failure';
  return states.length === 0 || states.includes('pending') ? 'pending' : 'success';
}
