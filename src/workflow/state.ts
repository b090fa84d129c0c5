import * as z from 'zod';

export const GATES = ['spec', 'plan'] as const;
export type Gate = (typeof GATES)[number];

const job = z.object({
  /** Counts up for each issue, so a result names the one request that it answers. */
  id: z.number(),
  kind: z.enum(['spec', 'plan', 'build']),
  /** From `/revise`. */
  feedback: z.string().optional(),
});

const approval = z.object({
  by: z.string(),
  /** Absent when the plan label accepted the issue's own text. */
  commentId: z.number().optional(),
});

const revision = z.object({
  /** Counts up across both documents. */
  id: z.number(),
  hash: z.string(),
  /** For a plan, the spec that it was made from. */
  specHash: z.string().optional(),
  /** A plan with errors cannot be approved. */
  isSound: z.boolean(),
  approval: approval.optional(),
  /** Of a plan that has been built, while its pull request cannot be opened. */
  report: z.string().optional(),
});

const question = z.object({ text: z.string(), options: z.array(z.string()) });

const effect = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('start'), job }),
  z.object({ kind: z.literal('stop'), job }),
  z.object({
    kind: z.literal('review'),
    gate: z.enum(GATES),
    revision,
    cause: z.enum(['drafted', 'edited', 'voided']),
    notes: z.array(z.string()),
  }),
  z.object({ kind: z.literal('ask'), jobId: z.number(), question }),
  z.object({
    kind: z.literal('report'),
    jobId: z.number(),
    problems: z.array(z.string()),
    report: z.string().optional(),
  }),
  z.object({
    kind: z.literal('reply'),
    commentId: z.number(),
    reason: z.enum([
      'done',
      'status',
      'edited',
      'permission',
      'not-approver',
      'misplaced',
      'needs-text',
      'outdated',
      'unsound',
    ]),
  }),
]);

export const stateSchema = z.object({
  version: z.literal(1),
  /** `working` has a job under way, `asking` a question and `reviewing` a gate; `halted` is a job that failed. */
  status: z.enum(['working', 'asking', 'reviewing', 'halted', 'delivered', 'cancelled']),
  /** The issue as it read when someone with write permission labelled it. */
  request: z.object({ title: z.string(), body: z.string() }),
  /** The issue's `updated_at` at that moment, which tells a new event from a late one. */
  startedAt: z.string(),
  paths: z.object({ spec: z.string(), plan: z.string() }),
  answers: z.array(z.object({ question: z.string(), answer: z.string() })),
  question: question.optional(),
  /** The latest job, finished or not. */
  job,
  revisions: z.number(),
  spec: revision.optional(),
  plan: revision.optional(),
  /** The run whose artifact holds the finished tasks, and their numbers. */
  progress: z.object({ runId: z.string(), finished: z.array(z.number()) }).optional(),
  /** Phase 1, as rows of a name and a result. */
  environment: z.array(z.array(z.string())).optional(),
  delivery: z.object({ pull: z.number().optional(), subIssues: z.array(z.number()).optional() }).optional(),
  /** Every comment up to this one has been dealt with. */
  lastComment: z.number(),
  /** Effects are stored with the change that causes them, and removed once they have happened. */
  outbox: z.array(effect),
  /** When the outbox last grew. */
  queuedAt: z.string().optional(),
});

/** One issue's way through the six phases. It is stored as `issues/<number>.json` on the state branch. */
export type State = z.output<typeof stateSchema>;
export type Job = z.output<typeof job>;
export type Revision = z.output<typeof revision>;
export type Question = z.output<typeof question>;
export type Effect = z.output<typeof effect>;
export type ReplyReason = Extract<Effect, { kind: 'reply' }>['reason'];

export function isOver({ status }: State): boolean {
  return status === 'delivered' || status === 'cancelled';
}

/** The gate that a reviewing issue stands at. */
export function gateOf({ spec }: State): Gate {
  return spec?.approval ? 'plan' : 'spec';
}

export function isCurrentJob(state: State | undefined, jobId: number): state is State {
  return state?.status === 'working' && state.job.id === jobId;
}
