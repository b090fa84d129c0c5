import { type Command, InvalidArgumentError, Option } from 'commander';
import helpTemplate from '../../templates/cli/help.txt.hbs';
import type { Invocation } from '../commands/table.ts';
import { template } from '../templating/template.ts';
import { type AgentOptions, agentCommandOption, agentOption } from './agent-options.ts';
import { execute, type Host } from './execute.ts';

export interface NewSpecOptions extends AgentOptions {
  from?: string;
  title?: string;
  issue?: number;
  out?: string;
  problem?: string[];
  boundary?: string[];
  nonGoal?: string[];
  constraint?: string[];
  answer?: string[];
  questions: boolean;
  force?: boolean;
}

interface Subcommand<Options> {
  description: string;
  examples: string[];
  writes: boolean;
  /** Loads its code only when it runs, so that other commands start fast. */
  invoke(words: string[], options: Options): Promise<Invocation>;
}

export const DEFAULT_SPEC = 'prd/SPEC.md';

const helpFooter = template<{ examples: string[] }>(helpTemplate);
const actions = (): Promise<typeof import('./spec-command-actions.ts')> => import('./spec-command-actions.ts');

export function addSpecCommand(program: Command, host: Host, onExit: (code: number) => void): void {
  const spec = program.command('spec').description('write, revise, deepen or check a feature spec');
  const create = spec
    .command('new')
    .summary('turn a request into a spec')
    .argument('[request...]', 'the request, in words or Markdown')
    .option('--from <file>', 'read the request from a file')
    .option('--title <text>', "the feature's name (default: the request's heading or first sentence)")
    .addOption(new Option('--issue <number>', 'write to prd/<number>-<slug>/SPEC.md').argParser(issueNumber))
    .option('--out <file>', `where to write (default: ${DEFAULT_SPEC})`)
    .option('--problem <text>', 'the problem that it solves', collect)
    .option('--boundary <text>', 'what it may or may not change; may be repeated', collect)
    .option('--non-goal <text>', 'what it leaves out; may be repeated', collect)
    .option('--constraint <text>', 'what it must respect; may be repeated', collect)
    .option('--answer <text>', 'the answer to a question, in the order asked; may be repeated', collect)
    .option('--no-questions', 'ask nothing, and leave the gaps as open questions')
    .option('--force', 'replace a spec that is there');
  define<NewSpecOptions>(create, host, onExit, {
    description:
      "Asks one question at a time in a terminal, then writes the spec. In a script, an agent's question ends the command with exit code 1: run it again with --answer. Without an agent, the spec is assembled from the request's own sections.",
    examples: [
      'spec new "Export orders as CSV" --non-goal "No Excel files"',
      'spec new --from request.md --agent claude',
    ],
    writes: true,
    invoke: async (words, options) => (await actions()).newSpec(host, words.join(' '), options),
  });
  const revise = spec
    .command('revise')
    .summary('change a spec as the feedback asks')
    .argument('[file]', `the spec (default: ${DEFAULT_SPEC})`)
    .argument('[feedback...]', 'what to change')
    .option('--feedback <text>', 'the same, as an option');
  define<AgentOptions & { feedback?: string }>(revise, host, onExit, {
    description:
      'Classifies the change, lists the sections that it touches and its compatibility, and keeps the numbering. Without an agent, "Section: text" adds to a section, "Replace Section: text" replaces it, and other feedback becomes an open question.',
    examples: ['spec revise prd/SPEC.md "Non-goals: No scheduled exports"'],
    writes: true,
    invoke: async (words, options) => {
      const namesFile = options.feedback !== undefined || /^\S+\.(?:md|markdown|txt)$/i.test(words[0] ?? '');
      const [file = DEFAULT_SPEC, ...rest] = namesFile ? words : [DEFAULT_SPEC, ...words];
      const feedback = [...rest, options.feedback ?? ''].join(' ').trim();
      if (feedback === '') throw new InvalidArgumentError('Say what to change, after the name of the file.');
      return (await actions()).revise(host, file, feedback, options);
    },
  });
  const withFile = (name: string, summary: string): Command =>
    spec.command(name).summary(summary).argument('[file]', `the spec (default: ${DEFAULT_SPEC})`);
  define<AgentOptions>(withFile('deepen', 'close the gaps that "spec check" finds'), host, onExit, {
    description:
      'Sends the findings of "spec check" to the agent, twice at most. Without an agent, they become open questions.',
    examples: ['spec deepen --agent claude'],
    writes: true,
    invoke: async ([file = DEFAULT_SPEC], options) => (await actions()).deepen(host, file, options),
  });
  define<AgentOptions>(withFile('check', "report a spec's gaps, and write nothing"), host, onExit, {
    description:
      'Reports settings without a type or default, states without transitions or guards, entities without an identifier, errors without behaviour, vague "supports X", and missing non-goals or verification. It uses no agent.',
    examples: ['spec check prd/SPEC.md --json'],
    writes: false,
    invoke: async ([file = DEFAULT_SPEC], options) => (await actions()).check(host, file, options),
  });
}

/** Gives a subcommand of `spec` or `plan` the contract that all commands share. */
export function define<Options extends AgentOptions>(
  command: Command,
  host: Host,
  onExit: (code: number) => void,
  { description, examples, writes, invoke }: Subcommand<Options>,
): void {
  command.description(description).addHelpText('after', helpFooter({ examples }));
  if (writes)
    command
      .addOption(agentOption())
      .addOption(agentCommandOption())
      .option('--dry-run', 'show the changes as a diff, and write nothing; an agent still runs');
  command.action(async () => {
    const options = command.optsWithGlobals() as Options;
    try {
      onExit(await execute(host, await invoke(command.args, options), writes, options));
    } catch (error) {
      if (error instanceof InvalidArgumentError) command.error(`error: ${error.message}`);
      throw error;
    }
  });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function issueNumber(written: string): number {
  if (!/^#?[1-9]\d{0,9}$/.test(written)) throw new InvalidArgumentError('Give a whole number.');
  return Number(written.replace('#', ''));
}
