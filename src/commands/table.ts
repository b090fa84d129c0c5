import { type Command, InvalidArgumentError, Option } from 'commander';
import { MOCKUP_STACKS, SPECIFICATION_STACKS } from '../config/stacks.ts';
import { check } from './check.ts';
import type { CommandContext, Result } from './command.ts';
import { runGenerator } from './generate.ts';
import { mockupGenerator } from './mockup-generator.ts';
import { specificationGenerator } from './specification-generator.ts';
import { SYNC_SUBJECT, sync } from './sync.ts';
import { tag } from './tag.ts';
import { readTarget } from './target.ts';

export type Invocation = (context: CommandContext) => Promise<Result>;

/** A command's words and meaning, shared by every host. */
export interface CommandDefinition {
  name: string;
  summary: string;
  description: string;
  /** Each is the words after the command's name. */
  examples: string[];
  writes: boolean;
  /** The subject of its commit on GitHub. */
  subject?: string;
  /** The names that the same job has in other tools, each with the words that it implies. */
  aliases?: Record<string, string[]>;
  /** What `--base` does, for a command that takes it. On GitHub the base is always the pull request's. */
  base?: string;
  /** Declares its arguments and options. */
  grammar(command: Command): Command;
  /** Reads the parsed words. Throws `InvalidArgumentError` when they make no sense. */
  invoke(command: Command): Invocation;
}

export const COMMANDS: readonly CommandDefinition[] = [
  {
    name: 'check',
    summary: 'report problems and pending changes, and write nothing',
    description:
      'Reports dependency problems, duplicate IDs, broken links, unknown citations, malformed versions, unclear stories, and whatever sync would change.',
    examples: [''],
    writes: false,
    base: 'also show what changed since this branch or commit, and check IDs against it',
    grammar: (command) => command,
    invoke: () => check,
  },
  {
    name: 'sync',
    summary: 'bring every PRD.md and BUG.md in line with CLAUDE.md, then tag',
    description:
      'Validates dependencies, creates folders and documents, adds, deprecates and restores modules, and gives each new requirement an ID.',
    examples: ['', '--no-tag'],
    subject: SYNC_SUBJECT,
    aliases: { 'util-projectsync': [] },
    base: 'number above the IDs on this branch or commit, and replace those that collide with it',
    writes: true,
    grammar: (command) => command.option('--no-tag', 'sync the structure only'),
    invoke: (command) => (context) => sync(context, { tag: command.getOptionValue('tag') === true, renumber: true }),
  },
  {
    name: 'tag',
    summary: 'give each new requirement a permanent ID',
    description:
      "Tags the requirements that have no ID. With a version, it refuses one below the changelog's highest, and logs the run there.",
    examples: ['', '"Front Desk"', 'front_desk v1.2.0'],
    subject: 'Tag requirements',
    aliases: { 'util-ustagger': [] },
    writes: true,
    grammar: (command) =>
      command
        .argument('[application]', 'its name or folder, in any case style (default: all)')
        .argument('[version]', 'such as v1.2.0')
        .allowExcessArguments(),
    invoke: ({ args }) => {
      const options = readTarget(args, false);
      return (context) => tag(context, options);
    },
  },
  {
    name: 'mockgen',
    summary: 'compile a PRD into a clickable mockup',
    description:
      "Writes a mockup of every screen for every role into the mockup folder beside the application's PRD. With a version, it leaves out later requirements, refuses a version below the changelog's highest, and logs the run there.",
    examples: ['front_desk', 'front_desk v1.1.0 --stack shadcn', 'front_desk module:Loans'],
    writes: true,
    subject: 'Generate the mockup',
    aliases: Object.fromEntries(MOCKUP_STACKS.map((stack) => [`mockgen-${stack}`, ['--stack', stack]])),
    grammar: (command) =>
      command
        .argument('<application>', 'its name or folder, in any case style')
        .argument('[version]', 'such as v1.2.0 (default: the latest requirements)')
        .argument('[module:NAME]', 'generate this module only')
        .addOption(
          new Option('--stack <name>', 'the default is the configured one, the last one used, or tailwind').choices(
            MOCKUP_STACKS,
          ),
        )
        .option('--force', 'overwrite and delete files that were edited by hand')
        .allowExcessArguments(),
    invoke: (command) => {
      const { application, ...target } = readTarget(command.args, true);
      if (!application) throw new InvalidArgumentError('Name an application.');
      const { stack, force } = command.opts<{ stack?: string; force?: boolean }>();
      return (context) => runGenerator(context, mockupGenerator, { application, ...target, stack, force });
    },
  },
  {
    name: 'specgen',
    summary: 'compile a PRD into a technical specification',
    description:
      "Decides the optional components, and writes SPECIFICATION.md and one SPEC.md for each module or command into the specification folder beside the application's PRD. A version works as it does for mockgen.",
    examples: ['front_desk --dry-run', 'front_desk v1.1.0 module:Loans', 'front_desk --set scheduling=yes'],
    writes: true,
    subject: 'Generate the specification',
    aliases: Object.fromEntries(SPECIFICATION_STACKS.map((stack) => [`specgen-${stack}`, ['--stack', stack]])),
    grammar: (command) =>
      command
        .argument('[application]', 'its name or folder; on a pull request, the default is those that it changes')
        .argument('[version]', 'such as v1.2.0 (default: the latest requirements)')
        .argument('[module:NAME|command:NAME]', 'generate this module or command only')
        .addOption(
          new Option(
            '--stack <name>',
            'the default is the configured one, the last one used, or what CLAUDE.md describes',
          ).choices(SPECIFICATION_STACKS),
        )
        .option('--set <component=value>', 'override an optional component; may be repeated', addOverride)
        .option('--force', 'overwrite and delete files that were edited by hand')
        .allowExcessArguments(),
    invoke: (command) => {
      const target = readTarget(command.args, true);
      const { stack, force, set } = command.opts<{ stack?: string; force?: boolean; set?: Record<string, string> }>();
      return (context) => runGenerator(context, specificationGenerator, { ...target, stack, force, overrides: set });
    },
  },
];

function addOverride(written: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, component, value] = /^([^=]+)=(.+)$/.exec(written) ?? [];
  if (!component || !value) throw new InvalidArgumentError('Write it as COMPONENT=VALUE, as in scheduling=yes.');
  return { ...earlier, [component]: value };
}

/** Gives `command` the arguments and options that every host offers. */
export function declare({ grammar, writes }: CommandDefinition, command: Command): Command {
  grammar(command);
  return writes ? command.option('--dry-run', 'show the changes as a diff, and write nothing') : command;
}
