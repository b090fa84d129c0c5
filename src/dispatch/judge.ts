import { type Finding, finding, isError, topOf } from '../plan/finding.ts';
import { GitError } from '../process/git.ts';
import type { Worktree } from '../process/worktree.ts';
import type { Task } from '../tasks/task.ts';
import { addedSecrets } from '../verification/added-secrets.ts';
import type { Edit } from '../verification/edit.ts';
import { type LeftOut, leftOut } from '../verification/left-out.ts';
import { type CommandResult, runCheck } from '../verification/run-check.ts';
import { weakenedTests } from '../verification/weakened-tests.ts';
import type { Run } from './run.ts';
import type { Feedback } from './task-prompt.ts';

export interface Screened {
  edits: Edit[];
  leftOut: LeftOut[];
  findings: Finding[];
}

export interface Verdict extends Feedback {
  edits: Edit[];
}

/** What may be delivered of the difference between two trees, and what is wrong with it. */
export async function screen(run: Run, from: string, to: string, tasks: readonly Task[]): Promise<Screened> {
  const sorted = (await run.trees.differences(from, to)).map((difference) => ({
    difference,
    dropped: leftOut(difference, run.protectedPaths, tasks),
  }));
  const kept = sorted.flatMap(({ difference, dropped }) => (dropped ? [] : [difference]));
  const { edits, undeliverable } = await run.trees.edits(from, to, kept);
  const message = 'Only plain files of up to 5 MB can be delivered. Leave this one as it was.';
  return {
    edits,
    leftOut: sorted.flatMap(({ dropped }) => dropped ?? []),
    findings: [
      ...undeliverable.map((path) => finding('UNDELIVERABLE_FILE', topOf(path), message)),
      ...addedSecrets(edits, run.checks.env),
      ...weakenedTests(edits, tasks),
    ],
  };
}

/** Judges the files in a worktree, whatever the agent said of them. With no problem and no failure, they pass. */
export async function judge(
  run: Run,
  task: Task,
  worktree: Worktree,
  start: string,
  commands: readonly string[],
): Promise<Verdict> {
  let captured: string;
  try {
    captured = await worktree.capture();
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    return { edits: [], problems: [`The worktree could not be read: ${error.message}`], failures: [] };
  }
  const screened = await screen(run, start, captured, [task]);
  const { edits } = screened;
  const record = run.ledger.recordOf(task);
  record.leftOut = [...new Map([...record.leftOut, ...screened.leftOut].map((each) => [each.path, each])).values()];
  const problems = screened.findings.filter(isError).map(({ file, line, message }) => `${file}:${line}: ${message}`);
  if (problems.length > 0) return { edits, problems, failures: [] };

  // What is verified is what would be delivered: without what was left out, and later without what the commands made.
  const { tree } = await run.trees.merge(start, edits);
  await worktree.reset(tree);
  if (!isWork(edits, task)) return { edits, problems: ['No file was changed, so the task is not done.'], failures: [] };
  const failures: CommandResult[] = [];
  for (const command of commands) {
    const result = await runCheck(command, worktree.cwd, run.checks);
    run.tell({ task: task.number, text: `${command} ${result.passed ? 'passed' : result.ending}`, log: result.output });
    if (!result.passed) failures.push(result);
  }
  if (failures.length > 0) await worktree.reset(tree);
  return { edits, problems, failures };
}

/** Every agent is asked to update llmdoc/, so that alone shows nothing, unless it is the task. */
function isWork(edits: readonly Edit[], { source }: Task): boolean {
  return edits.some(({ path }) => !path.startsWith('llmdoc/') || source.includes('llmdoc'));
}
