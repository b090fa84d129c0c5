import {
  type Action,
  blankAction,
  type CommandModule,
  type Field,
  type Parameter,
} from '../../blueprint/cli/command.ts';
import { newParameter } from '../../blueprint/cli/usage.ts';
import { DAEMON_GROUPS } from '../../blueprint/cli/vocabulary.ts';
import { propertyOf } from './source-text.ts';

/** A subcommand that the shared infrastructure carries out. */
export interface StandardAction {
  /** The expression that gives its result. */
  call: string;
  usesInput: boolean;
}

interface Recipe {
  description: string;
  takes?: string[];
  call(inputs: string[]): string;
  fields: [name: string, type: Field['type']][];
  isList?: boolean;
}

const SETTING: Recipe['fields'] = [
  ['key', 'string'],
  ['value', 'string'],
];
const STATUS: Recipe['fields'] = [
  ['running', 'boolean'],
  ['pid', 'integer'],
  ['startedAt', 'date'],
];

const RECIPES: Record<string, Recipe> = {
  'config get': {
    description: 'Show one setting',
    takes: ['key'],
    call: ([key]) => `userConfig.show(${key})`,
    fields: SETTING,
  },
  'config set': {
    description: 'Change one setting',
    takes: ['key', 'value'],
    call: ([key, value]) => `userConfig.set(${key}, ${value})`,
    fields: SETTING,
  },
  'config unset': {
    description: 'Remove one setting',
    takes: ['key'],
    call: ([key]) => `userConfig.unset(${key})`,
    fields: SETTING,
  },
  'config list': { description: 'List the settings', call: () => 'userConfig.list()', fields: SETTING, isList: true },
  'config reset': {
    description: 'Restore the defaults',
    call: () => 'userConfig.reset()',
    fields: SETTING,
    isList: true,
  },
  'daemon start': { description: 'Start the background process', call: () => 'daemon.start()', fields: STATUS },
  'daemon stop': { description: 'Stop the background process', call: () => 'daemon.stop()', fields: STATUS },
  'daemon status': {
    description: 'Show whether the background process runs',
    call: () => 'daemon.getStatus()',
    fields: STATUS,
  },
  'daemon logs': {
    description: 'Show the end of its log',
    call: () => 'daemon.getRecentLogs()',
    fields: [['line', 'string']],
    isList: true,
  },
};

/** An action that asks for more than a recipe gives, by an input or an output of its own, stays the implementer's. */
export function standardActionOf(
  action: Action,
  family: 'config' | 'daemon' | undefined,
): { action: Action; standard?: StandardAction } {
  const recipe = action.path.length === 2 ? RECIPES[`${family} ${action.path[1]}`] : undefined;
  if (!recipe) return { action };
  const { takes = [], isList = false } = recipe;
  const stated = action.parameters.filter(({ kind }) => kind === 'argument');
  const options = action.parameters.filter(({ kind }) => kind === 'option');
  const inferred = (name: string): Parameter => ({
    ...newParameter('argument', name, 'inferred'),
    type: 'string',
    required: true,
    description: `The setting's ${name}`,
  });
  const positionals = stated.length === 0 ? takes.map(inferred) : stated;
  const fits =
    positionals.length === takes.length &&
    positionals.every(({ type, required, variadic }) => type === 'string' && required && !variadic);
  if (!fits) return { action };
  const completed = { ...action, parameters: [...positionals, ...options] };
  const hasOwnOutput = action.output.fields.some(({ name }) => !recipe.fields.some(([field]) => field === name));
  if (hasOwnOutput || options.some(({ name }) => name !== action.confirmedBy)) return { action: completed };
  const fields = recipe.fields.map(
    ([name, type]): Field => ({ name, type, description: '', required: /^(?:key|running|line)$/.test(name) }),
  );
  return {
    action: { ...completed, output: { isList, fields } },
    standard: {
      call: recipe.call(positionals.map(({ name }) => `input.${propertyOf(name)}`)),
      usesInput: takes.length > 0,
    },
  };
}

/** The daemon's controls that the PRD does not name. */
export function missingDaemonControls(
  commands: readonly string[],
  slugs: readonly string[],
): CommandModule | undefined {
  const group =
    commands.map((command) => command.split(' ')).find(([name = '', below]) => DAEMON_GROUPS.has(name) && below)?.[0] ??
    'daemon';
  const actions = ['start', 'stop', 'status', 'logs']
    .filter((word) => !commands.includes(`${group} ${word}`))
    .map((word) => ({ ...blankAction([group, word]), description: RECIPES[`daemon ${word}`]?.description ?? '' }));
  const slug = slugs.includes('daemon') ? 'daemon-standard-controls' : 'daemon';
  const empty = { requirements: [], removed: [], tables: [], settings: [], projectSettings: [], variables: [] };
  return actions.length > 0
    ? { ...empty, name: group, slug, description: 'Control the background process', actions }
    : undefined;
}
