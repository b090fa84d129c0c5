import { type Command, InvalidArgumentError } from 'commander';
import type { AgentOptions } from './agent-options.ts';
import type { Host } from './execute.ts';
import { DEFAULT_SPEC, define } from './spec-command.ts';

export interface NewPlanOptions extends AgentOptions {
  out?: string;
  replan?: boolean;
  feedback?: string;
  finished?: number[];
  force?: boolean;
}

export interface CheckPlanOptions extends AgentOptions {
  spec?: string;
}

const DEFAULT_PLAN = 'prd/PLAN.md';

const actions = (): Promise<typeof import('./plan-command-actions.ts')> => import('./plan-command-actions.ts');

export function addPlanCommand(program: Command, host: Host, onExit: (code: number) => void): void {
  const plan = program.command('plan').description('turn a spec into task cards, or check them');
  const create = plan
    .command('new')
    .summary('write the task cards for a spec')
    .argument('[spec]', `the spec (default: ${DEFAULT_SPEC})`)
    .option('--out <file>', 'where to write (default: PLAN.md beside the spec)')
    .option('--replan', 'plan again, and keep the tasks that "reqwright run" has finished')
    .option('--feedback <text>', 'what to change; implies --replan')
    .option('--finished <tasks>', 'more tasks to keep, such as 1,2; implies --replan', taskNumbers)
    .option('--force', 'replace a plan that is there, and keep nothing');
  define<NewPlanOptions>(create, host, onExit, {
    description:
      "Writes task cards with their table, graph, critical path and waves. Without an agent, the cards come from the spec's task list.",
    examples: ['plan new', 'plan new prd/SPEC.md --agent claude --feedback "Split task 3"'],
    writes: true,
    invoke: async ([spec = DEFAULT_SPEC], options) => (await actions()).newPlan(host, spec, options),
  });
  const check = plan
    .command('check')
    .summary("report a plan's faults and order, and write nothing")
    .argument('[file]', `the plan (default: ${DEFAULT_PLAN})`)
    .option('--spec <file>', 'the spec to cover (default: the one that it links to, or SPEC.md beside it)');
  define<CheckPlanOptions>(check, host, onExit, {
    description:
      'Reports cycles, unknown dependencies, overlapping files, breaches of the scoping rules, and criteria of the spec that no task covers. With --json it adds criticalPath and waves. It uses no agent.',
    examples: ['plan check prd/PLAN.md --json'],
    writes: false,
    invoke: async ([file = DEFAULT_PLAN], options) => (await actions()).checkPlan(host, file, options),
  });
}

function taskNumbers(written: string): number[] {
  if (!/^\d+(?:, ?\d+)*$/.test(written)) throw new InvalidArgumentError('Give task numbers, such as 1,2.');
  return written.split(',').map(Number);
}
