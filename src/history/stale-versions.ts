import compareVersions from 'semver/functions/compare.js';
import { loadChangelog } from '../changelog/version-gate.ts';
import { type Finding, finding, Refusal } from '../plan/finding.ts';
import type { Project } from '../project/project.ts';
import { groupBy } from '../text/collections.ts';
import type { RequirementChange } from './requirement-diff.ts';

/** Warns of new words under a version that the application has already left behind. */
export async function findStaleVersions(project: Project, changes: readonly RequirementChange[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [name, own] of groupBy(changes.filter(addsWords), ({ application }) => application)) {
    const current = await currentVersionOf(project, name);
    for (const { kind, id, version, file, line } of own) {
      if (!current || !version || compareVersions(version, current) >= 0) continue;
      const wayOut =
        kind === 'reworded' && id
          ? `Restore its text, and add "Update to [${id}]" under [${current}] or later.`
          : `Move it under [${current}] or later.`;
      const message = `This was ${kind === 'reworded' ? kind : 'added'} under ${version}, but the changelog is at ${current}. ${wayOut}`;
      findings.push(finding('STALE_VERSION', { file, line }, message));
    }
  }
  return findings;
}

/** Striking is done where the old text stands, so it is expected under an old version. */
function addsWords({ kind, text, oldText }: RequirementChange): boolean {
  return (
    kind === 'added' ||
    kind === 'amended' ||
    (kind === 'reworded' && text.replaceAll('~~', '') !== oldText?.replaceAll('~~', ''))
  );
}

async function currentVersionOf({ snapshot, applications }: Project, name: string): Promise<string | undefined> {
  const folder = applications.find((application) => application.name === name)?.folder;
  try {
    return folder && (await loadChangelog(snapshot, folder))?.current?.version;
  } catch (error) {
    // A run without a version does not touch the changelog, so it has no reason to fail over one.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
