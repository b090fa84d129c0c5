import { refreshOutputs } from '../generation/refresh.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import { loadProject } from '../project/load-project.ts';
import { documentsOf } from '../project/project.ts';
import { syncProject } from '../sync/sync-project.ts';
import { compareText } from '../text/collections.ts';
import { listOf, plural } from '../text/phrases.ts';
import { structureActivity } from './activity.ts';
import { Branch } from './branch.ts';
import { type CommandContext, changesOf, conclude, type Details, type Result } from './command.ts';
import { GENERATORS } from './generators.ts';
import { planSync } from './sync.ts';

/** Plans a sync, and reports its changes as findings in place of making them. */
export async function check(context: CommandContext): Promise<Result> {
  const loaded = await loadProject(context.snapshot, context.config);
  const branch = await Branch.open(context, loaded);
  const { project, findings, details } = await planSync(loaded, branch.allocator);
  // The diff shows the modules that CLAUDE.md asks for, but no ID that has not been given yet.
  const review = await branch.review(context.history ? syncProject(loaded).project : loaded);
  const pending = changesOf(documentsOf(project))
    .sort((a, b) => compareText(a.path, b.path))
    .map(({ path, kind }) => ({ path, kind }));
  const outputs = await refreshOutputs(loaded, GENERATORS, false);
  return conclude(context, {
    findings: [...findings, ...review.findings, ...findPendingWork(details), ...outputs.findings],
    changes: [],
    details: { ...details, diff: review.diff, pending },
    holdings: review.holdings,
  });
}

function findPendingWork({ sync, tags = [] }: Details): Finding[] {
  const outOfSync = structureActivity(sync).map(({ path, steps }) =>
    finding('OUT_OF_SYNC', topOf(path), `Run "reqwright sync" to ${steps.join('; ')}.`),
  );
  const untagged = tags.flatMap(({ path, added }) => {
    const [first] = added;
    const lines = added.length > 1 ? `, on lines ${listOf(added.map(({ line }) => String(line)))}` : '';
    const message = `${plural(added.length, 'requirement has', 'requirements have')} no ID${lines}. Run "reqwright sync".`;
    return first ? [finding('UNTAGGED', { file: path, line: first.line }, message)] : [];
  });
  return [...outOfSync, ...untagged];
}
