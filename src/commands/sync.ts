import { lintProject } from '../check/lint-project.ts';
import type { Finding } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { loadProject } from '../project/load-project.ts';
import { documentsOf, hasPrd, managedApplications } from '../project/project.ts';
import { syncProject } from '../sync/sync-project.ts';
import { findDuplicates } from '../tag/duplicates.ts';
import { tagProject } from '../tag/tag-project.ts';
import { type CommandContext, changesOf, conclude, type Details, type Result } from './command.ts';

export interface SyncOptions {
  tag: boolean;
}

export async function sync(context: CommandContext, options: SyncOptions): Promise<Result> {
  const { findings, changes, details } = await planSync(context, options);
  return conclude(context, findings, changes, details);
}

export async function planSync(
  { snapshot, config }: CommandContext,
  options: SyncOptions,
): Promise<{ findings: Finding[]; changes: FileChange[]; details: Details }> {
  const loaded = await loadProject(snapshot, config);
  const synced = syncProject(loaded);
  const tagged = options.tag ? tagProject(synced.project, ({ component }) => component !== undefined) : undefined;
  const project = tagged?.project ?? synced.project;
  const duplicates = managedApplications(project)
    .filter(hasPrd)
    .flatMap(({ prd }) => findDuplicates(prd).findings);
  return {
    findings: [
      ...loaded.findings,
      ...synced.findings,
      ...(tagged?.findings ?? []),
      ...duplicates,
      ...(await lintProject(project)),
    ],
    changes: changesOf(documentsOf(project)),
    details: { sync: synced.summary, tags: tagged?.summaries },
  };
}
