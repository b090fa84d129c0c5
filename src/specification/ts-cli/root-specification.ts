import type { DataTable, Field } from '../../blueprint/cli/command.ts';
import { parseId } from '../../documents/ids.ts';
import { affirming, type Dossier } from '../evidence.ts';
import { commandSpecification, type Setting } from './command-specification.ts';
import { IN_CONTAINER, WORDING } from './components.ts';
import { dependenciesOf } from './dependencies.ts';
import { environmentOf, projectFilesOf } from './environment.ts';
import { settingViews, tableViews } from './field-view.ts';
import type { Entry } from './outline.ts';
import { type Feature, PROJECT_FILES, treeOf } from './project-files.ts';
import { docComment, literal, memberName, typeName } from './source-text.ts';
import { missingDaemonControls } from './standard-actions.ts';
import { fencesOf, type SourceFile, templates } from './templates.ts';

const text = (name: string, description: string, required = false): Field => ({
  name,
  type: 'string',
  description,
  required,
});

const RUNS: DataTable = {
  name: 'runs',
  columns: [
    text('command', 'The command that ran', true),
    text('status', 'How it ended', true),
    { ...text('details', 'Anything else worth keeping'), type: 'object' },
  ],
};
const CHECKPOINTS: DataTable = {
  name: 'batch checkpoints',
  columns: [text('job', 'The command and its input', true), text('item', 'An item that the job has finished', true)],
};
const URL_SETTING = /^(?:api|base|server)\w*url$/i;
const TOKEN_SETTING = /token$|^apikey$/i;

/** SPECIFICATION.md, for the modules in `entries`. */
export function rootSpecification(entries: readonly Entry[], setting: Setting, dossier: Dossier): string {
  const { cli, on, decisions } = setting;
  const commands = entries.flatMap((entry) => entry.commands.map(({ command }) => command));
  const controls = on.daemon
    ? missingDaemonControls(
        commands,
        entries.map(({ slug }) => slug),
      )
    : undefined;
  const builtIn = controls && commandSpecification(controls, setting);
  const container = affirming([...dossier.architecture, ...dossier.entry], IN_CONTAINER);
  const has: Record<Feature, boolean> = {
    ...on,
    signals: on.polling || on['inline-batch'] || on.daemon,
    checkpoints: on['inline-batch'] && on['local-database'],
    container: container !== undefined,
  };
  const modelled = entries.flatMap(({ tables }) => tables);
  const tables = on['local-database'] ? tableViews(modelled.length > 0 ? modelled : [RUNS]) : [];
  const dependencies = dependenciesOf(on);
  const stated = entries.flatMap(({ settings }) => settings);
  const settingFor = (pattern: RegExp, fallback: Field): Field =>
    stated.find(({ name, type }) => type === 'string' && pattern.test(memberName(name))) ?? fallback;
  const url = settingFor(URL_SETTING, text('apiBaseUrl', 'The base URL of the API'));
  const token = settingFor(TOKEN_SETTING, text('apiToken', 'The bearer token for the API'));
  const view = {
    cli,
    on: has,
    decisions,
    entries,
    builtIn: builtIn?.entry.commands,
    registered: [...entries, ...(builtIn ? [builtIn.entry] : [])]
      .filter((entry) => entry.commands.length > 0)
      .map(({ slug }) => ({ slug, register: `register${typeName(slug)}Command` })),
    ...environmentOf(
      cli.binary,
      on,
      entries.flatMap(({ variables }) => variables),
      dossier,
    ),
    dependencies,
    runtime: dependencies.filter(({ isDev }) => !isDev),
    development: dependencies.filter(({ isDev }) => isDev),
    settings: settingViews([...stated, ...(on['http-client'] ? [url, token] : [])]),
    httpSettings: { url: memberName(url.name), token: memberName(token.name) },
    projectSettings: settingViews(entries.flatMap(({ projectSettings }) => projectSettings)),
    tables: [...tables, ...(has.checkpoints ? tableViews([CHECKPOINTS]) : [])],
    repositories: tables,
    usesReal: tables.some(({ columns }) => columns.some(({ sqlType }) => sqlType === 'real')),
    hasStatedSettings: stated.length > 0,
    projectFiles: projectFilesOf(cli.binary, dossier),
    daemonWork: daemonWorkOf(dossier),
    hasInferredTable: modelled.length === 0,
    architecture: dossier.architecture,
    processFlow: dossier.processFlow.map((step) => ({
      ...step,
      entries: entries.filter((entry) => isNamedIn(step.text, entry)),
    })),
    standards: dossier.standards,
    services: dossier.dependencies.map(({ name }) => name),
    container,
  };
  const sections = Object.entries(PROJECT_FILES).map(([section, listed]): [string, SourceFile[]] => [
    section,
    listed
      .filter(([, needs]) => !needs || has[needs])
      .map(([path]) => ({ path, text: templates.render(`project/${path}`, view) })),
  ]);
  const repositories = tables.map((table) => ({
    path: `src/db/repositories/${table.file}.repository.ts`,
    text: templates.render('repository.ts', table),
  }));
  sections.push(['repositories', repositories], ['daemonControls', builtIn?.files ?? []]);
  const paths = [
    ...sections.flatMap(([, files]) => files.map(({ path }) => path)),
    ...entries.flatMap(({ files }) => files),
  ];
  const files = Object.fromEntries(sections.map(([section, each]) => [section, fencesOf(each)]));
  return templates.render('SPECIFICATION.md', { ...view, files, tree: treeOf(paths) });
}

function isNamedIn(step: string, { slug, commands }: Entry): boolean {
  return commands.length > 0 && new RegExp(`\\b${slug.replaceAll('-', '[ -]')}(?:e?s)?\\b`, 'i').test(step);
}

function daemonWorkOf({ requirements }: Dossier): { doc: string; ids: string } {
  const lines = requirements.filter((line) => affirming([line], WORDING.daemon));
  const ids = new Set(lines.flatMap(({ source }) => (parseId(source) ? literal(source) : [])));
  const quotations = lines.map(({ source, text }) => `[${source}] ${text}`);
  return {
    doc: docComment(['One round of work. Returns a line for the log.', ...quotations], '  '),
    ids: [...ids].join(', '),
  };
}
