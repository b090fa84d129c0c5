import { RunLog } from '../changelog/run-log.ts';
import { findApplication, requirePrd } from '../project/find-application.ts';
import { loadProject } from '../project/load-project.ts';
import { documentsOf, hasPrd, managedApplications } from '../project/project.ts';
import { findSharedInitials } from '../tag/shared-initials.ts';
import { tagProject } from '../tag/tag-project.ts';
import { plural } from '../text/phrases.ts';
import { Branch } from './branch.ts';
import { type CommandContext, changesOf, conclude, type Result } from './command.ts';

export interface TagOptions {
  /** All applications when absent. */
  application?: string;
  version?: string;
}

export async function tag(context: CommandContext, options: TagOptions): Promise<Result> {
  const { snapshot, config, today } = context;
  const loaded = await loadProject(snapshot, config);
  const named = options.application === undefined ? undefined : findApplication(loaded, options.application);
  if (named?.prd) requirePrd(named);
  const wanted = (named ? [named] : managedApplications(loaded)).filter(hasPrd);
  const log = options.version ? await RunLog.open(snapshot, wanted, options.version, today) : undefined;

  const folders = new Set(wanted.map(({ folder }) => folder));
  const branch = await Branch.open(context, loaded);
  const { project, findings, summaries } = tagProject(loaded, branch.allocator, ({ folder }) => folders.has(folder));
  for (const application of wanted) {
    const count = summaries.find(({ path }) => path === application.prd.document.path)?.added.length;
    if (count)
      log?.record(application, {
        tool: 'util-ustagger',
        module: 'All',
        notes: `Tagged ${plural(count, 'requirement')}`,
      });
  }
  const review = await branch.review(project);
  // Another application's faults are no reason to refuse this one.
  const others = new Set(
    loaded.applications.filter(({ folder }) => !folders.has(folder)).map(({ prd }) => prd?.document.path),
  );
  const reviewed = review.findings.filter(({ file }) => !others.has(file));
  return conclude(context, {
    findings: [...loaded.findings, ...findings, ...reviewed, ...findSharedInitials(project), ...(log?.findings ?? [])],
    changes: changesOf([...documentsOf(project), ...(log?.documents ?? [])]),
    details: { tags: summaries },
    holdings: review.holdings,
  });
}
