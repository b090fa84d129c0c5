import { DEPENDENCY_CHECKS } from '../dependencies/validate.ts';
import type { ComponentKind } from '../documents/components.ts';
import { TIER_TITLES, TIERS } from '../documents/headings.ts';
import type { FileSummary } from '../sync/sync-module-file.ts';
import type { ApplicationSummary, SyncSummary } from '../sync/sync-project.ts';
import type { TagSummary } from '../tag/tag-project.ts';
import { listOf } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';

const SECTION_NAMES: Record<ComponentKind, string> = {
  custom: 'Custom Applications',
  'third-party': 'Supporting 3rd Party Applications',
  service: 'External Services',
};

export function syncTables(sync: SyncSummary | undefined): Table[] {
  if (!sync) return [];
  const { modules, dependencies, todosAdded, applications } = sync;
  const tables = [
    {
      title: 'Modules in CLAUDE.md',
      head: ['Tier', 'Count', 'Names'],
      rows: TIERS.map((tier) => [TIER_TITLES[tier], String(modules[tier].length), listOf(modules[tier], 100) || '-']),
    },
    {
      title: 'Dependencies',
      head: ['Check', 'Status', 'Issues'],
      rows: Object.entries(DEPENDENCY_CHECKS).map(([code, name]) => [
        name,
        dependencies[code] ? 'FAIL' : 'PASS',
        String(dependencies[code]),
      ]),
    },
    {
      title: 'New [TODO] lines',
      head: ['Above', 'Section', 'Issue'],
      rows: todosAdded.map(({ component, kind, code, problem }) => [
        component,
        SECTION_NAMES[kind],
        `${code}: ${problem}`,
      ]),
    },
    {
      title: 'Applications',
      head: ['Application', 'Folder', 'PRD.md', 'BUG.md'],
      rows: applications.map(applicationRow),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

export function tagTables(tags: readonly TagSummary[] = []): Table[] {
  return tags.map(({ application, categories, duplicates }) => ({
    title: `IDs in ${application}`,
    head: ['Category', 'Prefix', 'Count', 'Range'],
    rows: [
      ...categories.map(({ category, prefix, count, first, last }) => [
        category,
        prefix,
        String(count),
        [...new Set([first, last])].join(' - ') || '-',
      ]),
      ['Duplicates', '-', String(duplicates.length), listOf(duplicates) || 'None'],
    ],
  }));
}

function applicationRow({ name, folder, folderCreated, prd, bugs }: ApplicationSummary): string[] {
  const statusOf = (file: FileSummary | undefined): string => file?.status ?? 'left alone';
  return [name, `${folder}/${folderCreated ? ' (new)' : ''}`, statusOf(prd), statusOf(bugs)];
}
