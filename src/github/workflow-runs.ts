import { type GitHubClient, unless } from './client.ts';

export interface WorkflowRun {
  id: number;
  isFinished: boolean;
}

/** The latest runs of a workflow that have this title. GHES does not say which run a dispatch started. */
export async function findRuns(client: GitHubClient, workflow: string, title: string): Promise<WorkflowRun[]> {
  const { request, repository } = client;
  const filter = { ...repository, workflow_id: workflow, event: 'workflow_dispatch', per_page: 100 };
  const page = await unless(
    [404],
    client.send(() => request('GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs', filter)),
  );
  return (page?.workflow_runs ?? [])
    .filter((run) => run.display_title === title)
    .map(({ id, status }) => ({ id: Number(id), isFinished: status === 'completed' }));
}

/** Starts a run, unless there is one with the title that it would have. */
export async function dispatchOnce(
  client: GitHubClient,
  workflow: string,
  title: string,
  ref: string,
  inputs: Record<string, string>,
): Promise<void> {
  const { request, repository } = client;
  const find = async (): Promise<WorkflowRun | undefined> => (await findRuns(client, workflow, title))[0];
  if (await find()) return;
  const dispatch = { ...repository, workflow_id: workflow, ref, inputs };
  await client.send<unknown>(
    () => request('POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches', dispatch),
    find,
  );
}

/** A run that has just finished cannot be cancelled, and need not be. */
export async function cancelRun(client: GitHubClient, { id }: WorkflowRun): Promise<void> {
  const { request, repository } = client;
  await unless(
    [404, 409],
    client.send(() =>
      request('POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel', { ...repository, run_id: id }),
    ),
  );
}
