import { type CliBlueprint, type CommandModule, labelOfParameter } from '../../blueprint/cli/command.ts';
import { isNormative } from '../../blueprint/cli/statements.ts';
import { allTextsOf } from '../../blueprint/intent-text.ts';
import { Namer } from '../../blueprint/names.ts';
import type { Intent } from '../../blueprint/requirement.ts';
import type { Decision } from '../determination.ts';
import { affirming } from '../evidence.ts';
import { renderTraceability } from '../traceability.ts';
import { type ActionView, actionView } from './action-view.ts';
import { type ComponentKey, type Selection, WORDING } from './components.ts';
import type { Entry } from './outline.ts';
import { codeSpan, typeName } from './source-text.ts';
import { fencesOf, type SourceFile, templates } from './templates.ts';

export interface Setting {
  cli: CliBlueprint;
  on: Selection;
  decisions: readonly Decision[];
}

const GLOBAL_OPTION = /--(?:json|verbose|no-color|help|version)(?![\w-])/g;

/** A module's SPEC.md, its source files, and what the root needs to know of it. */
export function commandSpecification(
  module: CommandModule,
  setting: Setting,
): { text: string; files: SourceFile[]; entry: Entry } {
  const { cli, on } = setting;
  const paths = [...cli.modules, module].flatMap(({ actions }) => actions.map(({ path }) => path));
  const groups = new Set(paths.map((path) => path.slice(0, -1).join(' ')));
  const methods = new Namer(['constructor', 'dependencies'], '');
  const actions = module.actions.map((action) => actionView(action, { ...cli, on, groups, methods }));
  const service = `${typeName(module.slug)}Service`;
  const declarations = actions.flatMap(({ parameters }) => parameters.map(({ declaration }) => declaration));
  const view = {
    ...module,
    cli,
    on,
    actions,
    service,
    register: `register${typeName(module.slug)}Command`,
    groupDescription: module.description.replace(/\.$/, ''),
    groupPath: actions.every(({ command }) => command !== module.name) ? module.name.split(' ') : undefined,
    uses: {
      argument: declarations.some((each) => each.startsWith('.addArgument')),
      option: declarations.some((each) => each.startsWith('.addOption')),
      group: actions.some(({ opening }) => opening.startsWith('group')),
      prompts: actions.some(({ questions }) => questions.length > 0),
      confirmation: actions.some(({ confirmation }) => confirmation),
      polling: actions.some(({ polling }) => polling),
      batch: actions.some(({ batch }) => batch),
      resume: actions.some(({ batch }) => batch?.resume),
      single: actions.some(({ batch }) => !batch),
      stub: actions.some(({ standard }) => !standard),
      guard: actions.some(({ standard, open }) => standard && open.length > 0),
    },
  };
  const names =
    actions.length > 0 ? ['index.ts', 'schema.ts', ...(view.uses.prompts ? ['prompts.ts'] : []), 'service.ts'] : [];
  const files = names.map((name) => ({
    path: `src/commands/${module.slug}/${name}`,
    text: templates.render(`command/${name}`, view),
  }));
  const test = {
    path: `test/commands/${module.slug}.test.ts`,
    text: templates.render('command/command.test.ts', view),
  };
  if (actions.length > 0) files.push(test);

  const sharedOptions = cli.modules.flatMap((each) => each.actions.flatMap(({ parameters }) => parameters));
  const servedBy = (intent: Intent): string[] => {
    const inEvery = sharedOptions.filter(({ sources }) => actions.length === 0 && sources.includes(intent.key));
    return [
      ...actions.flatMap((action) => servantsIn(action, intent, service, actions.length > 1)),
      ...new Set(inEvery.map((each) => `${codeSpan(labelOfParameter(each))} of every command`)),
      ...sharedServants(intent, setting),
      ...(actions.length === 0 ? [isNormative(intent) ? "Every command: implementer's work" : 'For information'] : []),
    ];
  };
  const work = module.requirements.filter(isNormative).flatMap((intent) => {
    const owners = actions.filter(({ open }) => open.includes(intent)).map(({ method }) => `${service}.${method}`);
    return owners.length > 0 || actions.length === 0 ? [{ id: intent.id, texts: allTextsOf(intent), owners }] : [];
  });
  const text = templates.render(actions.length > 0 ? 'SPEC.md' : 'SHARED.md', {
    ...view,
    work,
    shared: cli.modules.filter((each) => each.actions.length === 0 && each.requirements.length > 0),
    tests: module.requirements.filter(({ category }) => category === 'test'),
    traceability: renderTraceability(module, servedBy).trimEnd(),
    source: fencesOf(files.filter((file) => file !== test)),
    test: fencesOf([test]),
  });
  const { name, slug, description, tables, settings, projectSettings, variables } = module;
  const commands = actions.map(({ command, usage, description }) => ({ command, usage, description }));
  const entry = {
    name,
    slug,
    description,
    commands,
    files: files.map(({ path }) => path),
    open: work.length,
    tables,
    settings,
    projectSettings,
    variables,
  };
  return { text, files, entry };
}

function servantsIn(action: ActionView, intent: Intent, service: string, isOneOfSeveral: boolean): string[] {
  if (!action.requirements.includes(intent)) return [];
  const prefix = isOneOfSeveral ? `${action.path.at(-1)} ` : '';
  const method = codeSpan(`${service}.${action.method}`);
  if (!isNormative(intent))
    return [intent.category === 'test' ? `A test of ${method}, to be written` : `Background for ${method}`];
  const parameters = action.parameters
    .filter(({ sources }) => sources.includes(intent.key))
    .map(({ label }) => codeSpan(prefix + label));
  const isOpen = action.open.includes(intent);
  return [
    ...(parameters.length > 0 ? [parameters.join(', ')] : []),
    ...(isOpen ? [`${method}: implementer's work`] : intent.category === 'story' ? [method] : []),
  ];
}

function sharedServants(intent: Intent, { on, decisions }: Setting): string[] {
  const lines = allTextsOf(intent).map((text) => ({ text, source: '' }));
  const options = new Set(lines.flatMap(({ text }) => text.match(GLOBAL_OPTION) ?? []));
  const components = decisions.filter(
    ({ component }) => on[component as ComponentKey] && affirming(lines, WORDING[component as ComponentKey]),
  );
  return [
    ...[...options].map((option) => `Global option ${codeSpan(option)}`),
    ...components.map(({ label }) => `Shared component: ${label}`),
  ];
}
