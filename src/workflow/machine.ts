import { obey } from './commands.ts';
import type { Event, LabelEvent } from './events.ts';
import { isCurrentJob, isOver, type State } from './state.ts';
import { cancel, openGate, redraft, type Step, startJob, stay } from './transitions.ts';

/** State and event in, state and effects out. An issue that has not been started has no state. */
export function advance(state: State | undefined, event: Event): Step | undefined {
  if (event.kind === 'labelled') return begin(state, event);
  if (!state) return undefined;
  if (event.kind === 'command') return obey(state, event);
  if (isOver(state)) return stay(state);
  if (event.kind === 'closed') return event.at && event.at < state.startedAt ? stay(state) : cancel(state);
  return event.kind === 'observed' ? observe(state, event) : finish(state, event);
}

function begin(previous: State | undefined, event: LabelEvent): Step | undefined {
  const { actor, skipsSpec, at, request, paths } = event;
  // The plan label accepts a spec, so it takes what an approval takes.
  const isAllowed = actor.canWrite && (!skipsSpec || actor.isApprover);
  const takesOver = previous && skipsSpec && !isOver(previous) && !previous.spec?.approval && at >= previous.startedAt;
  const startsAfresh = !previous || (isOver(previous) && at > previous.startedAt);
  if (!isAllowed || !(takesOver || startsAfresh)) return previous && stay(previous);
  const revisions = (previous?.revisions ?? 0) + Number(skipsSpec);
  const state: State = {
    version: 1,
    status: previous?.status ?? 'cancelled',
    request,
    startedAt: at,
    paths: previous?.paths ?? paths,
    answers: [],
    job: previous?.job ?? { id: 0, kind: 'spec' },
    revisions,
    spec: skipsSpec ? { id: revisions, hash: event.specHash, isSound: true, approval: { by: actor.login } } : undefined,
    lastComment: Math.max(previous?.lastComment ?? 0, event.lastComment),
    outbox: previous?.outbox ?? [],
  };
  return startJob(state, skipsSpec ? 'plan' : 'spec');
}

/** An approval is of one text. Whoever changes the text, and however, it is void. */
function observe(state: State, seen: Extract<Event, { kind: 'observed' }>): Step {
  const { spec, plan, job, status } = state;
  const drafting = status === 'working' || status === 'asking' ? job.kind : undefined;
  // A spec that the plan label accepted is committed as the first plan's job starts.
  const isUncommitted =
    !plan &&
    spec?.approval &&
    spec.approval.commentId === undefined &&
    (!seen.spec || state.outbox.some(({ kind }) => kind === 'start'));
  const isSpecAwaited = drafting === 'spec' || isUncommitted;
  if (spec && !isSpecAwaited && seen.spec?.hash !== spec.hash) {
    return seen.spec
      ? openGate(state, 'spec', { ...seen.spec, isSound: true }, 'edited')
      : redraft({ ...state, spec: undefined }, 'spec');
  }
  if (plan && drafting !== 'plan' && seen.plan?.hash !== plan.hash) {
    return seen.plan ? openGate(state, 'plan', seen.plan, 'edited') : redraft({ ...state, plan: undefined }, 'plan');
  }
  return stay(state);
}

function finish(
  previous: State,
  { jobId, outcome, environment, progress }: Extract<Event, { kind: 'finished' }>,
): Step {
  if (!isCurrentJob(previous, jobId)) return stay(previous);
  const state = {
    ...previous,
    environment: environment ?? previous.environment,
    progress: progress ?? previous.progress,
  };
  const { kind } = state.job;
  const halt = (problems: string[], report?: string): Step => ({
    state: { ...state, status: 'halted' },
    effects: [{ kind: 'report', jobId, problems, report }],
  });
  switch (outcome.kind) {
    case 'failed': {
      const step = halt(outcome.problems, outcome.report);
      const plan = state.plan && { ...state.plan, report: outcome.heldReport ?? state.plan.report };
      return { ...step, state: { ...step.state, plan } };
    }
    case 'unapproved': {
      const revision = state[outcome.gate];
      const idle: State = { ...state, status: 'halted' };
      return revision ? openGate(idle, outcome.gate, revision, 'voided', [outcome.problem]) : halt([outcome.problem]);
    }
    case 'question':
      if (kind !== 'spec') break;
      return {
        state: { ...state, status: 'asking', question: outcome.question },
        effects: [{ kind: 'ask', jobId, question: outcome.question }],
      };
    case 'drafted':
      if (kind === 'build') break;
      return openGate(state, kind, outcome, 'drafted', outcome.notes);
    case 'delivered':
      if (kind !== 'build') break;
      return stay({ ...state, status: 'delivered', delivery: outcome.delivery });
  }
  return halt([`A ${kind} job cannot end with a result of the kind "${outcome.kind}".`]);
}
