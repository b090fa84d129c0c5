import { posix } from 'node:path';
import type { Blueprint, Module } from '../blueprint/blueprint.ts';
import { plural, truncate } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';
import { type Outline, pagesOf } from './outline.ts';
import type { MockupStack } from './site.ts';

/** How many requirements are in this run, and how many are not because they are struck, later or in another module. */
export type Counts = Record<'included' | 'struck' | 'later' | 'otherModules', number>;

export interface MockupSummary {
  application: string;
  initials: string;
  version: string;
  stack: string;
  /** The name of the one module that was generated. */
  module?: string;
  stories: Counts;
  others: Counts;
  /** Of the whole mockup, kept screens included. Folders are relative to the mockup's. */
  roles: { name: string; screens: number; folder: string }[];
  reports: number;
  /** Of this run. */
  files: number;
  linksChecked: number;
  /** To run in the mockup's folder. */
  quickStart: { commands: string[]; url: string };
  /** Of the modules in this run. */
  unmatched: { id?: string; module: string; text: string }[];
}

export function countsOf(
  { modules, excluded }: Blueprint,
  fresh: readonly Module[],
): Pick<MockupSummary, 'stories' | 'others'> {
  const countsFor = (kind: keyof typeof excluded): Counts => {
    const count = (within: readonly Module[]): number =>
      within
        .flatMap(({ requirements }) => requirements)
        .filter(({ category }) => (category === 'story') === (kind === 'stories')).length;
    return { included: count(fresh), ...excluded[kind], otherModules: count(modules) - count(fresh) };
  };
  return { stories: countsFor('stories'), others: countsFor('others') };
}

export function roleSummariesOf(outline: Outline, stack: MockupStack): MockupSummary['roles'] {
  return outline.roles.map((role) => ({
    name: role.name,
    screens: pagesOf(outline, role).length,
    folder: `${posix.dirname(stack.fileOf(role.slug, 'home'))}/`,
  }));
}

export function quickStartOf({ startCommand, defaultPort }: MockupStack): MockupSummary['quickStart'] {
  const commands = [...new Set(['npm install', ...startCommand.split(' && ')])];
  return { commands, url: `http://localhost:${defaultPort}` };
}

export function mockupTables(summary: MockupSummary): Table[] {
  const { application, initials, version, stories, others, quickStart } = summary;
  const row = (name: string, { included, struck, later, otherModules }: Counts): string[] =>
    [name, included, struck, later, otherModules].map(String);
  const tables = [
    {
      title: `Mockup of ${application} (${initials})`,
      head: ['Item', 'Value'],
      rows: [
        ['Version', version],
        ['Modules', summary.module ?? 'All'],
        ['Stack', summary.stack],
        ['Output', `${plural(summary.files, 'file')}, ${plural(summary.reports, 'report')}`],
        ['Links checked', String(summary.linksChecked)],
        ['Quick start', `In the mockup's folder, run ${quickStart.commands.join(' && ')}, then open ${quickStart.url}`],
      ],
    },
    {
      title: 'Requirements',
      head: ['Kind', 'Included', 'Struck', 'Later version', 'Other modules'],
      rows: [row('User stories', stories), row('Other requirements', others)],
    },
    {
      title: 'Screens',
      head: ['Role', 'Screens', 'Folder'],
      rows: summary.roles.map(({ name, screens, folder }) => [name, String(screens), folder]),
    },
    {
      title: `Stories that fit no pattern (${summary.unmatched.length})`,
      head: ['ID', 'Module', 'Story'],
      rows: summary.unmatched.map(({ id = '-', module, text }) => [id, module, truncate(text, 100)]),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
