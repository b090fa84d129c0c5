import { totalCost } from '../agents/cost.ts';
import type { EnvironmentReport } from '../environment/inspect-environment.ts';
import type { Criterion } from '../feature-spec/criterion.ts';
import { type Finding, finding, isError, sortFindings, topOf } from '../plan/finding.ts';
import type { Task } from '../tasks/task.ts';
import { reactFindings } from '../verification/react.ts';
import { reviewPoints } from '../verification/review-points.ts';
import { checksOf } from './combined-checks.ts';
import { commitMessage } from './commit-message.ts';
import type { CheckSummary, Delivery, TaskSummary } from './delivery.ts';
import { screen } from './judge.ts';
import { commandsOf, type Run } from './run.ts';
import { checkFindings, taskFindings } from './run-findings.ts';
import type { Blamed } from './verify-combined.ts';

/** Phase 6. `results` are absent when a task stopped, so that the combined result was not checked. */
export async function deliver(
  run: Run,
  environment: EnvironmentReport,
  results: Blamed[] | undefined,
  earlier: readonly Finding[],
): Promise<Delivery> {
  const { plan, spec, ledger, stops } = run;
  // Each attempt was screened, but saved progress may have come from anywhere.
  const { edits, leftOut, findings: screened } = await screen(run, ledger.base, ledger.tree, plan.tasks);
  const all = [
    ...earlier,
    ...screened,
    ...leftOut.map(({ path, reason }) =>
      finding(
        'UNDELIVERABLE_FILE',
        topOf(path),
        `Saved progress changes this file, though ${reason}. Start the plan afresh.`,
      ),
    ),
    ...plan.tasks.flatMap((task) => taskFindings(run, task)),
    ...(results ?? []).flatMap(checkFindings),
    ...(await reactFindings(edits, ledger.read)),
    ...reviewPoints(edits, plan.tasks),
  ];
  const findings = sortFindings(all);
  const tasks = plan.tasks.map((task) => summarise(run, task, results ?? []));
  const title = spec?.parsed.title || plan.title;
  const manual = (source: string, file: string, criteria: readonly Criterion[]): Delivery['forHuman'] =>
    criteria.flatMap(({ text, command, line }) => (command ? [] : [{ source, text, file, line }]));
  return {
    ok: stops.size === 0 && !findings.some(isError),
    title,
    files: edits.map((edit) => ({ ...edit, kind: edit.before ? (edit.after ? 'update' : 'delete') : 'create' })),
    commitMessage: commitMessage(
      title,
      plan.tasks.filter((task) => !stops.has(task)),
      edits.map(({ path }) => path),
    ),
    tasks,
    costUsd: totalCost(ledger.progress.llmdocCostUsd, ...tasks.map(({ costUsd }) => costUsd)),
    results:
      results?.map(checkSummary) ??
      checksOf(run, environment.checks).map(({ source, command }) => ({ source, command, status: 'not-run' })),
    findings,
    forHuman: [
      ...(spec ? manual('spec', spec.path, spec.parsed.criteria) : []),
      ...plan.tasks.flatMap(({ number, verification }) => manual(`task ${number}`, plan.path, verification)),
    ],
    questions: tasks.flatMap(({ number, status, reason = '' }) =>
      status === 'question' || status === 'spec-conflict' ? [{ task: number, kind: status, text: reason }] : [],
    ),
    environment,
  };
}

function summarise({ ledger, stops }: Run, task: Task, results: readonly Blamed[]): TaskSummary {
  const { attempts, costUsd } = ledger.recordOf(task);
  const paths = ledger.stages.flatMap((stage) => (stage.task === task ? stage.step.edits.map(({ path }) => path) : []));
  const summary = {
    number: task.number,
    title: task.title,
    retries: Math.max(attempts - 1, 0),
    costUsd,
    files: [...new Set(paths)],
  };
  const stop = stops.get(task);
  if (stop) return { ...summary, ...stop, status: stop.status === 'unavailable' ? 'failed' : stop.status };
  const commands = commandsOf(task);
  const failure = results.find(
    ({ result, culprit }) => !result.passed && (culprit === task || commands.includes(result.command)),
  );
  if (failure)
    return { ...summary, status: 'failed', reason: `"${failure.check.command}" fails on the combined result.` };
  return { ...summary, status: commands.length > 0 ? 'verified' : 'unverified' };
}

function checkSummary({ check: { source, command }, result, culprit }: Blamed): CheckSummary {
  if (result.passed) return { source, command, status: 'passed' };
  return { source, command, status: culprit ? 'failed' : 'already-failing', output: result.output };
}
