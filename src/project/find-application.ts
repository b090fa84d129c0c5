import { CLAUDE_MD } from '../documents/claude-md.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import { nearest } from '../text/names.ts';
import { didYouMean, listOf, quoted } from '../text/phrases.ts';
import { folderKey } from './folders.ts';
import { type Application, type ApplicationWithPrd, hasPrd, type Project } from './project.ts';

/** The application that a command names, by its name or its folder, in any case style. */
export function findApplication({ applications, claude }: Project, wanted: string): Application {
  const key = folderKey(wanted);
  const found =
    applications.find(({ name, folder }) => name === wanted || folder === wanted) ??
    applications.find(({ name }) => folderKey(name) === key) ??
    applications.find(({ folder }) => folderKey(folder) === key);
  if (found) return found;
  const suggestion = nearest(
    wanted,
    applications.flatMap(({ name, folder }) => [name, folder]),
  );
  const choices = applications.map(({ name, folder }) => (name === folder ? name : `${name} (${folder})`));
  const wayOut = choices.length > 0 ? `The applications are: ${listOf(choices, 50)}.` : 'List it in CLAUDE.md first.';
  const message = `There is no application ${quoted(wanted)}.${didYouMean(suggestion)} ${wayOut}`;
  throw new Refusal(finding('UNKNOWN_APPLICATION', topOf(claude?.document.path ?? CLAUDE_MD), message));
}

export function requirePrd(application: Application): ApplicationWithPrd {
  if (hasPrd(application)) return application;
  const { name, prd, place } = application;
  const message = prd
    ? `${quoted(name)} has no ${prd.document.path} yet. Run "reqwright sync" to create it.`
    : `The PRD.md of ${quoted(name)} is in another format. Give it "# Business Module" and "## Name" sections, as "reqwright sync" would.`;
  throw new Refusal(finding('MISSING_PRD', place, message));
}
