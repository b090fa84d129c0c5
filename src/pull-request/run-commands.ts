import { isHttpError, reasonOf, unless } from '../github/client.ts';
import type { Comment } from '../github/comments.ts';
import { canWrite } from '../github/permissions.ts';
import { Refusal } from '../plan/finding.ts';
import { loadProject } from '../project/load-project.ts';
import { managedApplications } from '../project/project.ts';
import { carryOut, type Execution } from './carry-out.ts';
import { type CommentCommand, commandsIn } from './comment-commands.ts';
import { type Answer, type RefusalReason, renderRefusal, renderReply } from './reply.ts';
import type { Session } from './session.ts';

export interface Request {
  comment: Comment;
  commands: CommentCommand[];
  /** An earlier run replied, and stopped before it had tidied up. */
  answered: boolean;
}

const MOST_COMMANDS = 10;

/**
 * The comments whose commands no run has finished. A reply shows that one has, and so does the closing reaction, which
 * unlike the reply cannot be deleted by someone else.
 */
export async function pendingRequests(thread: Session['thread'], comments: readonly Comment[]): Promise<Request[]> {
  const requests: Request[] = [];
  for (const comment of comments) {
    const commands = comment.author.isBot || comment.body.startsWith('<!-- reqwright:') ? [] : commandsIn(comment.body);
    if (commands.length === 0) continue;
    const replies = await thread.findOwn(comments, replyMarker(comment));
    const isClosed = comment.reactions.some((reaction) => reaction !== 'eyes');
    if (replies.length === 1 && isClosed) continue;
    if (replies.length === 0 && (await thread.hasOwnReaction(comment, ['rocket', 'confused']))) continue;
    requests.push({ comment, commands, answered: replies.length > 0 });
  }
  return requests;
}

/**
 * Carries out each request in order. The reply comes after every other effect, `afterCommands` included, and each of
 * those can be repeated safely: so a run that stops anywhere leaves the request for the next to finish.
 */
export async function runRequests(
  session: Session,
  requests: readonly Request[],
  afterCommands: (executions: Execution[]) => Promise<void>,
): Promise<void> {
  const { thread, services, pull } = session;
  for (const request of requests) {
    const { comment, answered } = request;
    try {
      await thread.react(comment, 'eyes');
    } catch (error) {
      if (isHttpError(error, 404)) continue;
      if (!isHttpError(error, 403)) throw error;
      // Without a way to answer, a command would run again on every event.
      if (!pull.isFork)
        services.warn('Comment commands were not run. Give the workflow "pull-requests: write" under "permissions".');
      return;
    }
    const refusal = await refusalOf(session, request);
    const answers = refusal || answered ? [] : await answer(session, request);
    const executions = answers.flatMap((each) => ('execution' in each ? [each.execution] : []));
    if (executions.length > 0) await afterCommands(executions);
    const text = refusal ? renderRefusal(comment, refusal, MOST_COMMANDS) : renderReply(session, comment, answers);
    await thread.put(replyMarker(comment), text, { create: !answered, overwrite: false });
    const ok =
      !refusal &&
      request.commands.every(({ kind }) => kind !== 'misused') &&
      answers.every((each) => !('failure' in each)) &&
      executions.every(({ result }) => result.ok);
    await unless([404], thread.react(comment, ok ? 'rocket' : 'confused'));
  }
}

async function answer(session: Session, { comment, commands }: Request): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const [index, command] of commands.entries()) {
    if (command.kind !== 'run') {
      answers.push({ command, applications: await applicationNames(session) });
      continue;
    }
    const { invocation, dryRun, definition, words } = command;
    const trigger = `comment ${comment.id}, command ${index + 1}`;
    const subject = definition.subject ?? definition.name;
    const job = { invocation, dryRun, writes: definition.writes, words, subject, trigger };
    try {
      answers.push({ command, execution: await carryOut(session, job) });
    } catch (error) {
      if (!wouldRecur(error)) throw error;
      answers.push({ command, failure: reasonOf(error) });
    }
  }
  return answers;
}

/** A request that GitHub finds invalid, or a bug. Left for the next run, it would block every later command and push. */
function wouldRecur(error: unknown): error is Error {
  return isHttpError(error, 413, 422) || error instanceof TypeError || error instanceof RangeError;
}

async function refusalOf(
  { services, pull }: Session,
  { comment, commands }: Request,
): Promise<RefusalReason | undefined> {
  // Anyone with write access can edit anyone's comment, so an edited one does not show who is asking.
  if (comment.edited) return 'edited';
  if (!(await canWrite(services.client, comment.author.login))) return 'permission';
  if (pull.state !== 'open') return 'closed';
  return commands.length > MOST_COMMANDS ? 'too-many' : undefined;
}

async function applicationNames(session: Session): Promise<string[]> {
  try {
    const project = await loadProject(session.objects.snapshotOf(session.pull.head), await session.configuration());
    return managedApplications(project).map(({ name, folder }) => (name === folder ? name : `${name} (${folder})`));
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function replyMarker({ id }: Comment): string {
  return `reply ${id}`;
}
