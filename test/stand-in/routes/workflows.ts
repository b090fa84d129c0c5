import { parse } from 'yaml';
import { type Workflow, WorkflowRun } from '../model/workflow-run.ts';
import { ApiError, found } from '../server/errors.ts';
import { paginate } from '../server/pagination.ts';
import { type Call, NO_CONTENT, route } from '../server/route.ts';

type Inputs = Record<string, string>;

export const workflowRoutes = [
  route<{ ref: string; inputs?: Inputs }>('POST', '/actions/workflows/{workflow_id}/dispatches', 'actions', (call) => {
    const { repo, grant, body } = call;
    const path = workflowPath(call);
    const branch = body.ref.replace('refs/heads/', '');
    if (!repo.bare.readRef(`refs/heads/${branch}`)) throw new ApiError(422, `No ref found for: ${body.ref}`);
    const workflow: Workflow | null = parse(repo.read(branch, path) ?? '');
    if (workflow?.on.workflow_dispatch === undefined) {
      throw new ApiError(422, "Workflow does not have 'workflow_dispatch' trigger");
    }
    const inputs = acceptedInputs(workflow, body.inputs ?? {});
    repo.addRun(new WorkflowRun(repo, { path, workflow, branch, inputs, actor: grant.account }));
    return NO_CONTENT;
  }),

  route('GET', '/actions/workflows/{workflow_id}/runs', 'actions', (call) => {
    const path = workflowPath(call);
    const { event, status } = call.query;
    const runs = call.repo
      .runs()
      .map((run) => run.view())
      .filter((run) => run.path === path && (!event || run.event === event))
      .filter((run) => !status || run.status === status || run.conclusion === status);
    return paginate(call, runs.toReversed(), (page) => ({ total_count: runs.length, workflow_runs: page }));
  }),

  route('POST', '/actions/runs/{run_id}/cancel', 'actions', ({ repo, param }) => {
    const run = found(repo.runs().find(({ id }) => id === Number(param('run_id'))));
    if (run.status === 'completed') throw new ApiError(409, 'Cannot cancel a workflow run that is completed.');
    run.cancel();
    return { status: 202, body: {} };
  }),
];

/** GitHub knows only the workflows on the default branch. */
function workflowPath({ repo, param }: Call): string {
  const path = `.github/workflows/${param('workflow_id')}`;
  found(repo.read(repo.defaultBranch, path));
  return path;
}

function acceptedInputs(workflow: Workflow, given: Inputs): Inputs {
  const declared = workflow.on.workflow_dispatch?.inputs ?? {};
  const unexpected = Object.keys(given).filter((name) => !(name in declared));
  if (unexpected.length > 0) throw new ApiError(422, `Unexpected inputs provided: ${JSON.stringify(unexpected)}`);
  const inputs: Inputs = {};
  for (const [name, input] of Object.entries(declared)) {
    const value = given[name] || input.default;
    if (value) inputs[name] = value;
    else if (input.required) throw new ApiError(422, `Required input '${name}' not provided`);
  }
  return inputs;
}
