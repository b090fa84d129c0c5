import type { LoadedConfig } from '../config/config.ts';
import type { Document } from '../documents/document.ts';
import type { Size } from '../feature-spec/layout.ts';
import type { Question, Revision } from '../feature-spec/write-spec.ts';
import type { GenerationSummary } from '../generation/generate.ts';
import type { History } from '../history/history.ts';
import type { ProjectDiff } from '../history/project-diff.ts';
import type { Renumbering } from '../history/renumber.ts';
import { isAtLeast, isError, Refusal, sortFindings } from '../plan/finding.ts';
import type { FileChange, Plan } from '../plan/plan.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { SyncSummary } from '../sync/sync-project.ts';
import type { Claims, Reservations } from '../tag/reservations.ts';
import type { TagSummary } from '../tag/tag-project.ts';
import { compareText } from '../text/collections.ts';
import type { Table } from '../text/table.ts';

/** All that a command knows of the world. */
export interface CommandContext {
  snapshot: Snapshot;
  config: LoadedConfig;
  /** As YYYY-MM-DD. */
  today: string;
  history?: History;
  reservations?: Reservations;
  /** Whether a sync also regenerates the output that has a stack in the configuration. */
  regenerate?: boolean;
}

/** A command's own keys, which `--json` prints beside the plan's. */
export interface Details {
  sync?: SyncSummary;
  tags?: TagSummary[];
  diff?: ProjectDiff;
  renumbered?: Renumbering[];
  generated?: GenerationSummary[];
  /** What `sync` would change. Only `check` has this. */
  pending?: Pick<FileChange, 'path' | 'kind'>[];
  /** Of `spec`. */
  size?: Size;
  question?: Question;
  revision?: Revision;
  /** Of `plan`. The graph is in Mermaid. */
  criticalPath?: number[];
  waves?: number[][];
  graph?: string;
  costUsd?: number;
}

/** The IDs that a branch has and its base does not, for a host that can reserve them. */
export interface Holdings {
  present: Claims;
  /** Once the changes are made. */
  planned: Claims;
  /** The IDs among them that skip many numbers. */
  outliers: string[];
  /** The pull requests that hold an ID which this branch uses too. */
  rivals: number[];
}

export interface Result extends Plan {
  details: Details;
  holdings?: Holdings;
  /** What a generator has to show people. */
  tables?: Table[];
}

export type Draft = Omit<Result, 'ok'>;

export function changesOf(documents: readonly Document[]): FileChange[] {
  return documents.flatMap((document) => document.toChange() ?? []);
}

/** Applies the rules that all commands share: `ignore`, `failOn`, and that an error means no change at all. */
export function conclude({ config }: Pick<CommandContext, 'config'>, draft: Draft): Result {
  const findings = sortFindings(draft.findings.filter(({ code }) => !config.ignore.includes(code)));
  const ok = !findings.some(({ severity }) => isAtLeast(severity, config.failOn));
  if (!findings.some(isError))
    return { ...draft, ok, findings, changes: draft.changes.toSorted((a, b) => compareText(a.path, b.path)) };
  const withoutUnmade = findings.filter(({ code }) => code !== 'ID_RENUMBERED');
  return { ...draft, ok, findings: withoutUnmade, changes: [] };
}

/** Answers a refusal with a result like any other. Any other error is thrown on. */
export function resultOfRefusal(error: unknown): Result {
  if (!(error instanceof Refusal)) throw error;
  return { ok: false, findings: sortFindings(error.findings), changes: [], details: {} };
}
