import { unless } from '../github/client.ts';
import { MAX_COMMENT_LENGTH, type Thread } from '../github/comments.ts';
import { setStatus } from '../github/statuses.ts';
import { countFindings } from '../report/verdict.ts';
import type { Review } from './review.ts';
import type { Services, Verdict } from './services.ts';
import type { Session } from './session.ts';
import { renderSummary, renderUnconcerned } from './summary.ts';

export const SUMMARY_MARKER = 'summary';

/** Puts the verdict on the final head and in the one summary comment, as far as the token allows. */
export async function publishReview({ services, thread, pull }: Session, review: Review): Promise<void> {
  const { ok, head, findings, details } = review;
  const description = `${ok ? 'Passed' : 'Failed'} with ${countFindings(findings)}${ok && details.pending?.length ? '; changes are pending' : ''}`;
  const hasStatus = await putStatus(services, head, { state: ok ? 'success' : 'failure', description, review });
  const comment = thread.put(SUMMARY_MARKER, renderSummary(review, MAX_COMMENT_LENGTH), {
    create: true,
    overwrite: true,
    wasEmpty: !pull.hasComments,
  });
  const hasComment = await unless(
    [403],
    comment.then(() => true),
  );
  // A fork's token is read-only by design, and the job's own summary has the report.
  if (pull.isFork) return;
  if (!hasStatus) services.warn('No commit status was set. Give the workflow "statuses: write" under "permissions".');
  if (!hasComment)
    services.warn('No comment was posted. Give the workflow "pull-requests: write" under "permissions".');
}

/** A required status must pass here too, or the pull request could never be merged. */
export async function publishUnconcerned(
  services: Services,
  thread: Thread,
  head: string,
  mayHaveSummary: boolean,
): Promise<void> {
  await putStatus(services, head, { state: 'success', description: 'No requirements to check' });
  if (mayHaveSummary)
    await unless([403], thread.put(SUMMARY_MARKER, renderUnconcerned(), { create: false, overwrite: true }));
}

/** Tries to leave a status behind when the work throws, so that a required check does not wait for ever. */
export async function reportingFailure<Value>(session: Session, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    const status = { state: 'error', description: 'Reqwright could not finish. Run it again.' } as const;
    await putStatus(session.services, session.pull.head, status).catch(() => undefined);
    throw error;
  }
}

function putStatus({ client, runUrl, report }: Services, sha: string, verdict: Verdict): Promise<boolean> {
  return report ? report(sha, verdict).then(() => true) : setStatus(client, sha, { ...verdict, url: runUrl });
}
