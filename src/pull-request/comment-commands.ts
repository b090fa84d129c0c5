import { Command, CommanderError } from 'commander';
import { quote } from 'shell-quote';
import { COMMANDS, type CommandDefinition, declare, type Invocation } from '../commands/table.ts';
import { commandLinesOf, wordsOfLine } from './comment-lines.ts';

/** One of our commands in a comment. */
export type CommentCommand = { written: string } & (
  | { kind: 'help' }
  | { kind: 'misused'; definition: CommandDefinition; problem: string }
  | {
      kind: 'run';
      definition: CommandDefinition;
      invocation: Invocation;
      dryRun: boolean /** The same for the CLI. */;
      words: string;
    }
);

/** Other bots' commands are left out. */
export function commandsIn(body: string): CommentCommand[] {
  return commandLinesOf(body).flatMap(({ name, rest }): CommentCommand[] => {
    const written = `/${name} ${rest}`.trim();
    const definition = COMMANDS.find((each) => each.name === name || Object.hasOwn(each.aliases ?? {}, name));
    const words = wordsOfLine(rest);
    if (name === 'help' || (definition && words.some((word) => word === '--help' || word === '-h')))
      return [{ kind: 'help', written }];
    if (!definition) return [];
    const all = [...(definition.aliases?.[name] ?? []), ...words];
    try {
      const command = parserOf(definition).parse(all, { from: 'user' });
      return [
        {
          kind: 'run',
          written,
          definition,
          invocation: definition.invoke(command),
          words: quote([definition.name, ...all.filter((word) => word !== '--dry-run')]),
          dryRun: command.getOptionValue('dryRun') === true,
        },
      ];
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      return [
        {
          kind: 'misused',
          written,
          definition,
          problem: error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase()),
        },
      ];
    }
  });
}

/** Such as `/tag [application] [version] [--dry-run]`. */
export function usageOf(definition: CommandDefinition): string {
  const { registeredArguments, options } = parserOf(definition);
  const words = registeredArguments.map((argument) =>
    argument.required ? `<${argument.name()}>` : `[${argument.name()}]`,
  );
  return [`/${definition.name}`, ...words, ...options.map(({ flags }) => `[${flags}]`)].join(' ');
}

function parserOf(definition: CommandDefinition): Command {
  const silence = (): void => undefined;
  return declare(
    definition,
    new Command(definition.name)
      .helpOption(false)
      .exitOverride()
      .configureOutput({ writeOut: silence, writeErr: silence }),
  );
}
