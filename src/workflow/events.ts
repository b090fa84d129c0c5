import type { Gate, Question, State } from './state.ts';

export const ISSUE_COMMANDS = ['approve', 'revise', 'answer', 'retry', 'cancel', 'status'] as const;
export type IssueCommand = (typeof ISSUE_COMMANDS)[number];

/** A person, as GitHub's permission API and the configuration see them. A bot has neither right. */
export interface Actor {
  login: string;
  canWrite: boolean;
  isApprover: boolean;
}

/** What a review comment put before the approvers. */
export interface Posting {
  gate: Gate;
  revisionId: number;
  hash: string;
  specHash?: string;
}

export interface CommandEvent {
  kind: 'command';
  name: IssueCommand;
  text: string;
  commentId: number;
  actor: Actor;
  edited: boolean;
  /** The last review comment above this one, unless someone has edited it. */
  follows?: Posting;
  /** The revisions whose review comments stand unedited, above or below this one. */
  posted: number[];
}

export interface LabelEvent {
  kind: 'labelled';
  skipsSpec: boolean;
  actor: Actor;
  at: string;
  request: State['request'];
  paths: State['paths'];
  /** The last comment from before the label. */
  lastComment: number;
  /** With `skipsSpec`, the hash of the spec that the request becomes. */
  specHash: string;
}

export type JobOutcome =
  | { kind: 'question'; question: Question }
  /** The document is on the issue's branch. */
  | { kind: 'drafted'; hash: string; isSound: boolean; notes: string[] }
  | { kind: 'delivered'; delivery: NonNullable<State['delivery']> }
  /** `heldReport` is for a pull request that is still to be opened. */
  | { kind: 'failed'; problems: string[]; report?: string; heldReport?: string }
  /** An approval did not hold when it was checked against GitHub. */
  | { kind: 'unapproved'; gate: Gate; problem: string };

export type Event =
  | LabelEvent
  | CommandEvent
  | { kind: 'closed'; at?: string }
  /** What the branch holds now. A document that is gone is absent. */
  | { kind: 'observed'; spec?: { hash: string }; plan?: { hash: string; isSound: boolean } }
  | {
      kind: 'finished';
      jobId: number;
      outcome: JobOutcome;
      environment?: State['environment'];
      progress?: State['progress'];
    };
