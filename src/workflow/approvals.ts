import { PLAN_LABEL } from '../config/workflow-names.ts';
import type { GitHubClient } from '../github/client.ts';
import type { Account, Comment } from '../github/comments.ts';
import { labelledBy } from '../github/issues.ts';
import { canWrite } from '../github/permissions.ts';
import type { Actor, JobOutcome } from './events.ts';
import type { Flow } from './flow.ts';
import type { Documents } from './issue-branch.ts';
import { issueCommandIn, postingAbove, type ReviewComment, reviewCommentsIn } from './postings.ts';
import type { Gate, State } from './state.ts';

type Hashes = Partial<Record<Gate, string>>;

export async function actorOf(flow: Flow, { login, isBot }: Account): Promise<Actor> {
  const mayWrite = !isBot && (await canWrite(flow.services.client, login));
  const { approvers } = await flow.configuration();
  const isListed =
    approvers.length === 0 || approvers.some((name) => name.replace(/^@/, '').toLowerCase() === login.toLowerCase());
  return { login, canWrite: mayWrite, isApprover: mayWrite && isListed };
}

/**
 * Checks the approvals that a job needs against GitHub itself. The state only says where to look: anyone with write
 * access can push to its branch. `documents` are those that the job would work from.
 */
export async function findMissingApproval(
  flow: Flow,
  state: State,
  documents: Documents,
): Promise<Extract<JobOutcome, { kind: 'unapproved' }> | undefined> {
  const gates = ({ spec: [], plan: ['spec'], build: ['spec', 'plan'] } as const)[state.job.kind];
  if (gates.length === 0) return undefined;
  const { thread, services, place } = flow;
  const hashes = { spec: documents.spec?.hash, plan: documents.plan?.hash };
  const comments = await thread.list();
  const reviews = await reviewCommentsIn(thread, comments);
  for (const gate of gates) {
    const commentId = state[gate]?.approval?.commentId;
    const approver =
      gate === 'spec' && commentId === undefined
        ? await acceptorOf(services.client, place.number, state, hashes)
        : approverOf(
            comments.find(({ id }) => id === commentId),
            reviews,
            gate,
            hashes,
          );
    if (typeof approver === 'string') return { kind: 'unapproved', gate, problem: approver };
    if (!(await actorOf(flow, approver)).isApprover) {
      return { kind: 'unapproved', gate, problem: `${approver.login} approved the ${gate}, but may not approve now.` };
    }
  }
  return undefined;
}

/** Who approved, or why nobody has. */
function approverOf(
  comment: Comment | undefined,
  reviews: readonly ReviewComment[],
  gate: Gate,
  hashes: Hashes,
): Account | string {
  if (!comment || comment.edited || issueCommandIn(comment)?.name !== 'approve')
    return `The comment that approved the ${gate} was edited or deleted.`;
  const posting = postingAbove(reviews, comment.id);
  const isOfThisText =
    posting?.gate === gate && posting.hash === hashes[gate] && (gate === 'spec' || posting.specHash === hashes.spec);
  if (!isOfThisText)
    return `The ${gate} is not the one that was approved, or its review comment was edited or deleted.`;
  const isSuperseded = reviews.some(
    (review) => review.commentId > comment.id && (review.posting?.gate === gate || review.posting?.gate === 'spec'),
  );
  return isSuperseded ? `A revision was posted after the ${gate} was approved.` : comment.author;
}

/** A plan's approval names its spec's hash, so a build cannot run on any other text than the one accepted here. */
async function acceptorOf(
  client: GitHubClient,
  issue: number,
  { spec }: State,
  hashes: Hashes,
): Promise<Account | string> {
  if (!spec?.approval || hashes.spec !== spec.hash) return 'The spec is not the text that was accepted.';
  const acceptor = (await labelledBy(client, issue, PLAN_LABEL)).find(({ login }) => login === spec.approval?.by);
  return acceptor ?? `${spec.approval.by} did not add the label ${PLAN_LABEL}.`;
}
