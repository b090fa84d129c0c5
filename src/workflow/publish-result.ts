import { isHttpError, reasonOf } from '../github/client.ts';
import { MAX_COMMENT_LENGTH } from '../github/comments.ts';
import { ensurePull } from '../github/pulls.ts';
import { defuse } from '../markdown/escape.ts';
import { blobHash } from '../snapshot/blob-hash.ts';
import { truncate } from '../text/phrases.ts';
import { findMissingApproval } from './approvals.ts';
import { isSoundPlan } from './documents.ts';
import type { JobOutcome } from './events.ts';
import { type Flow, FlowProblem } from './flow.ts';
import { commitOnce, type Documents, documentsAt, findCommitMessage, tipOf } from './issue-branch.ts';
import type { Product } from './job-result.ts';
import type { State } from './state.ts';
import { templates } from './templates.ts';
import { vetFiles } from './vet-files.ts';

/** Checks the approvals of the current job against what the issue's branch holds now. */
export async function checkApprovals(
  flow: Flow,
  state: State,
): Promise<{ documents: Documents; missing?: JobOutcome }> {
  const documents = await documentsAt(flow, state, await tipOf(flow));
  return { documents, missing: await findMissingApproval(flow, state, documents) };
}

/** Puts what the current job made on GitHub, if its approvals still hold. Each step can be repeated safely. */
export async function publishProduct(flow: Flow, state: State, base: string, product: Product): Promise<JobOutcome> {
  const { kind, id } = state.job;
  const { documents, missing } = await checkApprovals(flow, state);
  if (missing) return missing;
  if (product.kind === 'failed' || product.kind === 'question') return product;
  if (product.kind === 'code' && kind === 'build') return publishCode(flow, state, base, product);
  if (product.kind === 'code' || kind === 'build')
    return {
      kind: 'failed',
      problems: [
        `The result was refused: a ${kind} job cannot make ${product.kind === 'code' ? 'code' : 'a document'}.`,
      ],
    };

  const { text, notes } = product;
  const hash = blobHash(text);
  const trigger = `issue ${flow.place.number}, job ${id}`;
  const subject = `${documents[kind] ? 'Revise' : 'Write'} the ${kind} for issue ${flow.place.number}`;
  if (hash !== documents[kind]?.hash)
    await commitOnce(flow, base, trigger, subject, [{ path: state.paths[kind], content: Buffer.from(text) }]);
  return {
    kind: 'drafted',
    hash,
    notes,
    isSound: kind === 'spec' || isSoundPlan(state, { ...documents, plan: { text, hash } }),
  };
}

/** Trouble that a maintainer can put right ends the job, so that the issue shows it and `/retry` can go on. */
export function failureOf(error: unknown): JobOutcome {
  if (error instanceof FlowProblem) return { kind: 'failed', problems: [error.message] };
  if (!isHttpError(error, 403, 404, 410, 422)) throw error;
  return {
    kind: 'failed',
    problems: [`GitHub refused a request (${reasonOf(error)}). Check Reqwright's permissions.`],
  };
}

/** Finishes a build whose code is on the branch already, so that no agent is paid to make it again. */
export async function resumeDelivery(flow: Flow, state: State): Promise<JobOutcome | undefined> {
  const message = await findCommitMessage(flow, await tipOf(flow), buildTrigger(flow, state));
  if (!message) return undefined;
  return (await checkApprovals(flow, state)).missing ?? openDraft(flow, message, state.plan?.report ?? '');
}

async function publishCode(
  flow: Flow,
  state: State,
  base: string,
  code: Extract<Product, { kind: 'code' }>,
): Promise<JobOutcome> {
  const { writes, problems } = await vetFiles(code.files, flow.objects.treeOf(base), Object.values(state.paths));
  if (problems.length > 0) return { kind: 'failed', problems: problems.slice(0, 20) };
  if (writes.length === 0) return { kind: 'failed', problems: ['The result changes nothing.'] };
  const message =
    defuse(code.commitMessage.replace(/^[^\S\r\n]*Reqwright-Trigger:.*/gim, '').trim()) ||
    `Implement issue ${flow.place.number}`;
  await commitOnce(flow, base, buildTrigger(flow, state), message, writes);
  return openDraft(flow, message, code.report);
}

async function openDraft({ services, branch, place }: Flow, message: string, report: string): Promise<JobOutcome> {
  const body = templates.render('pull-request.md', { issue: place.number, report: defuse(report) });
  try {
    const { number } = await ensurePull(services.client, {
      head: branch,
      base: place.defaultBranch,
      title: truncate(message.split('\n')[0] ?? '', 200),
      body: truncate(body, MAX_COMMENT_LENGTH),
      draft: true,
    });
    return { kind: 'delivered', delivery: { pull: number } };
  } catch (error) {
    if (!isHttpError(error, 403, 422)) throw error;
    const problem = `The code is on ${branch}, but no pull request could be opened (${reasonOf(error)}). Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, or open one by hand. Then comment /retry.`;
    return { kind: 'failed', problems: [problem], heldReport: report };
  }
}

/** A revision of the plan is built once, however many jobs that takes. */
function buildTrigger({ place }: Flow, { plan }: State): string {
  return `issue ${place.number}, revision ${plan?.id}`;
}
