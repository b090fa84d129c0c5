import { type Command, InvalidArgumentError } from 'commander';
import { parseVersion } from '../text/version.ts';
import { check } from './check.ts';
import type { CommandContext, Result } from './command.ts';
import { sync } from './sync.ts';
import { tag } from './tag.ts';

export type Invocation = (context: CommandContext) => Promise<Result>;

/** A command's words and meaning, shared by every host. */
export interface CommandDefinition {
  name: string;
  summary: string;
  description: string;
  /** Each is the words after the command's name. */
  examples: string[];
  writes: boolean;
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
    grammar: (command) => command,
    invoke: () => check,
  },
  {
    name: 'sync',
    summary: 'bring every PRD.md and BUG.md in line with CLAUDE.md, then tag',
    description:
      'Validates dependencies, creates folders and documents, adds, deprecates and restores modules, and gives each new requirement an ID.',
    examples: ['', '--no-tag'],
    writes: true,
    grammar: (command) => command.option('--no-tag', 'sync the structure only'),
    invoke: (command) => (context) => sync(context, { tag: command.getOptionValue('tag') === true }),
  },
  {
    name: 'tag',
    summary: 'give each new requirement a permanent ID',
    description:
      "Tags the requirements that have no ID. With a version, it refuses one below the changelog's highest, and logs the run there.",
    examples: ['', '"Front Desk"', 'front_desk v1.2.0'],
    writes: true,
    grammar: (command) =>
      command
        .argument('[application]', 'its name or folder, in any case style (default: all)')
        .argument('[version]', 'such as v1.2.0')
        .allowExcessArguments(),
    invoke: ({ args }) => {
      const options = readTarget(args);
      return (context) => tag(context, options);
    },
  },
];

/** The version is known by its form, so a name of several words needs no quotes. */
function readTarget(words: readonly string[]): { application?: string; version?: string } {
  const at = words.findIndex((word) => /^v?\d+\.\w/i.test(word));
  const [written, ...extra] = at < 0 ? [] : words.slice(at);
  const version = written && parseVersion(written);
  if (written && !version)
    throw new InvalidArgumentError(`"${written}" is not a version. Write all three numbers, as in v1.2.0.`);
  if (extra.length > 0)
    throw new InvalidArgumentError(`Nothing may follow the version, but "${extra.join(' ')}" does.`);
  return { application: words.slice(0, at < 0 ? undefined : at).join(' ') || undefined, version };
}
