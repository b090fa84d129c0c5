import { isCommand } from '../../documents/headings.ts';
import type { ApplicationWithPrd, Project } from '../../project/project.ts';
import { allTextsOf } from '../intent-text.ts';
import { type LiveModule, liveModules } from '../live-modules.ts';
import { modelFinder } from '../module-model.ts';
import { Namer } from '../names.ts';
import { applyBehaviour, concludeBehaviour } from './behaviour.ts';
import type { Action, CliBlueprint, CommandModule } from './command.ts';
import { aliasesIn, commandPathOf, withNestedCommands } from './command-headings.ts';
import { readCommandModel } from './command-model.ts';
import { identityOf } from './identity.ts';
import { settleParameters } from './settle-parameters.ts';
import { applyStatement, inferFromStory } from './stated-parameters.ts';
import { isNormative, type Statement, spansOf, statementsOf } from './statements.ts';
import { actionsOf, targetsOf } from './subcommands.ts';
import { argumentsAt, flagsIn } from './usage.ts';

const FOR_EVERY_COMMAND = /\b(?:every|all|each|any) (?:sub)?commands?\b|\bglobal(?:ly)?\b/i;
const VARIABLE = /\b[A-Z][A-Z\d]*(?:_[A-Z\d]+)+\b/g;
const WINDOWS_DEVICES = ['con', 'nul', 'prn', 'aux'];

/** Derives a CLI's commands from its PRD and command models, at `version` or else at the PRD's highest. */
export async function buildCli(
  project: Project,
  application: ApplicationWithPrd,
  version?: string,
): Promise<CliBlueprint> {
  const identity = identityOf(application);
  const { binary } = identity;
  const prd = withNestedCommands(application.prd);
  const live = liveModules(prd, version);
  const spans = spansOf(prd);
  const findModel = await modelFinder(project.snapshot, application);
  const isLabelled = live.modules.some(({ name }) => isCommand(name));
  const paths = new Map(live.modules.map((module) => [module, commandPathOf(module, binary, isLabelled)]));
  const shared = live.modules
    .flatMap((module) => (paths.get(module) ? [] : statementsOf(module, spans)))
    .filter(({ intent }) => isNormative(intent) && FOR_EVERY_COMMAND.test(intent.text) && intent.text.includes('--'));

  const slugs = new Namer(WINDOWS_DEVICES);
  const owners = new Map([...paths].reverse().map(([module, path]) => [path?.join(' '), module]));
  const modules: CommandModule[] = [];
  for (const [module, written] of paths) {
    // A command that only a later version asks for does not exist yet.
    if (
      module.requirements.length + module.removed.length === 0 &&
      prd.requirements.some((each) => each.module.includes(module.name))
    )
      continue;
    const plain = written?.join('-') ?? module.slug;
    const slug = slugs.claim(plain, `${plain}-command`);
    const isWithdrawn = module.requirements.length === 0 && module.removed.length > 0;
    const path = written && !isWithdrawn ? (owners.get(written.join(' ')) === module ? written : [slug]) : undefined;
    const document = (await findModel(module.name)) ?? (await findModel(plain));
    const model = readCommandModel(document, path ?? [slug], binary, live);
    const statements = statementsOf(module, spans);
    const found = path ? actionsOf(path, statements, model.actions, binary) : [];
    const actions = found.filter(
      (action) => action.path.length === path?.length || (owners.get(action.path.join(' ')) ?? module) === module,
    );
    for (const action of actions) owners.set(action.path.join(' '), module);
    fillActions(actions, module, statements, shared, binary);
    const named = module.requirements
      .flatMap(allTextsOf)
      .flatMap((text) => (/\benv(?:ironment)?\b/i.test(text) ? (text.match(VARIABLE) ?? []) : []));
    const bound = actions.flatMap(({ parameters }) => parameters.flatMap(({ env }) => env ?? []));
    modules.push({
      ...model,
      name: written?.join(' ') ?? module.name,
      slug,
      description: module.description ?? actions[0]?.description ?? '',
      modelPath: document?.path,
      requirements: module.requirements,
      removed: module.removed,
      actions,
      variables: [...new Set([...model.variables, ...named, ...bound])],
    });
  }
  const taken = new Set(modules.flatMap(({ actions }) => actions.flatMap(({ path }) => path)));
  for (const action of modules.flatMap(({ actions }) => actions))
    action.aliases = action.aliases.filter((alias) => !taken.has(alias) && taken.add(alias));
  return { ...identity, version: live.version.replace(/^v/, ''), modules };
}

function fillActions(
  actions: Action[],
  module: LiveModule,
  statements: Statement[],
  shared: Statement[],
  binary: string,
): void {
  const [only] = actions.length === 1 ? actions : [];
  if (only) {
    only.description ||= module.description?.replace(/\.$/, '') ?? '';
    only.aliases = [...new Set([module.name, ...statements.flatMap(({ texts }) => texts)].flatMap(aliasesIn))];
    const usage = [...argumentsAt(module.name, module.name.search(/ [<[]|$/)), ...flagsIn(module.name)];
    if (only.parameters.length === 0) only.parameters = usage.map(({ parameter }) => parameter);
  }
  for (const statement of statements) {
    for (const action of targetsOf(statement, actions)) {
      action.requirements.push(statement.intent);
      if (!isNormative(statement.intent)) continue;
      applyStatement(action, statement, binary);
      if (statement.intent.category === 'story') inferFromStory(action, statement);
      applyBehaviour(action, statement);
    }
  }
  for (const action of actions) {
    for (const statement of shared) applyStatement(action, statement, binary);
    concludeBehaviour(action);
    settleParameters(action);
  }
}
