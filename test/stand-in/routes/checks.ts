import { type CheckFields, CheckRun } from '../model/check-run.ts';
import { ApiError, found, notAccessible } from '../server/errors.ts';
import { paginate } from '../server/pagination.ts';
import { type Call, created, ok, route } from '../server/route.ts';

const MAX_TEXT_BYTES = 65_535;

export const checkRoutes = [
  route<CheckFields & { name: string; head_sha: string }>('POST', '/check-runs', 'checks', (call) => {
    const { repo, body } = call;
    if (!repo.bare.has('commit', body.head_sha)) throw new ApiError(422, `No commit found for SHA: ${body.head_sha}`);
    const run = new CheckRun(repo, appIdOf(call), body.name, body.head_sha);
    run.update(checked(body));
    repo.checkRuns.push(run);
    return created(run.view());
  }),

  route<CheckFields>('PATCH', '/check-runs/{check_run_id}', 'checks', (call) => {
    const run = found(call.repo.checkRuns.find(({ id }) => id === Number(call.param('check_run_id'))));
    if (run.appId !== appIdOf(call)) throw notAccessible();
    run.update(checked(call.body));
    return ok(run.view());
  }),

  route('GET', '/commits/{ref}/check-runs', 'checks', (call) => {
    const sha = found(call.repo.bare.resolve(call.param('ref')));
    const { check_name, app_id, filter } = call.query;
    const all = call.repo.checkRuns
      .filter((run) => run.sha === sha && (!check_name || run.name === check_name))
      .filter((run) => !app_id || run.appId === Number(app_id));
    const latest = new Map(all.map((run) => [`${run.appId} ${run.name}`, run]));
    const runs = (filter === 'all' ? all : [...latest.values()]).toReversed();
    return paginate(call, runs, (page) => ({ total_count: runs.length, check_runs: page.map((run) => run.view()) }));
  }),
];

function appIdOf({ repo, grant }: Call): number {
  const app = repo.site.apps.find(({ account }) => account === grant.account);
  if (!app) throw new ApiError(403, 'You must authenticate via a GitHub App.');
  return app.id;
}

function checked(fields: CheckFields): CheckFields {
  const { summary = '', annotations = [] } = fields.output ?? {};
  const texts = [summary, ...annotations.map(({ message }) => message)];
  const isValid =
    texts.every((text) => Buffer.byteLength(text) <= MAX_TEXT_BYTES) &&
    annotations.every(({ path, start_line, end_line }) => path && start_line >= 1 && end_line >= start_line) &&
    (fields.status !== 'completed' || fields.conclusion);
  if (!isValid) throw new ApiError(422, 'Validation Failed');
  return fields;
}
