import compareVersions from 'semver/functions/compare.js';
import type { Block, Heading } from '../markdown/blocks.ts';
import { type Section, textOf } from '../markdown/outline.ts';
import { parseVersion } from '../text/version.ts';
import type { Document } from './document.ts';

export const CHANGELOG_MD = 'CHANGELOG.md';

export interface Release {
  version: string;
  section: Section;
  /** The last line of its table. */
  tableEnd?: number;
}

export interface Changelog {
  document: Document;
  /** In the file's order. */
  releases: Release[];
  /** The highest version, which is the application's current one. */
  current?: Release;
  /** Whether its table or its introduction shows what it is. One that is all but empty may become ours too. */
  saysItLogsRuns: boolean;
}

const COLUMNS = 5;
const DATE = /^\d{4}-\d\d-\d\d/;
const TOOL_NAME = /^`?[a-z]+(?:-[a-z\d]+){1,9}`?$/;
const LOG_HEADER = /^date\|application\|(?:skill|tool)\|/i;
const LOG_INTRODUCTION = /\bskill executions?\b|\btool runs?\b/i;
const RELEASE_NOTES = /keep ?a ?changelog|notable changes/i;

/** Returns nothing for a changelog of another kind, such as an application's release notes. */
export function readChangelog(document: Document): Changelog | undefined {
  const { blocks } = document.markdown;
  const introduction = (document.sections[0]?.body ?? []).map(textOf).join(' ');
  const saysItLogsRuns = blocks.some(isLogRow) || LOG_INTRODUCTION.test(introduction);
  if (!saysItLogsRuns && (RELEASE_NOTES.test(introduction) || !holdsOnlyBareVersions(document))) return undefined;
  const releases = document.sections.flatMap((section) => {
    const version = versionOf(section.heading);
    return version ? [{ version, section, tableEnd: tableEndOf(section.body) }] : [];
  });
  const [current] = releases.toSorted((a, b) => compareVersions(b.version, a.version));
  return { document, releases, current, saysItLogsRuns };
}

function versionOf({ depth, text }: Heading): string | undefined {
  return depth === 2 ? parseVersion(/^\[?(v?\d[\w.+-]*)/i.exec(text)?.[1] ?? '') : undefined;
}

/** A title, and versions with nothing below them but a table of our shape. Text with no versions is release notes. */
function holdsOnlyBareVersions({ sections, markdown }: Document): boolean {
  const versions = sections.filter(({ heading }) => versionOf(heading) && /^\[?v/i.test(heading.text));
  if (versions.length === 0) return markdown.blocks.length <= 1;
  const isBare = ({ body }: Section): boolean => body.every((block) => block.kind === 'rule' || hasOurColumns(block));
  return sections.length <= versions.length + 1 && versions.every(isBare);
}

function cellsOf(block: Block): string[] {
  const row = block.kind === 'text' ? block.text.trim() : '';
  if (!row.startsWith('|')) return [];
  return row
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
}

function hasOurColumns(block: Block): boolean {
  return cellsOf(block).length >= COLUMNS;
}

function isLogRow(block: Block): boolean {
  const cells = cellsOf(block);
  const [date = '', , tool = ''] = cells;
  return cells.length >= COLUMNS && (LOG_HEADER.test(cells.join('|')) || (DATE.test(date) && TOOL_NAME.test(tool)));
}

function tableEndOf(body: readonly Block[]): number | undefined {
  const rows = new Set(body.filter((block) => cellsOf(block).length > 0).map(({ line }) => line));
  let end = (body.find(isLogRow) ?? body.find(hasOurColumns))?.line;
  while (end && rows.has(end + 1)) end++;
  return end;
}
