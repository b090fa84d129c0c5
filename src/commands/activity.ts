import type { FileChange } from '../plan/plan.ts';
import type { FileSummary } from '../sync/sync-module-file.ts';
import type { SyncSummary } from '../sync/sync-project.ts';
import type { TagSummary } from '../tag/tag-project.ts';
import { groupBy } from '../text/collections.ts';
import { listOf, plural } from '../text/phrases.ts';
import type { Result } from './command.ts';

export interface FileActivity {
  path: string;
  /** In the imperative, so that they can describe a plan or a commit. */
  steps: string[];
}

/** What the structure sync does to each file that it changes. */
export function structureActivity(sync: SyncSummary | undefined): FileActivity[] {
  if (!sync) return [];
  const files = sync.applications.flatMap(({ prd, bugs }) => [prd, bugs]).filter((file) => file !== undefined);
  return [
    { path: sync.claudeMd, steps: describeTodos(sync) },
    ...files.map((file) => ({ path: file.path, steps: describeFile(file) })),
  ].filter(({ steps }) => steps.length > 0);
}

/** Everything that a command's changes do: file by file, but a generated folder as one. */
export function activityOf({
  changes,
  details,
}: Pick<Result, 'changes' | 'details'>): (FileActivity & { kind: FileChange['kind'] })[] {
  const { sync, tags, renumbered = [], generated = [] } = details;
  const renumbering = renumbered.map(({ path, from, to }) => ({ path, steps: [`renumber ${from} to ${to}`] }));
  const described = groupBy([...renumbering, ...structureActivity(sync), ...tagActivity(tags)], ({ path }) => path);
  const folders = generated.map(({ folder }) => `${folder}/`);
  return [...groupBy(changes, ({ path }) => folders.find((folder) => path.startsWith(folder)) ?? path)].map(
    ([path, own]) => {
      if (!folders.includes(path))
        return { path, kind: own[0].kind, steps: described.get(path)?.flatMap(({ steps }) => steps) ?? [] };
      const counts = [...groupBy(own, ({ kind }) => kind)].map(
        ([kind, { length }]) => `${kind} ${plural(length, 'file')}`,
      );
      return {
        path,
        kind: own.every(({ kind }) => kind === 'create') ? 'create' : 'update',
        steps: [counts.sort().join(', ')],
      };
    },
  );
}

function tagActivity(tags: readonly TagSummary[] = []): FileActivity[] {
  return tags
    .filter(({ added }) => added.length > 0)
    .map(({ path, added }) => ({
      path,
      steps: [
        `tag ${listOf(
          added.map(({ id }) => id),
          12,
        )}`,
      ],
    }));
}

function describeTodos({ todosAdded, todosRemoved }: SyncSummary): string[] {
  return [
    ...(todosAdded.length > 0 ? [`add ${plural(todosAdded.length, '[TODO] line')}`] : []),
    ...(todosRemoved > 0 ? [`remove ${plural(todosRemoved, 'outdated [TODO] line')}`] : []),
  ];
}

function describeFile(file: FileSummary): string[] {
  if (file.status === 'created') return [`create it with ${plural(file.modulesAdded.length, 'module')}`];
  const steps: [string, string, string[]][] = [
    ['add the section', 'add the sections', file.sectionsAdded],
    ['add the module', 'add the modules', file.modulesAdded],
    ['deprecate', 'deprecate', file.modulesDeprecated],
    ['restore', 'restore', file.modulesRestored],
    ['add a Test subsection to', 'add Test subsections to', file.testSubsectionsAdded],
  ];
  return steps.flatMap(([one, many, names]) =>
    names.length > 0 ? [`${names.length > 1 ? many : one} ${listOf(names, 5)}`] : [],
  );
}
