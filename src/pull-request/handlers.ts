import type { Result } from '../commands/command.ts';
import { SYNC_SUBJECT, sync } from '../commands/sync.ts';
import type { Invocation } from '../commands/table.ts';
import { readBranch } from '../github/branches.ts';
import { Thread } from '../github/comments.ts';
import { GitObjects } from '../github/objects.ts';
import { type Comparison, compare, MOST_COMPARED_FILES } from '../github/pulls.ts';
import { carryOut, type Execution } from './carry-out.ts';
import { commandsIn } from './comment-commands.ts';
import { ownCommitsIn, PUSH_TRIGGER } from './commit-message.ts';
import { isSideBranch } from './destination.ts';
import type { CommentEvent, PullRequestEvent } from './events.ts';
import { publishReview, publishUnconcerned, reportingFailure, SUMMARY_MARKER } from './publish.ts';
import { changedPathsOf, concernsProject, needsTree, pathsBetween, touchesOurFiles } from './relevance.ts';
import { type Review, reviewAfterSync, reviewHead } from './review.ts';
import { pendingRequests, type Request, runRequests } from './run-commands.ts';
import type { Services } from './services.ts';
import { Session } from './session.ts';
import { renderUnconcerned } from './summary.ts';

export interface Outcome {
  /** Every command that ran, in order. */
  executions: Execution[];
  /** Absent when there was nothing to review. */
  review?: Review;
}

const NOTHING: Outcome = { executions: [] };

/** Syncs a pull request that touches our files. Any other costs at most three requests. */
export async function handlePullRequest(services: Services, event: PullRequestEvent): Promise<Outcome> {
  if (event.action === 'closed') return NOTHING;
  const { client } = services;
  const objects = new GitObjects(client);
  const { touches, comparison, requests } = await firstLook(services, objects, event);
  const known = comparison && { base: event.baseBranch, comparison };
  const open = (): Promise<Session> => Session.open(services, objects, event.number, known);
  if (touches) return catchUp(await open(), event);

  const thread = new Thread(client, event.number);
  // A request to spare goes to the comments, where a cancelled run's command or an outdated summary may wait.
  const comments = requests < 2 && event.comments > 0 && event.comments <= 100 ? await thread.list() : [];
  const [summary] = await thread.findOwn(comments, SUMMARY_MARKER);
  // This event may be an old one, and the summary that of a later push.
  if (summary && !summary.body.includes(renderUnconcerned().trim())) return catchUp(await open(), event);
  const waiting = await pendingRequests(thread, comments);
  await publishUnconcerned(services, thread, event.head, false);
  return waiting.length === 0 ? NOTHING : obey(await open(), waiting);
}

/** Carries out every command on the pull request that no run has finished, not only this event's. */
export async function handleComment(services: Services, event: CommentEvent): Promise<Outcome> {
  const { action, isPullRequest, author, body } = event;
  if (action !== 'created' || !isPullRequest || author.isBot || commandsIn(body).length === 0) return NOTHING;
  const session = await Session.open(services, new GitObjects(services.client), event.number);
  // Timestamps have whole seconds, so an edit in the first second shows only in the text.
  const comments = (await session.thread.list()).map((comment) =>
    comment.id === event.commentId && comment.body !== body ? { ...comment, edited: true } : comment,
  );
  return obey(session, await pendingRequests(session.thread, comments));
}

/** Carries out the commands that wait, then syncs the head as it is now. */
async function catchUp(session: Session, event: PullRequestEvent): Promise<Outcome> {
  const { pull, thread } = session;
  if (pull.state !== 'open') return NOTHING;
  return reportingFailure(session, async () => {
    const commands = await obey(session, await pendingRequests(thread, pull.hasComments ? await thread.list() : []));
    const { executions, review } = await syncHead(session, event);
    return { executions: [...commands.executions, ...executions], review };
  });
}

async function syncHead(session: Session, event: PullRequestEvent): Promise<Outcome> {
  const invocation: Invocation = async (context) => {
    const result = await sync(context, { tag: true, renumber: false });
    return (await concerns(session, result)) ? result : { ...result, changes: [], holdings: undefined };
  };
  const { commits } = await session.comparisonOf(session.pull.head);
  const isOwnPush =
    event.action === 'synchronize' && event.sender.isBot && ownCommitsIn(commits).some(({ sha }) => sha === event.head);
  const ownPush = isOwnPush ? event.head : undefined;
  const execution = await carryOut(session, {
    invocation,
    words: 'sync',
    subject: SYNC_SUBJECT,
    trigger: PUSH_TRIGGER,
    writes: true,
    ownPush,
  });
  const isConcerned = execution.delivery.kind !== 'none' || (await concerns(session, execution.result));
  return publish(session, isConcerned ? await reviewAfterSync(session, execution) : undefined, [execution]);
}

/** Runs comment commands, and brings the summary and the status up to date after each comment. */
async function obey(session: Session, requests: readonly Request[]): Promise<Outcome> {
  let outcome = NOTHING;
  await runRequests(session, requests, async (executions) => {
    const { pull, services } = session;
    // A concurrent run may have committed since, and its summary must not be replaced by an older one.
    if (!pull.isFork) session.moveTo((await readBranch(services.client, pull.branch)) ?? pull.head);
    const last = executions.findLast(
      ({ delivery }) => delivery.kind !== 'none' && !(delivery.kind === 'withheld' && delivery.why === 'dry-run'),
    );
    const review = await reviewHead(session, last);
    outcome = await publish(session, (await concerns(session, review)) ? review : undefined, [
      ...outcome.executions,
      ...executions,
    ]);
  });
  return outcome;
}

async function publish(session: Session, review: Review | undefined, executions: Execution[]): Promise<Outcome> {
  if (review) await publishReview(session, review);
  else await publishUnconcerned(session.services, session.thread, session.pull.head, true);
  return { executions, review };
}

async function concerns(session: Session, result: Pick<Result, 'findings' | 'details'>): Promise<boolean> {
  const { objects, pull } = session;
  const paths = await changedPathsOf(objects, await session.comparisonOf(pull.head));
  return (await touchesOurFiles(objects, pull.head, paths)) && concernsProject(result, paths);
}

/** Decides in at most two requests whether the pull request may touch our files. */
async function firstLook(
  { client }: Services,
  objects: GitObjects,
  event: PullRequestEvent,
): Promise<{ touches: boolean; comparison?: Comparison; requests: number }> {
  // What is proposed there is checked again when it reaches the branch that it is for.
  if (isSideBranch(event.branch) && event.author.isBot && event.baseBranch !== event.defaultBranch)
    return { touches: false, requests: 2 };
  if (event.changedFiles >= MOST_COMPARED_FILES) {
    return {
      touches: await touchesOurFiles(objects, event.head, await pathsBetween(objects, event.base, event.head)),
      requests: 2,
    };
  }
  const comparison = await compare(client, event.baseBranch, event.head);
  const touches = await touchesOurFiles(objects, event.head, await changedPathsOf(objects, comparison));
  return { touches, comparison, requests: needsTree(comparison.paths) ? 2 : 1 };
}
