import type { ClaudeMd } from '../documents/claude-md.ts';
import type { Prd } from '../documents/prd.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { documentsOf, hasPrd, managedApplications, type Project } from '../project/project.ts';
import { findSharedInitials } from '../tag/shared-initials.ts';
import { groupBy } from '../text/collections.ts';
import { nameKey } from '../text/names.ts';
import { quoted } from '../text/phrases.ts';
import { checkCitations } from './citations.ts';
import { checkLinks } from './links.ts';
import { checkRoles } from './roles.ts';
import { checkStories } from './stories.ts';

/** The findings that no command can fix. */
export async function lintProject(project: Project): Promise<Finding[]> {
  const { snapshot, claude } = project;
  const applications = managedApplications(project).filter(hasPrd);
  const prds = applications.map(({ prd }) => prd);
  const planned = new Set(documentsOf(project).flatMap(({ path }) => withFolders(path)));
  const findings = [
    findSharedInitials(project),
    checkCitations(prds, project),
    ...prds.flatMap((prd) => [checkVersionLines(prd), checkStories(prd), checkRoles(prd)]),
  ];
  for (const prd of prds) findings.push(await checkLinks(snapshot, planned, prd.document, prd));
  if (claude) findings.push(checkNames(claude), await checkLinks(snapshot, planned, claude.document));
  return findings.flat();
}

function withFolders(path: string): string[] {
  return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}

function checkVersionLines({ document, versionLines }: Prd): Finding[] {
  return versionLines
    .filter(({ wellFormed }) => !wellFormed)
    .map(({ line, version = 'v1.0.0' }) => {
      const message = `${quoted(document.source.at(line).trim())} is not a well-formed version line. Write it as [${version}].`;
      return finding('MALFORMED_VERSION', document.placeOf(line), message);
    });
}

function checkNames({ document, components, moduleList }: ClaudeMd): Finding[] {
  const named = components.map(({ name, heading }) => ({ name, key: nameKey(name), line: heading.line }));
  return [named, moduleList.modules].flatMap((entries) =>
    [...groupBy(entries, ({ key }) => key).values()].flatMap(([, ...repeats]) =>
      repeats.map(({ name, line }) =>
        finding(
          'DUPLICATE_NAME',
          document.placeOf(line),
          `${quoted(name)} is already defined above. Merge the two, or rename one.`,
        ),
      ),
    ),
  );
}
