import compareVersions from 'semver/functions/compare.js';
import type { Block } from '../markdown/blocks.ts';
import type { Section } from '../markdown/outline.ts';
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
}

const LOG_ROW = /^\s*\|\s*\d{4}-\d\d-\d\d[^|]*\|[^|]*\|[\s`]*[a-z]+(?:-[a-z\d]+)+[\s`]*\|/;
const LOG_HEADER = /^\s*\|\s*date\s*\|\s*application\s*\|\s*(?:skill|tool)\s*\|/i;

/** Returns nothing for a changelog of another kind, such as an application's release notes. */
export function readChangelog(document: Document): Changelog | undefined {
  const sections = document.sections.filter(({ heading }) => heading.depth === 2);
  const releases = sections.flatMap((section) => {
    const version = parseVersion(/^v\d\S*/i.exec(section.heading.text)?.[0] ?? '');
    return version ? [{ version, section, tableEnd: tableEndOf(section.body) }] : [];
  });
  const { blocks } = document.markdown;
  const hasLog = blocks.some(
    (block) => block.kind === 'text' && (LOG_HEADER.test(block.text) || LOG_ROW.test(block.text)),
  );
  const holdsOnlyTables = releases.every(
    ({ section }) => !section.children.length && section.body.every(isTableOrRule),
  );
  const isReleaseNotes = /keep ?a ?changelog|notable changes/i.test(document.source.toString());
  const hasOnlyVersions = releases.length === sections.length && document.sections.length <= sections.length + 1;
  if (!hasLog && (isReleaseNotes || !holdsOnlyTables || !hasOnlyVersions)) return undefined;
  return { document, releases, current: releases.toSorted((a, b) => compareVersions(b.version, a.version))[0] };
}

function isTableRow(block: Block): boolean {
  return block.kind === 'text' && block.text.trimStart().startsWith('|');
}

function isTableOrRule(block: Block): boolean {
  return block.kind === 'rule' || isTableRow(block);
}

function tableEndOf(body: readonly Block[]): number | undefined {
  const rows = new Set(body.filter(isTableRow).map(({ line }) => line));
  return [...rows].find((line) => !rows.has(line + 1));
}
