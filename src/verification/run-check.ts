import type { CheckSettings } from '../config/workflow-schema.ts';
import { findChecks } from '../environment/checks.ts';
import { commandEnv } from '../process/child-env.ts';
import { runProcess, shellCommand } from '../process/run-process.ts';
import { excerpt } from '../process/secrets.ts';
import type { Worktree } from '../process/worktree.ts';
import { diskTree } from '../snapshot/disk-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import { plural } from '../text/phrases.ts';

export interface CheckContext {
  settings: CheckSettings;
  env: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}

export interface CommandResult {
  command: string;
  passed: boolean;
  /** Such as "exited with code 1". */
  ending: string;
  /** Redacted and bounded. */
  output: string;
}

const OUTPUT_LENGTH = 6000;

export async function runCheck(
  command: string,
  cwd: string,
  { settings, env, signal }: CheckContext,
): Promise<CommandResult> {
  const { timeoutMinutes } = settings;
  const { exitCode, timedOut, output } = await runProcess(shellCommand(command), {
    cwd,
    env: commandEnv(env, settings.env),
    timeoutMinutes,
    signal,
  });
  const exit = exitCode === undefined ? 'was ended by a signal' : `exited with code ${exitCode}`;
  return {
    command,
    passed: exitCode === 0,
    ending: timedOut ? `was ended after ${plural(timeoutMinutes, 'minute')}` : exit,
    // Paths are shown as they are in the project: the worktree will be gone when someone reads this.
    output: excerpt(output.replaceAll(`file://${cwd}/`, '').replaceAll(`${cwd}/`, ''), env, OUTPUT_LENGTH),
  };
}

/** Runs the setup command in a fresh worktree of `tree`, if there is one. What it makes is nobody's work. */
export async function setUp(
  worktree: Worktree,
  tree: string,
  context: CheckContext,
): Promise<CommandResult | undefined> {
  const { setup } = await findChecks(new Snapshot(diskTree(worktree.cwd)), context.settings);
  if (!setup) return undefined;
  const result = await runCheck(setup.command, worktree.cwd, context);
  await worktree.ignoreNewFiles();
  await worktree.reset(tree);
  return result;
}
