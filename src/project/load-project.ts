import type { LoadedConfig } from '../config/config.ts';
import { type ApplicationSettings, CONFIG_PATH } from '../config/schema.ts';
import { CLAUDE_MD, CLAUDE_MD_TELLTALE, type ClaudeMd, readClaudeMd } from '../documents/claude-md.ts';
import type { Component } from '../documents/components.ts';
import { loadDocument } from '../documents/load-document.ts';
import { type Finding, finding, type Place, Refusal, topOf } from '../plan/finding.ts';
import { type Limit, requireWithin } from '../plan/limit.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { groupBy } from '../text/collections.ts';
import { nameKey, nearest } from '../text/names.ts';
import { didYouMean, listOf, quoted } from '../text/phrases.ts';
import { chooseFolders, type FolderChoice, folderKey, listRootFolders, type RootFolder } from './folders.ts';
import { loadApplicationFiles, loadUnlistedPrd } from './load-application.ts';
import type { Project } from './project.ts';

const APPLICATIONS: Limit = { most: 5000, of: 'custom applications', wayOut: 'Split the project.' };
const MODULES: Limit = { most: 2000, of: 'modules', wayOut: 'Split the project.' };
// `sync` writes a section for every module into every application's documents.
const SECTIONS: Limit = { most: 50_000, of: 'module sections (applications × modules)', wayOut: 'Split the project.' };

/** Reads CLAUDE.md and every application's documents. Refuses, with all the reasons, if any cannot be read safely. */
export async function loadProject(snapshot: Snapshot, config: LoadedConfig): Promise<Project> {
  const document = await loadDocument(snapshot, (await snapshot.find('', CLAUDE_MD)) ?? CLAUDE_MD, CLAUDE_MD_TELLTALE);
  const claude = document && readClaudeMd(document);
  const project: Project = { snapshot, config, claude, applications: [], findings: [] };
  const folders = await listRootFolders(snapshot);
  if (claude) await addListedApplications(project, claude, folders);
  else project.findings.push(explainNoProject(document?.exists !== false));
  await addUnlistedApplications(project, folders);
  requireSeparateFiles(project);
  if (project.applications.length > 0) project.findings.push(...findUnusedSettings(project));
  return project;
}

async function addListedApplications(project: Project, claude: ClaudeMd, folders: RootFolder[]): Promise<void> {
  const { snapshot, config } = project;
  if (claude.noApplicationsAt) {
    const message =
      'There are no custom applications to sync. Give each a "## Name" heading here, and remove any line that says there are none.';
    project.findings.push(finding('NO_APPLICATIONS', claude.document.placeOf(claude.noApplicationsAt), message));
    return;
  }
  const components = distinctApplications(claude);
  requireWithin(claude.document.path, components.length, APPLICATIONS);
  requireWithin(claude.document.path, claude.moduleList.modules.length, MODULES);
  requireWithin(claude.document.path, components.length * claude.moduleList.modules.length, SECTIONS);
  const requests = components.map(({ name }) => ({ name, configured: settingsFor(config, name).folder }));
  const choices = chooseFolders(requests, folders);
  const errors: Finding[] = [];
  for (const [index, component] of components.entries()) {
    const { name, heading } = component;
    const place = claude.document.placeOf(heading.line);
    try {
      const folder = requireFolder(choices[index] ?? { candidates: [], rivals: [] }, name, place);
      const { findings, ...files } = await loadApplicationFiles(snapshot, folder, claude.usesContextFolder);
      const settings = { ...settingsFor(config, folder), ...settingsFor(config, name) };
      project.applications.push({ name, folder, component, place, settings, ...files });
      project.findings.push(...findings);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors.push(...error.findings);
    }
  }
  if (errors.length > 0) throw new Refusal(...errors);
}

async function addUnlistedApplications(project: Project, folders: RootFolder[]): Promise<void> {
  const { snapshot, config, claude, applications } = project;
  const listedFolders = new Set(applications.map(({ folder }) => folder));
  const known = new Set(applications.map(({ prd }) => prd?.document.path));
  for (const { name: folder, prdPath } of folders) {
    const prd = prdPath && !listedFolders.has(folder) ? await loadUnlistedPrd(snapshot, prdPath) : undefined;
    if (!prd || known.has(prd.document.path)) continue;
    known.add(prd.document.path);
    const place = topOf(prd.document.path);
    applications.push({ name: folder, folder, folderExists: true, place, settings: settingsFor(config, folder), prd });
    if (!claude || claude.noApplicationsAt) continue;
    const message = `No application in CLAUDE.md has the folder ${quoted(folder)}, so this PRD is not synced. List the application there, or set its "folder" in ${CONFIG_PATH}.`;
    project.findings.push(finding('UNLISTED_PRD', place, message));
  }
}

function distinctApplications({ components }: ClaudeMd): Component[] {
  const applications = components.filter(({ kind }) => kind === 'custom');
  return [...groupBy(applications, ({ name }) => nameKey(name)).values()].map(([first]) => first);
}

function requireFolder(choice: FolderChoice, name: string, place: Place): string {
  if ('folder' in choice) return choice.folder;
  const folders = listOf(choice.candidates.map(quoted));
  let problem = `No folder name can be made of ${quoted(name)}.`;
  if (choice.candidates.length > 1) problem = `Several folders fit ${quoted(name)}: ${folders}.`;
  else if (choice.rivals.length > 0)
    problem = `The folder ${folders} fits ${quoted(name)} and also ${listOf(choice.rivals.map(quoted))}.`;
  const wayOut = `Set the application's "folder" in ${CONFIG_PATH}, or give it a folder with its full name.`;
  throw new Refusal(finding('AMBIGUOUS_FOLDER', place, `${problem} ${wayOut}`));
}

/** Two plans for one file would overwrite each other. */
function requireSeparateFiles({ claude, applications }: Project): void {
  const users = new Map<string, string>(claude ? [[claude.document.path, CLAUDE_MD]] : []);
  for (const { name, place, prd, bugs } of applications) {
    for (const { path } of [prd?.document, bugs].filter((file) => file !== undefined)) {
      const first = users.get(path);
      users.set(path, name);
      if (first === undefined) continue;
      const message = `${path} is reached twice, from ${quoted(first)} and ${quoted(name)}. Replace the symlink with a file of its own.`;
      throw new Refusal(finding('UNSAFE_PATH', place, message));
    }
  }
}

function settingsFor({ applications }: LoadedConfig, name: string): ApplicationSettings {
  const entries = Object.entries(applications);
  const entry = entries.find(([key]) => key === name) ?? entries.find(([key]) => folderKey(key) === folderKey(name));
  return entry?.[1] ?? {};
}

function findUnusedSettings({ config, applications }: Project): Finding[] {
  const keys = new Set(applications.flatMap(({ name, folder }) => [folderKey(name), folderKey(folder)]));
  const names = applications.map(({ name }) => name);
  return Object.keys(config.applications)
    .filter((key) => !keys.has(folderKey(key)))
    .map((key) => {
      const message = `There is no application ${quoted(key)}.${didYouMean(nearest(key, names))} Rename or remove these settings.`;
      return finding('UNUSED_SETTING', config.placeOf(['applications', key]), message);
    });
}

function explainNoProject(claudeMdExists: boolean): Finding {
  const message = claudeMdExists
    ? 'This file has no "# Custom Applications" section, so it was left alone. Add that section to have Reqwright manage it.'
    : 'There is no CLAUDE.md in this folder, so there is nothing to sync. Run "reqwright init" to write one.';
  return finding('UNRECOGNISED_FORMAT', topOf(CLAUDE_MD), message);
}
