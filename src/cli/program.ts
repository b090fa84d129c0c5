import { basename } from 'node:path';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import helpTemplate from '../../templates/cli/help.txt.hbs';
import { init } from '../commands/init.ts';
import { COMMANDS, type CommandDefinition, declare } from '../commands/table.ts';
import { VERSION } from '../release.ts';
import { toJson } from '../report/json.ts';
import { template } from '../templating/template.ts';
import { type CommonOptions, execute, type Host, rootOf } from './execute.ts';
import { addPlanCommand } from './plan-command.ts';
import { addRunCommand, RUN_EXAMPLES } from './run-command.ts';
import { addServeCommand } from './serve-command.ts';
import { addSpecCommand } from './spec-command.ts';

const WRONG_USAGE = 2;

const helpFooter = template<{ examples: string[] }>(helpTemplate);

/** Runs the words after `reqwright`, and returns the exit code. */
export async function runCli(words: readonly string[], host: Host): Promise<number> {
  let exitCode = 0;
  const program = createProgram(host, (code) => {
    exitCode = code;
  });
  try {
    await program.parseAsync(words, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
    const usage = error.code === 'commander.help' ? 'Name a command.' : error.message.replace(/^error: /, '');
    if (words.includes('--json')) host.print(`${JSON.stringify(toJson(false, [], [], { usage }), null, 2)}\n`);
    return WRONG_USAGE;
  }
}

function createProgram(host: Host, onExit: (code: number) => void): Command {
  const program = new Command('reqwright')
    .description(
      'Treats product requirements as source code: validates and tags them, compiles them into mockups and specifications, and takes a feature from spec to verified code.',
    )
    .version(VERSION)
    .option('--cwd <dir>', "the project's root (default: the current folder)")
    .option('--json', 'print one JSON object in place of the report')
    .configureOutput({ writeOut: host.print, writeErr: host.printError })
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', helpFooter({ examples: ['init', 'sync --dry-run', 'check --json'] }))
    .exitOverride();
  for (const definition of [initDefinition(host), ...COMMANDS]) {
    const { name, summary, description, examples, writes, base } = definition;
    const command = declare(definition, program.command(name).summary(summary).description(description));
    if (base) command.option('--base <ref>', base);
    command.addHelpText('after', helpFooter({ examples: examples.map((example) => `${name} ${example}`.trim()) }));
    command.action(async () => {
      try {
        onExit(await execute(host, definition.invoke(command), writes, command.optsWithGlobals<CommonOptions>()));
      } catch (error) {
        if (error instanceof InvalidArgumentError) command.error(`error: ${error.message}`);
        throw error;
      }
    });
  }
  addSpecCommand(program, host, onExit);
  addPlanCommand(program, host, onExit);
  addRunCommand(program, host, onExit).addHelpText('after', helpFooter({ examples: RUN_EXAMPLES }));
  addServeCommand(program, host, onExit).addHelpText('after', helpFooter({ examples: ['serve'] }));
  return program;
}

function initDefinition(host: Host): CommandDefinition {
  return {
    name: 'init',
    summary: 'write the workflow files and a starter CLAUDE.md',
    description:
      'Writes the workflows for pull requests, issues and agents into .github/workflows, and a starter CLAUDE.md where there is none. It overwrites nothing.',
    examples: [''],
    writes: true,
    grammar: (command) => command,
    invoke: (command) => (context) => init(context, { project: basename(rootOf(host, command.optsWithGlobals())) }),
  };
}
