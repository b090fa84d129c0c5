import { type Finding, finding, topOf } from '../plan/finding.ts';
import { structureActivity } from '../report/activity.ts';
import { listOf, plural } from '../text/phrases.ts';
import { type CommandContext, conclude, type Details, type Result } from './command.ts';
import { planSync } from './sync.ts';

/** Plans a sync, and reports its changes as findings in place of making them. */
export async function check(context: CommandContext): Promise<Result> {
  const { findings, changes, details } = await planSync(context, { tag: true });
  const pending = changes.map(({ path, kind }) => ({ path, kind }));
  return conclude(context, [...findings, ...findPendingWork(details)], [], { ...details, pending });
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
