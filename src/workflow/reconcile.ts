import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '../plan/finding.ts';
import { blobHash } from '../snapshot/blob-hash.ts';
import { perform } from './effects.ts';
import type { Event } from './events.ts';
import { type Flow, FlowProblem } from './flow.ts';
import { gatherEvents, type Original } from './gather.ts';
import { advance } from './machine.ts';
import type { Effect, State } from './state.ts';
import { showStatus } from './status.ts';
import { templates } from './templates.ts';

const LEASE_MS = 60_000;
const POLL_MS = 2000;

/**
 * Brings an issue up to date: applies `news` and whatever else has happened, then makes the effects happen. Any run may
 * do this at any time, and one that stops halfway leaves the rest in the outbox for the next.
 */
export async function reconcile(
  flow: Flow,
  news: readonly Event[] = [],
  original?: Original,
): Promise<State | undefined> {
  let own: Effect[] = [];
  let state = await flow.update(async (stored) => {
    const told = apply(flow, stored, news);
    const next = told && apply(flow, told, await gatherEvents(flow, told, original));
    own = next?.outbox.slice(stored?.outbox.length ?? 0) ?? [];
    return next;
  });
  state = await awaitOtherRun(flow, state, own);
  while (state) {
    const { outbox } = state;
    await showStatus(flow, state);
    if (outbox.length === 0) break;
    const events: Event[] = [];
    for (const effect of outbox)
      events.push(...[await perform(flow, state, effect)].filter((event) => event !== undefined));
    state = await flow.update(async (stored) =>
      apply(flow, stored && { ...stored, outbox: stored.outbox.filter((effect) => !isAmong(effect, outbox)) }, events),
    );
  }
  return state;
}

/** Says on the issue, once, what a maintainer has to put right. The run still fails. */
export async function reportingProblems<Value>(flow: Flow, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof FlowProblem || error instanceof Refusal)) throw error;
    const problem =
      error instanceof Refusal
        ? error.findings.map(({ file, line, message }) => `${file}:${line}: ${message}`).join(' ')
        : error.message;
    await flow.thread.put(`problem ${blobHash(problem)}`, templates.render('problem.md', { problem }), {
      create: true,
      overwrite: false,
    });
    throw new FlowProblem(problem);
  }
}

function apply({ services }: Flow, stored: State | undefined, events: readonly Event[]): State | undefined {
  return events.reduce((state, event) => {
    const step = advance(state, event);
    if (!step?.effects.length) return step?.state;
    return {
      ...step.state,
      outbox: [...step.state.outbox, ...step.effects],
      queuedAt: services.client.clock.now().toISOString(),
    };
  }, stored);
}

/**
 * Two dispatches or two sub-issues cannot be made one afterwards, as two comments can. So the run that queued a job,
 * perhaps the app's while this is the Action's, gets a minute to start it.
 */
async function awaitOtherRun(flow: Flow, first: State | undefined, own: readonly Effect[]): Promise<State | undefined> {
  const { clock } = flow.services.client;
  let state = first;
  for (let waited = 0; waited < LEASE_MS; waited += POLL_MS) {
    const isTheirs = state?.outbox.some((effect) => effect.kind === 'start' && !isAmong(effect, own));
    if (!isTheirs || clock.now().getTime() - Date.parse(state?.queuedAt ?? '') > LEASE_MS) break;
    await clock.sleep(POLL_MS);
    state = await flow.read();
  }
  return state;
}

/** Compared as stored, where a member that is undefined is absent. */
function isAmong(effect: Effect, effects: readonly Effect[]): boolean {
  const stored = (each: Effect): unknown => JSON.parse(JSON.stringify(each));
  return effects.some((other) => isDeepStrictEqual(stored(other), stored(effect)));
}
