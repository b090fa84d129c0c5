import { lintProject } from '../check/lint-project.ts';
import { refreshOutputs } from '../generation/refresh.ts';
import { loadProject } from '../project/load-project.ts';
import { documentsOf, type Project } from '../project/project.ts';
import { syncProject } from '../sync/sync-project.ts';
import type { IdAllocator } from '../tag/id-allocator.ts';
import { tagProject } from '../tag/tag-project.ts';
import { Branch } from './branch.ts';
import { type CommandContext, changesOf, conclude, type Draft, type Result } from './command.ts';
import { GENERATORS } from './generators.ts';

export const SYNC_SUBJECT = 'Sync and tag requirements';

export interface SyncOptions {
  tag: boolean;
  /** Whether a colliding ID is replaced or reported. Only a person's request replaces one. */
  renumber: boolean;
}

export async function sync(context: CommandContext, options: SyncOptions): Promise<Result> {
  const loaded = await loadProject(context.snapshot, context.config);
  const branch = await Branch.open(context, loaded);
  const renumbered = options.renumber && options.tag ? await branch.renumberCollisions() : undefined;
  const { project, findings, details } = await planSync(
    renumbered?.project ?? loaded,
    options.tag ? branch.allocator : undefined,
  );
  const review = await branch.review(project);
  const { generations, findings: staleness } = await refreshOutputs(project, GENERATORS, context.regenerate === true);
  const generated = generations.flatMap(({ changes }) => changes);
  return conclude(context, {
    findings: [
      ...findings,
      ...review.findings,
      ...(renumbered?.findings ?? []),
      ...staleness,
      ...generations.flatMap((each) => each.findings),
    ],
    changes: [...changesOf(documentsOf(project)), ...generated, ...changesOf(renumbered?.otherFiles ?? [])],
    details: {
      ...details,
      diff: review.diff,
      renumbered: renumbered?.renumberings,
      generated: generations.length > 0 ? generations.map(({ summary }) => summary) : undefined,
    },
    holdings: review.holdings,
  });
}

/** The structure, then the tags if there is an allocator, then the findings that neither can fix. */
export async function planSync(
  loaded: Project,
  allocator?: IdAllocator,
): Promise<Pick<Draft, 'findings' | 'details'> & { project: Project }> {
  const synced = syncProject(loaded);
  const tagged = allocator && tagProject(synced.project, allocator, ({ component }) => component !== undefined);
  const project = tagged?.project ?? synced.project;
  return {
    project,
    findings: [...loaded.findings, ...synced.findings, ...(tagged?.findings ?? []), ...(await lintProject(project))],
    details: { sync: synced.summary, tags: tagged?.summaries },
  };
}
