import { InvalidArgumentError } from 'commander';
import { conclude } from '../commands/command.ts';
import type { Invocation } from '../commands/table.ts';
import { LocalStore } from '../dispatch/local-store.ts';
import { loadProgress, taskKeys } from '../dispatch/progress.ts';
import { requireRepository } from '../dispatch/run-plan.ts';
import type { Document } from '../documents/document.ts';
import { readSpec } from '../feature-spec/read-spec.ts';
import { planPathFor } from '../feature-spec/request.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { analysePlan } from '../tasks/analyse-plan.ts';
import type { Schedule } from '../tasks/graph.ts';
import { locateSpec } from '../tasks/locate-spec.ts';
import { readPlan } from '../tasks/read-plan.ts';
import type { TaskPlan } from '../tasks/task.ts';
import { draftPlan, mermaidOf } from '../tasks/write-plan.ts';
import { truncate } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';
import { agentFrom } from './agent-options.ts';
import { type Host, rootOf } from './execute.ts';
import type { CheckPlanOptions, NewPlanOptions } from './plan-command.ts';
import { NO_SPEC } from './spec-command-actions.ts';
import { changesTo, openDocument, refuseToReplace, requireDocument } from './spec-command-files.ts';

export function newPlan(host: Host, file: string, options: NewPlanOptions): Invocation {
  const replans = !options.force && Boolean(options.replan || options.feedback || options.finished);
  if (options.force && (options.replan || options.finished))
    throw new InvalidArgumentError('--force keeps nothing, so it does not go with --replan or --finished.');
  return async (context) => {
    const cwd = rootOf(host, options);
    const spec = await requireDocument(context.snapshot, cwd, file, NO_SPEC);
    const target = await openDocument(context.snapshot, cwd, options.out ?? planPathFor(spec.path));
    if (target.path === spec.path) throw new InvalidArgumentError('--out names the spec itself.');
    if (!replans && !options.force)
      refuseToReplace(target, 'Plan again with --replan, which keeps finished tasks, or replace it with --force.');
    const { plan, text, findings, criticalPath, waves, costUsd } = await draftPlan({
      spec: spec.source.toString(),
      specPath: spec.path,
      planPath: target.path,
      previous: replans && !target.isEmpty ? target.source.toString() : undefined,
      finished: replans ? await finishedTasks(host, cwd, target, spec, options.finished) : [],
      feedback: options.feedback,
      agent: await agentFrom(host, options, context.config),
      cwd,
    });
    const details = { criticalPath, waves, costUsd };
    return conclude(context, { findings, changes: changesTo(target, text), details, tables: tablesOf(plan, details) });
  };
}

export function checkPlan(host: Host, file: string, options: CheckPlanOptions): Invocation {
  return async (context) => {
    const { snapshot } = context;
    const root = rootOf(host, options);
    const { path, source } = await requireDocument(
      snapshot,
      root,
      file,
      'Check its path, or write a plan with "reqwright plan new".',
    );
    const { plan, findings } = readPlan(path, source.toString());
    const spec = options.spec
      ? await requireDocument(snapshot, root, options.spec, NO_SPEC)
      : await findSpec(snapshot, root, path, plan);
    if (!spec && plan.specLink)
      findings.push(
        finding(
          'SPEC_NOT_FOUND',
          topOf(path),
          `Its spec, ${plan.specLink}, is not there. Correct the link, or give --spec.`,
        ),
      );
    const { findings: faults, ...schedule } = analysePlan(
      path,
      plan,
      spec && readSpec(spec.path, spec.source.toString()),
    );
    const details = { ...schedule, graph: mermaidOf(plan.tasks) };
    return conclude(context, {
      findings: [...findings, ...faults],
      changes: [],
      details,
      tables: tablesOf(plan, schedule),
    });
  };
}

/** People write a link from the plan's folder, or from the root. */
async function findSpec(
  snapshot: Snapshot,
  root: string,
  planPath: string,
  { specLink }: TaskPlan,
): Promise<Document | undefined> {
  const path = await locateSpec(snapshot, planPath, specLink);
  return path === undefined ? undefined : openDocument(snapshot, root, path);
}

/** Those that were named, and those that `run` has saved for this plan and spec. */
async function finishedTasks(
  host: Host,
  root: string,
  plan: Document,
  spec: Document,
  named: readonly number[] = [],
): Promise<number[]> {
  const { tasks } = readPlan(plan.path, plan.source.toString()).plan;
  const unknown = named.find((number) => !tasks.some((task) => task.number === number));
  if (unknown !== undefined) throw new InvalidArgumentError(`--finished: the plan has no task ${unknown}.`);
  const repository = await requireRepository(root, plan.path, host.env).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });
  const steps = repository ? (await loadProgress(new LocalStore(repository, plan.path))).steps : [];
  const saved = [...taskKeys(tasks, spec.source.toString())].filter(([, key]) =>
    steps.some((step) => step.kind === 'task' && step.key === key),
  );
  return [...named, ...saved.map(([{ number }]) => number)];
}

function tablesOf({ tasks }: TaskPlan, { criticalPath, waves }: Schedule): Table[] {
  const rows = waves.flatMap((wave, index) =>
    tasks
      .filter(({ number }) => wave.includes(number))
      .map(({ number, title, complexity, dependsOn }) => [
        `${index + 1}`,
        `${number}`,
        truncate(title, 60),
        complexity,
        dependsOn.join(', ') || 'none',
      ]),
  );
  const title = `Tasks (critical path: ${criticalPath.join(' → ')})`;
  return rows.length > 0 ? [{ title, head: ['Wave', 'Task', 'Title', 'Complexity', 'Depends on'], rows }] : [];
}
