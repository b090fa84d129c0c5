import { AGENT_WORKFLOW, runTitle } from '../config/workflow-names.ts';
import { environmentTable, inspectSnapshot } from '../environment/inspect-environment.ts';
import { isHttpError, reasonOf } from '../github/client.ts';
import { dispatchOnce } from '../github/workflow-runs.ts';
import { draftDocument } from './draft.ts';
import type { Event, JobOutcome } from './events.ts';
import { type Flow, FlowProblem } from './flow.ts';
import { acceptedSpec, commitOnce, documentsAt, ensureBranch } from './issue-branch.ts';
import { checkApprovals, failureOf, publishProduct, resumeDelivery } from './publish-result.ts';
import type { State } from './state.ts';
import { openSubIssues } from './sub-issues.ts';

type Ending = Omit<Extract<Event, { kind: 'finished' }>, 'kind' | 'jobId'>;

/** With an agent, the job goes to a runner and ends later. Without one, it is done here, and its end is returned. */
export async function startJob(flow: Flow, state: State): Promise<Event | undefined> {
  const ending = await begin(flow, state).catch((error: unknown): Ending => ({ outcome: failureOf(error) }));
  return ending && { kind: 'finished', jobId: state.job.id, ...ending };
}

async function begin(flow: Flow, state: State): Promise<Ending | undefined> {
  await prepareBranch(flow, state);
  const config = await flow.configuration();
  if (config.agent) {
    const outcome = state.job.kind === 'build' && (await resumeDelivery(flow, state));
    if (outcome) return { outcome };
    await dispatch(flow, state);
    return undefined;
  }
  const { documents, missing } = await checkApprovals(flow, state);
  if (missing) return { outcome: missing };
  if (state.job.kind === 'build') {
    const outcome: JobOutcome = {
      kind: 'delivered',
      delivery: { subIssues: await openSubIssues(flow, state, documents) },
    };
    return { outcome };
  }
  const base = await ensureBranch(flow);
  const snapshot = flow.objects.snapshotOf(base);
  const product = await draftDocument({ state, issue: flow.place.number, documents, snapshot, config });
  const environment = environmentTable({ ...(await inspectSnapshot(snapshot, config)), uncommitted: 0 }).rows;
  return { outcome: await publishProduct(flow, state, base, product), environment };
}

async function prepareBranch(flow: Flow, state: State): Promise<void> {
  const { spec, plan, paths, request } = state;
  const tip = await ensureBranch(flow);
  const isAcceptedByLabel = spec?.approval && spec.approval.commentId === undefined && !plan;
  if (!isAcceptedByLabel || (await documentsAt(flow, state, tip)).spec?.hash === spec.hash) return;
  const { number } = flow.place;
  const files = [{ path: paths.spec, content: Buffer.from(acceptedSpec(request)) }];
  await commitOnce(
    flow,
    tip,
    `issue ${number}, revision ${spec.id}`,
    `Take the text of issue ${number} as its spec`,
    files,
  );
}

async function dispatch({ services, place }: Flow, { job, progress }: State): Promise<void> {
  const inputs = {
    issue: String(place.number),
    job: String(job.id),
    resume: (job.kind === 'build' && progress?.runId) || '',
  };
  try {
    await dispatchOnce(services.client, AGENT_WORKFLOW, runTitle(place.number, job.id), place.defaultBranch, inputs);
  } catch (error) {
    if (!isHttpError(error, 403, 404, 422)) throw error;
    const wayOut =
      error.status === 403
        ? 'Give Reqwright "actions: write"'
        : 'Run "reqwright init", and commit that file to the default branch';
    throw new FlowProblem(`The workflow ${AGENT_WORKFLOW} could not be started (${reasonOf(error)}). ${wayOut}.`);
  }
}
