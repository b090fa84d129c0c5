import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { GitHub } from '../github.ts';
import type { Repository } from '../model/repository.ts';
import type { Job, Step, WorkflowRun } from '../model/workflow-run.ts';
import { type Contexts, expand, expandAll, holds, type Progress } from './expressions.ts';
import { type ActionRun, runAction } from './run-action.ts';
import { artifactFolder, STANDARD_ACTIONS } from './standard-actions.ts';

export interface WorkflowOptions {
  secrets?: Record<string, string>;
  /** Added to the environment of every step that runs our Action. */
  env?: Record<string, string>;
  /** Cancels the run, as the API does. */
  signal?: AbortSignal;
  /** Gets the folder of the artifact that a job uploaded, or would have, before the next job starts. */
  betweenJobs?(artifactFolder: string): void | Promise<void>;
}

export interface JobRun {
  result: Progress | 'skipped';
  /** The step that ran our Action, if it was reached. */
  action?: ActionRun;
}

interface Play extends WorkflowOptions {
  github: GitHub;
  run: WorkflowRun;
  contexts: Contexts;
}

/** Plays a dispatched run, one job after another. `run:` steps are skipped, and any action but GitHub's own is ours. */
export async function runWorkflow(github: GitHub, repo: Repository, run: WorkflowRun, options: WorkflowOptions = {}) {
  if (!repo.runs().includes(run)) throw new Error(`${repo.fullName} has no such run`);
  if (run.status === 'queued') run.status = 'in_progress';
  if (options.signal?.aborted) run.cancel();
  options.signal?.addEventListener('abort', () => run.cancel());

  const jobs: Record<string, JobRun> = {};
  let artifact: string | undefined;
  for (const [name, job] of Object.entries(run.dispatch.workflow.jobs)) {
    if (artifact) await options.betweenJobs?.(artifactFolder(run, artifact));
    const needed = [job.needs ?? []].flat();
    const needs = Object.fromEntries(needed.map((each) => [each, { result: jobs[each]?.result }]));
    const contexts = { inputs: run.inputs, secrets: options.secrets ?? {}, needs };
    const progress = progressOf(
      run,
      needed.some((each) => jobs[each]?.result !== 'success'),
    );
    jobs[name] = holds(job.if, contexts, progress)
      ? await runJob({ ...options, github, run, contexts }, name, job)
      : { result: progress === 'cancelled' ? progress : 'skipped' };
    const upload = job.steps.find(({ uses }) => uses?.startsWith('actions/upload-artifact@'));
    artifact = upload && expand(String(upload.with?.name ?? 'artifact'), contexts);
  }
  return {
    jobs,
    event: run.finish(
      progressOf(
        run,
        Object.values(jobs).some(({ result }) => result === 'failure'),
      ),
    ),
  };
}

function progressOf(run: WorkflowRun, hasFailed: boolean): Progress {
  if (run.cancellation.signal.aborted) return 'cancelled';
  return hasFailed ? 'failure' : 'success';
}

async function runJob({ github, run, env, ...play }: Play, name: string, job: Job): Promise<JobRun> {
  const { repo, dispatch, cancellation } = run;
  const directory = mkdtempSync(join(tmpdir(), 'workflow-job-'));
  const folders = {
    HOME: join(directory, 'home'),
    RUNNER_TEMP: join(directory, 'temp'),
    GITHUB_WORKSPACE: join(directory, 'workspace'),
  };
  for (const folder of Object.values(folders)) mkdirSync(folder);
  const token = repo.token(job.permissions ?? dispatch.workflow.permissions ?? {});
  const contexts = {
    ...play.contexts,
    github: { token, run_id: String(run.id) },
    runner: { temp: folders.RUNNER_TEMP },
  };
  // GitHub asks a running job's `if` again on cancellation, and leaves the job alone if it still holds.
  const interrupt = holds(job.if, contexts, 'cancelled') ? undefined : cancellation.signal;
  const outcome: JobRun = { result: 'success' };

  const succeeds = async (step: Step): Promise<boolean> => {
    if (!step.uses) return true;
    const inputs = expandAll(step.with, contexts);
    const standard = STANDARD_ACTIONS[step.uses.replace(/@.*/, '')];
    if (standard) return standard({ run, workspace: folders.GITHUB_WORKSPACE, token, inputs });
    if (step.uses.startsWith('actions/')) throw new Error(`The stand-in runner cannot play ${step.uses}`);
    const variables = { GITHUB_RUN_ID: String(run.id), GITHUB_JOB: name, ...env, ...expandAll(step.env, contexts) };
    outcome.action = await runAction(github, { event: run.event(), token, inputs, env: variables, folders, interrupt });
    return outcome.action.exitCode === 0;
  };

  try {
    let progress: Progress = 'success';
    for (const step of job.steps) {
      if (holds(step.if, contexts, progress) && !(await succeeds(step)) && !step['continue-on-error'])
        progress = 'failure';
      if (interrupt?.aborted) progress = 'cancelled';
    }
    return { ...outcome, result: progress };
  } finally {
    repo.grants.delete(token);
    rmSync(directory, { recursive: true, force: true });
  }
}
