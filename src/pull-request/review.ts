import { check } from '../commands/check.ts';
import { conclude, type Details, type Result } from '../commands/command.ts';
import { type Finding, isError } from '../plan/finding.ts';
import { findingsAfter } from '../plan/plan.ts';
import { carryOut, type Execution } from './carry-out.ts';
import { type OwnCommit, ownCommitsIn, PUSH_TRIGGER } from './commit-message.ts';
import type { Session } from './session.ts';

/** The state of a pull request at its final head. */
export interface Review {
  ok: boolean;
  head: string;
  repositoryUrl: string;
  /** With their lines at `head`. */
  findings: Finding[];
  details: Details;
  /** Our latest commit on the branch, by this run or an earlier one. */
  commit?: OwnCommit;
  /** A command whose changes are not on the branch. */
  undelivered?: Execution;
}

const ABOUT_THE_RUN = new Set<Finding['code']>(['COMMIT_BLOCKED', 'IDS_NOT_RESERVED']);

/** A sync whose changes all reached the branch has already described it. Otherwise the head is checked as it is. */
export async function reviewAfterSync(session: Session, execution: Execution): Promise<Review> {
  const { result, delivery, start } = execution;
  const { head } = session.pull;
  const common = { ok: result.ok, head, repositoryUrl: session.repositoryUrl, details: result.details };
  if (delivery.kind === 'committed') return { ...common, findings: findingsAfter(result), commit: delivery.commit };
  if (delivery.kind !== 'none' || start !== head || result.findings.some(isError))
    return reviewHead(session, execution);
  return { ...common, findings: result.findings, commit: await latestOwnCommit(session) };
}

/** `last` is the latest command that tried to commit. */
export async function reviewHead(session: Session, last: Execution | undefined): Promise<Review> {
  const job = { invocation: check, words: 'check', subject: '', trigger: PUSH_TRIGGER, writes: false, dryRun: true };
  const { ok, findings, details } = await withFindingsOf(last, session, (await carryOut(session, job)).result);
  const isDelivered = !last || last.delivery.kind === 'none' || last.delivery.kind === 'committed';
  const { pull, repositoryUrl } = session;
  const commit = await latestOwnCommit(session);
  return { ok, head: pull.head, repositoryUrl, findings, details, commit, undelivered: isDelivered ? undefined : last };
}

async function withFindingsOf(last: Execution | undefined, session: Session, checked: Result): Promise<Result> {
  const known = new Set(checked.findings.map(({ code }) => code));
  const carried = last?.result.findings.filter(({ code }) => ABOUT_THE_RUN.has(code) && !known.has(code)) ?? [];
  if (carried.length === 0) return checked;
  return conclude(
    { config: await session.configuration() },
    { ...checked, findings: [...checked.findings, ...carried] },
  );
}

async function latestOwnCommit(session: Session): Promise<OwnCommit | undefined> {
  return ownCommitsIn((await session.comparisonOf(session.pull.head)).commits).at(-1);
}
