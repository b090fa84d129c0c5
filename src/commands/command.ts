import type { LoadedConfig } from '../config/config.ts';
import type { Document } from '../documents/document.ts';
import { type Finding, isAtLeast, isError, Refusal, sortFindings } from '../plan/finding.ts';
import type { FileChange, Plan } from '../plan/plan.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { SyncSummary } from '../sync/sync-project.ts';
import type { TagSummary } from '../tag/tag-project.ts';
import { compareText } from '../text/collections.ts';

/** All that a command knows of the world. */
export interface CommandContext {
  snapshot: Snapshot;
  config: LoadedConfig;
  /** As YYYY-MM-DD. */
  today: string;
}

/** A command's own keys, which `--json` prints beside the plan's. */
export interface Details {
  sync?: SyncSummary;
  tags?: TagSummary[];
  /** What `sync` would change. Only `check` has this. */
  pending?: Pick<FileChange, 'path' | 'kind'>[];
}

export interface Result extends Plan {
  details: Details;
}

export function changesOf(documents: readonly Document[]): FileChange[] {
  return documents.flatMap((document) => document.toChange() ?? []).sort((a, b) => compareText(a.path, b.path));
}

/** Applies the rules that all commands share: `ignore`, `failOn`, and that an error means no change at all. */
export function conclude(
  { config }: CommandContext,
  found: readonly Finding[],
  changes: FileChange[],
  details: Details,
): Result {
  const findings = sortFindings(found.filter(({ code }) => !config.ignore.includes(code)));
  return {
    ok: !findings.some(({ severity }) => isAtLeast(severity, config.failOn)),
    findings,
    changes: findings.some(isError) ? [] : changes,
    details,
  };
}

/** Answers a refusal with a result like any other. */
export async function orRefusal(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ok: false, findings: sortFindings(error.findings), changes: [], details: {} };
  }
}
