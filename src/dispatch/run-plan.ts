import { setMaxListeners } from 'node:events';
import type { Agent } from '../agents/agent.ts';
import { agentRefusal } from '../agents/ask.ts';
import { totalCost } from '../agents/cost.ts';
import { CONFIG_PATH } from '../config/schema.ts';
import type { WorkflowConfig } from '../config/workflow-schema.ts';
import { inspectEnvironment } from '../environment/inspect-environment.ts';
import { generateLlmdoc } from '../environment/llmdoc.ts';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import { findRepository, GitError, type Repository } from '../process/git.ts';
import { Scratch } from '../process/scratch.ts';
import { deliver } from './deliver.ts';
import type { Delivery } from './delivery.ts';
import { gitSettingsHash } from './git-settings.ts';
import { Ledger } from './ledger.ts';
import { loadProgress, type Progress, type ProgressStore, taskKeys } from './progress.ts';
import type { PlanFile, Run, RunEvent, SpecFile } from './run.ts';
import { dispatchTasks } from './schedule.ts';
import { Trees } from './trees.ts';
import { verifyCombined } from './verify-combined.ts';

export interface RunRequest {
  /** The project, in a git repository. Nothing in it is written. */
  root: string;
  plan: PlanFile;
  spec?: SpecFile;
  agent: Agent;
  config: WorkflowConfig;
  env: NodeJS.ProcessEnv;
  store: ProgressStore;
  /** Answers to the questions of an earlier run, by task number. */
  answers?: Record<number, string>;
  /** What agents may not change, beside the plan, the spec and the configuration. A folder ends in `/`. */
  protectedPaths?: readonly string[];
  onProgress?(event: RunEvent): void;
  signal?: AbortSignal;
}

export interface RunResult {
  delivery: Delivery;
  /** The progress to save if the delivery's files are written to the working tree. */
  progressOnceWritten: Progress;
}

/** Phases 4 to 6. Throws a `Refusal` if it cannot start, and the signal's reason if that aborts. */
export async function runPlan(request: RunRequest): Promise<RunResult> {
  const { root, plan, config, env } = request;
  const repository = await requireRepository(root, plan.path, env);
  const environment = await inspectEnvironment(request);
  if (environment.agent?.problem) throw agentRefusal('AGENT_UNAVAILABLE', environment.agent.problem);
  const gitSettings = await gitSettingsHash(repository);

  return Scratch.with(root, env, async (scratch) => {
    const run = await openRun(request, scratch);
    const { ledger } = run;
    const findings = environment.llmdoc === 'wanted' ? await addLlmdoc(run, root) : [];
    if (ledger.stages.length > 0) environment.llmdoc = 'written';
    run.hasLlmdoc = environment.llmdoc === 'present' || environment.llmdoc === 'written';

    await dispatchTasks(run, config.parallelism);
    for (const { step, task } of ledger.saved('repair'))
      if (task && !run.stops.has(task)) await ledger.restore(step, task);
    const results = run.stops.size === 0 ? await verifyCombined(run, environment.checks) : undefined;

    if ((await gitSettingsHash(repository)) !== gitSettings) {
      const message =
        "The repository's git configuration or hooks changed during the run. If that was not you, look at them before you use git here.";
      findings.push(finding('GIT_SETTINGS_CHANGED', topOf('.git/config'), message));
    }
    const merged = new Set(ledger.stages.map(({ step }) => step));
    const steps = ledger.progress.steps.map((step) => (merged.has(step) ? { ...step, isWritten: true } : step));
    return {
      delivery: await deliver(run, environment, results, findings),
      progressOnceWritten: { ...ledger.progress, steps },
    };
  }).catch((error) => {
    if (!(error instanceof GitError)) throw error;
    throw new Refusal(
      finding(
        'CANNOT_RUN',
        topOf(plan.path),
        `${error.message}. Put that right and run the plan again: finished tasks are kept.`,
      ),
    );
  });
}

export async function requireRepository(root: string, plan: string, env: NodeJS.ProcessEnv): Promise<Repository> {
  const repository = await findRepository(root, env);
  if (repository) return repository;
  const message =
    'Tasks run in git worktrees, and git finds no repository here. Run "git init", with git 2.31 or later.';
  throw new Refusal(finding('CANNOT_RUN', topOf(plan), message));
}

async function openRun(request: RunRequest, scratch: Scratch): Promise<Run> {
  const { plan, spec, agent, config, env, store, answers = {}, protectedPaths = [] } = request;
  const trees = new Trees(scratch);
  const ledger = new Ledger(
    await scratch.snapshot('keep'),
    await loadProgress(store),
    taskKeys(plan.tasks, spec?.text),
    trees,
    store,
  );
  for (const task of plan.tasks) {
    const [record, answer] = [ledger.recordOf(task), answers[task.number]];
    if (answer && record.answers.at(-1)?.answer !== answer) record.answers.push({ question: record.question, answer });
  }
  await ledger.save();
  const controller = new AbortController();
  const signal = AbortSignal.any([controller.signal, ...(request.signal ? [request.signal] : [])]);
  setMaxListeners(0, signal);
  return {
    plan,
    spec,
    agent,
    scratch,
    trees,
    ledger,
    checks: { settings: config.checks, env, signal },
    protectedPaths: [plan.path, ...(spec ? [spec.path] : []), CONFIG_PATH, ...protectedPaths],
    hasLlmdoc: false,
    stops: new Map(),
    signal,
    abort: (reason) => controller.abort(reason),
    tell: (event) => request.onProgress?.(event),
  };
}

async function addLlmdoc({ ledger, agent, signal, tell }: Run, root: string): Promise<Finding[]> {
  const [saved] = ledger.saved('llmdoc');
  if (saved && (await ledger.restore(saved.step, undefined))) return [];
  tell({ text: 'writing llmdoc/' });
  const { changes, findings, costUsd } = await generateLlmdoc(agent, root, signal);
  ledger.progress.llmdocCostUsd = totalCost(ledger.progress.llmdocCostUsd, costUsd);
  const edits = changes.map(({ path, after = [] }) => ({
    path,
    after: { mode: '100644' as const, content: Buffer.from(after).toString('base64') },
  }));
  if (edits.length > 0) await ledger.add('llmdoc', undefined, edits);
  return findings;
}
