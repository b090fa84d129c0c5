import { CONFIG_PATH } from '../config/schema.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { hasPrd, managedApplications, type Project } from '../project/project.ts';
import { groupBy } from '../text/collections.ts';
import { quoted } from '../text/phrases.ts';
import { idSchemeOf } from './id-scheme.ts';

export function findSharedInitials(project: Project): Finding[] {
  const byInitials = groupBy(
    managedApplications(project).filter(hasPrd),
    (application) => idSchemeOf(application).initials,
  );
  return [...byInitials].flatMap(([initials, [first, ...others]]) =>
    others.map(({ name, place }) => {
      const shared = initials ? `share the initials ${initials}` : 'both have no Latin initials';
      const message = `${quoted(name)} and ${quoted(first.name)} ${shared}, so an ID does not tell them apart. Set "initials" for one of them in ${CONFIG_PATH}.`;
      return finding('SHARED_INITIALS', place, message);
    }),
  );
}
