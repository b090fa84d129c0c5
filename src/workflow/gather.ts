import type { Comment } from '../github/comments.ts';
import { readIssue } from '../github/issues.ts';
import { actorOf } from './approvals.ts';
import { isSoundPlan } from './documents.ts';
import type { Actor, Event } from './events.ts';
import type { Flow } from './flow.ts';
import { documentsAt, tipOf } from './issue-branch.ts';
import { issueCommandIn, postingAbove, reviewCommentsIn } from './postings.ts';
import { isOver, type State } from './state.ts';

/** A comment as its `created` event had it. */
export type Original = Pick<Comment, 'id' | 'body'>;

/**
 * What has happened on GitHub that the state does not know of. Asking GitHub, and not the event that woke us, is what
 * makes late, repeated and lost deliveries harmless.
 */
export async function gatherEvents(flow: Flow, state: State, original?: Original): Promise<Event[]> {
  const events: Event[] = [];
  if (!isOver(state)) {
    const issue = await readIssue(flow.services.client, flow.place.number);
    events.push(issue?.isOpen ? await observeBranch(flow, state) : { kind: 'closed' });
  }
  const comments = await flow.thread.list();
  const reviews = await reviewCommentsIn(flow.thread, comments);
  const posted = reviews.flatMap(({ posting }) => posting?.revisionId ?? []);
  const actors = new Map<string, Actor>();
  for (const comment of comments.filter(({ id }) => id > state.lastComment)) {
    const { id, author, body } = comment;
    const command = issueCommandIn(comment);
    if (!command) continue;
    const actor = actors.get(author.login) ?? (await actorOf(flow, author));
    actors.set(author.login, actor);
    // Timestamps have whole seconds, so an edit in the first second shows only in the text.
    const edited = comment.edited || (original?.id === id && original.body !== body);
    events.push({
      kind: 'command',
      ...command,
      commentId: id,
      actor,
      edited,
      follows: postingAbove(reviews, id),
      posted,
    });
  }
  return events;
}

async function observeBranch(flow: Flow, state: State): Promise<Event> {
  const documents = await documentsAt(flow, state, state.spec && (await tipOf(flow)));
  const { spec, plan } = documents;
  return {
    kind: 'observed',
    spec: spec && { hash: spec.hash },
    plan: plan && { hash: plan.hash, isSound: isSoundPlan(state, documents) },
  };
}
