import { answerTo } from '../feature-spec/request.ts';
import type { CommandEvent, IssueCommand } from './events.ts';
import { gateOf, isOver, type ReplyReason, type State } from './state.ts';
import { cancel, openGate, redraft, type Step, startJob, stay } from './transitions.ts';

const ABOUT_THE_SPEC = /^spec:\s*/i;

/** The commands that fit, the one that is waited for first. */
export function commandsFor(state: State): IssueCommand[] {
  const mayRevise = state.spec ? (['revise'] as const) : [];
  const fitting: Record<State['status'], readonly IssueCommand[]> = {
    reviewing: ['approve', 'revise'],
    asking: ['answer'],
    halted: ['retry', ...mayRevise],
    // A run can die without a word, so it may always be replaced.
    working: ['retry'],
    delivered: [],
    cancelled: [],
  };
  return [...fitting[state.status], ...(isOver(state) ? [] : (['cancel'] as const)), 'status'];
}

/** Each comment counts once and in order, and gets an answer. */
export function obey(previous: State, event: CommandEvent): Step {
  if (event.commentId <= previous.lastComment) return stay(previous);
  const state = { ...previous, lastComment: event.commentId };
  const answered = (reason: ReplyReason, step: Step = stay(state)): Step => ({
    state: step.state,
    effects: [{ kind: 'reply', commentId: event.commentId, reason }, ...step.effects],
  });
  const { name, text, actor, edited } = event;
  if (edited) return answered('edited');
  if (!actor.canWrite) return answered('permission');
  if (!commandsFor(state).includes(name)) return answered('misplaced');
  switch (name) {
    case 'status':
      return answered('status');
    case 'cancel':
      return answered('done', cancel(state));
    case 'retry':
      return answered('done', startJob(state, state.job.kind, state.job.feedback));
    case 'answer': {
      if (!text) return answered('needs-text');
      const answer = answerTo(state.question ?? { text: '', options: [] }, text);
      return answered('done', startJob({ ...state, answers: [...state.answers, answer] }, 'spec', state.job.feedback));
    }
    case 'revise': {
      const feedback = text.replace(ABOUT_THE_SPEC, '');
      return feedback
        ? answered('done', redraft(state, ABOUT_THE_SPEC.test(text) ? 'spec' : gateOf(state), feedback))
        : answered('needs-text');
    }
    case 'approve':
      return answered(...approve(state, event));
  }
}

function approve(state: State, { actor, commentId, follows, posted }: CommandEvent): [ReplyReason, Step?] {
  const gate = gateOf(state);
  const revision = state[gate];
  if (!actor.isApprover) return ['not-approver'];
  if (!revision) return ['misplaced'];
  const isOfThisRevision =
    follows?.gate === gate && follows.revisionId === revision.id && follows.hash === revision.hash;
  const isPosted =
    posted.includes(revision.id) ||
    state.outbox.some((effect) => effect.kind === 'review' && effect.revision.id === revision.id);
  // If the review comment was edited or deleted, there is nothing left to approve until it is posted again.
  if (!isOfThisRevision) return ['outdated', isPosted ? undefined : openGate(state, gate, revision, 'voided')];
  if (!revision.isSound) return ['unsound'];
  const approved = { ...state, [gate]: { ...revision, approval: { by: actor.login, commentId } } };
  return ['done', startJob(approved, gate === 'spec' ? 'plan' : 'build')];
}
