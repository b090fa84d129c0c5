import { AGENT_WORKFLOW, issueOfRef, jobOfRunTitle, PLAN_LABEL, START_LABEL } from '../config/workflow-names.ts';
import { planPathFor, specPathFor } from '../feature-spec/request.ts';
import { findRuns } from '../github/workflow-runs.ts';
import type { CommentEvent } from '../pull-request/events.ts';
import type { Services } from '../pull-request/services.ts';
import { blobHash } from '../snapshot/blob-hash.ts';
import { actorOf } from './approvals.ts';
import { Flow } from './flow.ts';
import { acceptedSpec } from './issue-branch.ts';
import { issuesPayload, pushPayload, repositoryPayload, runPayload } from './payloads.ts';
import { issueCommandIn } from './postings.ts';
import { reconcile, reportingProblems } from './reconcile.ts';
import { templates } from './templates.ts';

export function flowFor(services: Services, payload: unknown, number: number): Flow {
  return new Flow(services, { ...repositoryPayload.parse(payload), number });
}

export async function handleIssue(services: Services, payload: unknown): Promise<void> {
  const { action, sender, label, issue } = issuesPayload.parse(payload);
  const flow = flowFor(services, payload, issue.number);
  const at = issue.updated_at;
  const name = label?.name.toLowerCase();
  if (action === 'closed') await reportingProblems(flow, () => reconcile(flow, [{ kind: 'closed', at }]));
  if (action !== 'labeled' || (name !== START_LABEL && name !== PLAN_LABEL) || sender.isBot) return;

  await reportingProblems(flow, async () => {
    const actor = await actorOf(flow, sender);
    if (!actor.canWrite) return;
    const skipsSpec = name === PLAN_LABEL;
    if (skipsSpec && !actor.isApprover) {
      const text = templates.render('label-refused.md', { approvers: (await flow.configuration()).approvers });
      await flow.thread.put(`label ${at}`, text, { create: true, overwrite: false });
      return;
    }
    // The payload has the text that was labelled. By now the issue's author may have changed it.
    const request = { title: issue.title, body: issue.body ?? '' };
    const spec = specPathFor({ ...request, issue: issue.number });
    const paths = { spec, plan: planPathFor(spec) };
    const lastComment = (await flow.thread.list()).findLast(({ createdAt }) => createdAt < at)?.id ?? 0;
    const specHash = blobHash(acceptedSpec(request));
    await reconcile(flow, [{ kind: 'labelled', skipsSpec, actor, at, request, paths, lastComment, specHash }]);
  });
}

export async function handleIssueComment(services: Services, payload: unknown, event: CommentEvent): Promise<void> {
  if (event.action !== 'created' || !issueCommandIn(event)) return;
  const flow = flowFor(services, payload, event.number);
  await reportingProblems(flow, () => reconcile(flow, [], { id: event.commentId, body: event.body }));
}

/** Someone may have changed the spec or the plan. */
export async function handlePush(services: Services, payload: unknown): Promise<void> {
  const { ref, sender } = pushPayload.parse(payload);
  const number = issueOfRef(ref);
  if (!number || sender.isBot) return;
  const flow = flowFor(services, payload, number);
  await reportingProblems(flow, () => reconcile(flow));
}

/** A run that ended without publishing must not leave its issue waiting. After one that did, this changes nothing. */
export async function handleRun(services: Services, payload: unknown): Promise<void> {
  const { action, workflow_run: run } = runPayload.parse(payload);
  const job = jobOfRunTitle(run.display_title);
  const isOurs = run.event === 'workflow_dispatch' && run.path.includes(`/${AGENT_WORKFLOW}`);
  if (action !== 'completed' || !job || !isOurs || run.conclusion === 'success') return;
  if (
    (await findRuns(services.client, AGENT_WORKFLOW, run.display_title)).some(
      ({ id, isFinished }) => id !== run.id && !isFinished,
    )
  )
    return;
  const problems = [`The run ended as "${run.conclusion}" before it could report.`];
  const flow = flowFor(services, payload, job.issue);
  await reportingProblems(flow, async () => {
    const state = await flow.read();
    // It may have left finished tasks, which is worth a try unless another run is known to have.
    const progress =
      state?.job.kind === 'build' && !state.progress ? { runId: String(run.id), finished: [] } : undefined;
    await reconcile(flow, [{ kind: 'finished', jobId: job.jobId, outcome: { kind: 'failed', problems }, progress }]);
  });
}
