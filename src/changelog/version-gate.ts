import { posix } from 'node:path';
import compareVersions from 'semver/functions/compare.js';
import { CHANGELOG_MD, type Changelog, readChangelog } from '../documents/changelog.ts';
import { loadDocument } from '../documents/load-document.ts';
import { finding, Refusal } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

// A version heading, a table row that opens with a date or its header, or the bare title.
const TELLTALE = /^#+ [ *_[]{0,4}v\d|^ *\| *(?:date|\d{4}-)|^# changelog *$/im;

/**
 * The application's changelog, or the root's where it has none of ours, or else a blank one in its folder.
 * Nothing when release notes have taken that name.
 */
export async function loadChangelog(snapshot: Snapshot, folder: string): Promise<Changelog | undefined> {
  const own = await changelogIn(snapshot, folder);
  if (own?.document.exists) return own;
  const shared = await changelogIn(snapshot, '');
  return shared?.current || shared?.saysItLogsRuns ? shared : own;
}

export function requireVersionNotBelow(changelog: Changelog | undefined, version: string): void {
  const current = changelog?.current;
  if (!current || compareVersions(version, current.version) >= 0) return;
  const { document } = changelog;
  const message = `Version ${version} is lower than the current application version ${current.version} in ${document.path}, so the run is rejected. Use ${current.version} or later, or leave the version out.`;
  throw new Refusal(finding('VERSION_TOO_LOW', document.placeOf(current.section.heading.line), message));
}

async function changelogIn(snapshot: Snapshot, folder: string): Promise<Changelog | undefined> {
  const path = (await snapshot.find(folder, CHANGELOG_MD)) ?? posix.join(folder, CHANGELOG_MD);
  const document = await loadDocument(snapshot, path, TELLTALE);
  return document && readChangelog(document);
}
