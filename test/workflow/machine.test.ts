import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Event, ISSUE_COMMANDS, type Posting } from '../../src/workflow/events.ts';
import { advance } from '../../src/workflow/machine.ts';
import { type Effect, type Gate, type State, stateSchema } from '../../src/workflow/state.ts';

const PEOPLE = {
  approver: { login: 'approver', canWrite: true, isApprover: true },
  writer: { login: 'writer', canWrite: true, isApprover: false },
  outsider: { login: 'outsider', canWrite: false, isApprover: false },
};

/** GitHub as it really is, kept apart from the machine's state so that it can judge that state. */
class World {
  state?: State;
  readonly delivered: Event[] = [];
  readonly effects: Effect[] = [];
  readonly documents: Partial<Record<Gate, string>> = {};
  /** The approvals that a person with the right really gave, by gate and by what they were looking at. */
  private readonly approvals = new Set<string>();
  private readonly postings: Posting[] = [];
  private clock = 0;
  builds = 0;

  deliver(event: Event) {
    this.delivered.push(event);
    // As in a real run, the branch is looked at before a command or a result counts.
    if (event.kind === 'command' || event.kind === 'finished') this.apply(this.observation());
    this.apply(event);
  }

  label(actor, skipsSpec: boolean) {
    const specHash = `issue${++this.clock}`;
    if (skipsSpec && actor.isApprover) this.approvals.add(`spec ${specHash}`);
    const request = { title: 'Title', body: 'Body' };
    const at = String(this.clock).padStart(6, '0');
    return {
      kind: 'labelled',
      skipsSpec,
      actor,
      at,
      request,
      paths: { spec: 's', plan: 'p' },
      lastComment: this.clock,
      specHash,
    } as const;
  }

  comment(name, actor = PEOPLE.approver, edited = false, text = 'words'): Event {
    const follows = this.postings.at(-1);
    if (name === 'approve' && actor.isApprover && !edited && follows) {
      this.approvals.add(
        follows.gate === 'spec' ? `spec ${follows.hash}` : `plan ${follows.hash} of ${follows.specHash}`,
      );
    }
    const posted = this.postings.map(({ revisionId }) => revisionId);
    return { kind: 'command', name, text, commentId: ++this.clock, actor, edited, follows, posted };
  }

  result(kind: 'success' | 'unsound' | 'question' | 'failed'): Event {
    const { job, status } = this.state ?? { job: { id: 0, kind: 'spec' } };
    const finished = (outcome) => ({ kind: 'finished', jobId: job.id, outcome }) as const;
    if (kind === 'failed') return finished({ kind, problems: ['Broken'] });
    if (kind === 'question') return finished({ kind, question: { text: 'Why?', options: ['This', 'That'] } });
    if (job.kind === 'build') return finished({ kind: 'delivered', delivery: { pull: 2 } });
    const hash = `draft${++this.clock}`;
    if (status === 'working') this.documents[job.kind] = hash;
    return finished({ kind: 'drafted', hash, isSound: kind === 'success', notes: [] });
  }

  edit(gate: Gate, deletes = false) {
    this.documents[gate] = deletes ? undefined : `edit${++this.clock}`;
  }

  private observation(): Event {
    const { spec, plan } = this.documents;
    return { kind: 'observed', spec: spec && { hash: spec }, plan: plan && { hash: plan, isSound: true } };
  }

  private apply(event: Event) {
    const step = advance(this.state, event);
    this.state = step && stateSchema.parse(JSON.parse(JSON.stringify(step.state)));
    for (const effect of step?.effects ?? []) {
      this.effects.push(effect);
      if (effect.kind === 'review')
        this.postings.push({ gate: effect.gate, revisionId: effect.revision.id, ...effect.revision });
      if (effect.kind !== 'start' || effect.job.kind === 'spec') continue;
      if (event.kind === 'labelled') this.documents.spec = event.specHash;
      const { spec = this.state.spec.hash, plan } = this.documents;
      expect(this.approvals).toContain(`spec ${spec}`);
      if (effect.job.kind !== 'build') continue;
      expect(this.approvals).toContain(`plan ${plan} of ${this.documents.spec}`);
      this.builds++;
    }
  }
}

const person = fc.constantFrom(...Object.values(PEOPLE));
const move = fc.oneof(
  { weight: 8, arbitrary: fc.constant((world: World) => world.comment('approve')) },
  { weight: 8, arbitrary: fc.constant((world: World) => world.result('success')) },
  {
    weight: 2,
    arbitrary: fc.constantFrom('unsound', 'question', 'failed').map((kind) => (world: World) => world.result(kind)),
  },
  { weight: 2, arbitrary: fc.tuple(person, fc.boolean()).map((args) => (world: World) => world.label(...args)) },
  {
    weight: 3,
    arbitrary: fc.tuple(person, fc.boolean()).map((args) => (world: World) => world.comment('approve', ...args)),
  },
  {
    weight: 5,
    arbitrary: fc
      .tuple(fc.constantFrom(...ISSUE_COMMANDS), person, fc.boolean(), fc.constantFrom('', 'words', 'spec: words'))
      .map((args) => (world: World) => world.comment(...args)),
  },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom('spec', 'plan'), fc.boolean())
      .map((args) => (world: World) => void world.edit(...args)),
  },
  { weight: 3, arbitrary: fc.nat().map((index) => (world: World) => world.delivered[index % world.delivered.length]) },
  { weight: 1, arbitrary: fc.constant(() => ({ kind: 'closed' })) },
);

it('never starts a build without valid approvals of the current spec and plan, whatever arrives in whatever order', () => {
  let builds = 0;
  const property = fc.property(fc.array(fc.tuple(move, fc.nat(9)), { minLength: 20, maxLength: 80 }), (moves) => {
    const world = new World();
    const late: Event[] = [];
    world.deliver(world.label(PEOPLE.writer, false));
    for (const [make, luck] of moves) {
      const event = make(world);
      if (event && luck === 0) late.push(event);
      else if (event) world.deliver(event);
      if (luck === 1 && late.length > 0) world.deliver(late.pop());
    }
    builds += world.builds;
  });

  fc.assert(property, { seed: 7, numRuns: 500 });
  expect(builds).toBeGreaterThan(100);
});

describe('the way through', () => {
  function at(...steps: string[]) {
    const world = new World();
    world.deliver(world.label(PEOPLE.writer, false));
    for (const step of steps) world.deliver(ISSUE_COMMANDS.includes(step) ? world.comment(step) : world.result(step));
    return world;
  }

  it('passes both gates', () => {
    const { state, effects } = at(
      'question',
      'answer',
      'success',
      'revise',
      'success',
      'approve',
      'success',
      'approve',
      'failed',
      'retry',
      'success',
    );

    expect(state).toMatchObject({ status: 'delivered', answers: [{ question: 'Why?', answer: 'words' }] });
    expect(effects.flatMap((effect) => (effect.kind === 'start' ? [effect.job.kind] : []))).toEqual([
      'spec',
      'spec',
      'spec',
      'plan',
      'build',
      'build',
    ]);
  });

  it('voids the plan and stops the build when the spec changes', () => {
    const world = at('success', 'approve', 'success', 'approve');
    world.edit('spec');

    world.deliver(world.result('success'));

    expect(world.state).toMatchObject({ status: 'reviewing', spec: { hash: world.documents.spec } });
    expect([world.state.spec.approval, world.state.plan]).toEqual([undefined, undefined]);
    expect(world.effects.slice(-2).map(({ kind }) => kind)).toEqual(['stop', 'review']);
  });

  it('is not started again by a late copy of the label', () => {
    const world = at('cancel');

    world.deliver(world.delivered[0]);
    expect(world.state.status).toBe('cancelled');
    world.deliver(world.label(PEOPLE.writer, false));
    expect(world.state).toMatchObject({ status: 'working', job: { id: 2 } });
  });

  it('takes a number for one of the options', () => {
    const world = at('question');

    world.deliver(world.comment('answer', PEOPLE.writer, false, '2'));

    expect(world.state.answers).toEqual([{ question: 'Why?', answer: 'That' }]);
  });
});
