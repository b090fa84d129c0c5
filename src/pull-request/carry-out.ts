import { check } from '../commands/check.ts';
import { conclude, type Result, resultOfRefusal } from '../commands/command.ts';
import type { Invocation } from '../commands/table.ts';
import type { FileWrite } from '../github/commit.ts';
import { finding, isError, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { commitMessageOf, type OwnCommit, ownCommitsIn, PUSH_TRIGGER, stepsOf } from './commit-message.ts';
import { type Delivery, destinationOf } from './destination.ts';
import { planAndReserve } from './reserve.ts';
import type { Session } from './session.ts';

export interface Job {
  invocation: Invocation;
  /** What someone would type after `reqwright` to do the same. */
  words: string;
  /** The subject of its commit. */
  subject: string;
  /** Goes into the commit, where a later run can see that this job is done. */
  trigger: string;
  writes: boolean;
  dryRun?: boolean;
  /** The commit whose push started this run, if we made it. Committing on top of it could go on for ever. */
  ownPush?: string;
}

export interface Execution {
  result: Result;
  delivery: Delivery;
  /** The commit that was planned on, which the result's lines refer to. */
  start: string;
  words: string;
}

const MOST_ATTEMPTS = 6;

/** Plans a command on the pull request's head and delivers its changes, planning again whenever the branch moves. */
export async function carryOut(session: Session, job: Job): Promise<Execution> {
  try {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const execution = await attemptJob(session, job);
      if (execution) return { ...execution, words: job.words };
    }
  } catch (error) {
    return { result: resultOfRefusal(error), delivery: { kind: 'none' }, start: session.pull.head, words: job.words };
  }
  throw new Error(`The branch ${session.pull.branch} kept moving. Run this again when the pushes have stopped.`);
}

export function commitOf({ delivery }: Execution): OwnCommit | undefined {
  return 'commit' in delivery ? delivery.commit : undefined;
}

async function attemptJob(session: Session, job: Job): Promise<Omit<Execution, 'words'> | undefined> {
  const destination = job.writes ? await destinationOf(session) : undefined;
  const start = destination?.start ?? session.pull.head;
  const { commits, head } = await session.comparisonOf(start);
  const context = await session.contextAt(start);
  const earlier =
    job.trigger === PUSH_TRIGGER ? undefined : ownCommitsIn(commits).find(({ trigger }) => trigger === job.trigger);
  const result = await planAndReserve(session, context, earlier ? check : job.invocation, !job.dryRun);
  if (!destination || (result.findings.some(isError) && !earlier)) return { result, delivery: { kind: 'none' }, start };
  if (result.changes.length === 0)
    return { result, delivery: job.dryRun ? { kind: 'none' } : await destination.settle(earlier), start };
  if (job.dryRun) return { result, delivery: { kind: 'withheld', why: 'dry-run' }, start };
  if (job.ownPush === start) return { result, delivery: { kind: 'withheld', why: 'loop' }, start };

  const message = commitMessageOf(result, job.subject, job.trigger);
  const describe = (sha: string): OwnCommit => ({ sha, trigger: job.trigger, steps: stepsOf(result) });
  const files = await writesOf(session, start, result.changes);
  const delivery = await destination.deliver({ message, baseTree: head.tree, files }, describe);
  if (delivery?.kind !== 'blocked') return delivery && { result, delivery, start };
  const blocked = finding('COMMIT_BLOCKED', topOf(files[0]?.path ?? ''), delivery.problem);
  return { result: conclude(context, { ...result, findings: [...result.findings, blocked] }), delivery, start };
}

function writesOf({ objects }: Session, commit: string, changes: readonly FileChange[]): Promise<FileWrite[]> {
  const tree = objects.treeOf(commit);
  return Promise.all(
    changes.map(async ({ path, after }) => ({
      path,
      content: after,
      executable: (await tree.entryAt(path))?.mode === '100755',
    })),
  );
}
