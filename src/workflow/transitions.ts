import type { Effect, Gate, Job, Revision, State } from './state.ts';

export interface Step {
  state: State;
  effects: Effect[];
}

type Review = Extract<Effect, { kind: 'review' }>;

/** Starts a job in place of any that is under way. A build starts only from here, and only behind both gates. */
export function startJob(state: State, kind: Job['kind'], feedback?: string): Step {
  const { spec, plan } = state;
  if (kind !== 'spec' && !spec?.approval) throw new Error(`A ${kind} job needs an approved spec.`);
  if (kind === 'build' && !(plan?.approval && plan.specHash === spec?.hash))
    throw new Error('A build needs an approved plan of the current spec.');
  const job = { id: state.job.id + 1, kind, feedback };
  return {
    state: { ...state, status: 'working', job, question: undefined },
    effects: [...stopJob(state), { kind: 'start', job }],
  };
}

/** Puts a new revision before a gate. That voids its approval, and a new spec voids the plan too. */
export function openGate(
  state: State,
  gate: Gate,
  document: Pick<Revision, 'hash' | 'isSound'>,
  cause: Review['cause'],
  notes: string[] = [],
): Step {
  const { hash, isSound } = document;
  const revision = { id: state.revisions + 1, hash, isSound, specHash: gate === 'plan' ? state.spec?.hash : undefined };
  const documents =
    gate === 'spec'
      ? { spec: revision, plan: undefined, progress: hash === state.spec?.hash ? state.progress : undefined }
      : { plan: revision };
  return {
    state: { ...state, ...documents, status: 'reviewing', revisions: revision.id, question: undefined },
    effects: [...(cause === 'drafted' ? [] : stopJob(state)), { kind: 'review', gate, revision, cause, notes }],
  };
}

/** Drafts a document again. What stood at and behind its gate no longer counts. */
export function redraft(state: State, gate: Gate, feedback?: string): Step {
  const unapproved = (revision: Revision | undefined): Revision | undefined =>
    revision && { ...revision, approval: undefined };
  const documents =
    gate === 'spec' ? { spec: unapproved(state.spec), plan: undefined } : { plan: unapproved(state.plan) };
  return startJob({ ...state, ...documents }, gate, feedback);
}

export function cancel(state: State): Step {
  return { state: { ...state, status: 'cancelled', question: undefined }, effects: stopJob(state) };
}

export function stay(state: State): Step {
  return { state, effects: [] };
}

function stopJob({ status, job }: State): Effect[] {
  return status === 'working' ? [{ kind: 'stop', job }] : [];
}
