import { type Command, InvalidArgumentError } from 'commander';
import { type AgentOptions, agentCommandOption, agentOption } from './agent-options.ts';
import type { Host } from './execute.ts';

export interface RunOptions extends AgentOptions {
  answer?: Record<number, string>;
  partial?: boolean;
  fresh?: boolean;
}

export const RUN_EXAMPLES = [
  'run prd/PLAN.md --dry-run',
  'run prd/PLAN.md --agent claude',
  'run prd/PLAN.md --answer "3=Round half up."',
];

export function addRunCommand(program: Command, host: Host, onExit: (code: number) => void): Command {
  const command = program
    .command('run')
    .summary("have an agent do a plan's tasks, and verify the result")
    .description(
      'Runs each task in its own git worktree, verifies it and the combined result, and leaves the changes uncommitted. Run it again to resume: finished tasks are kept.',
    )
    .argument('<plan>', "the plan's file")
    .addOption(agentOption())
    .addOption(agentCommandOption())
    .option('--answer <task=text>', "answer a task's question; may be repeated", addAnswer)
    .option('--partial', 'write the finished tasks even if another stopped or a check failed')
    .option('--fresh', 'forget the progress of earlier runs')
    .option('--dry-run', 'show what would run, and start nothing');
  return command.action(async (plan: string) => {
    const { runLocally } = await import('./run-locally.ts');
    try {
      onExit(await runLocally(host, plan, command.optsWithGlobals<RunOptions>()));
    } catch (error) {
      if (error instanceof InvalidArgumentError) command.error(`error: ${error.message}`);
      throw error;
    }
  });
}

function addAnswer(written: string, earlier: Record<number, string> = {}): Record<number, string> {
  const [, task, text] = /^(\d+)=\s*(\S.*)$/s.exec(written) ?? [];
  if (!task || !text) throw new InvalidArgumentError('Write it as TASK=TEXT, as in "3=Round half up."');
  return { ...earlier, [Number(task)]: text };
}
