import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { SEVERITIES, type Severity } from '../plan/catalog.ts';
import type { Finding } from '../plan/finding.ts';
import { commitOf } from '../pull-request/carry-out.ts';
import type { Outcome } from '../pull-request/handlers.ts';
import { renderSummary, renderUnconcerned } from '../pull-request/summary.ts';
import { toJson } from '../report/json.ts';
import { isPatchable, patchOf } from '../report/patch.ts';
import { countFindings } from '../report/verdict.ts';
import { truncate } from '../text/phrases.ts';

const ANNOTATORS = { error: core.error, warning: core.warning, notice: core.notice };
const MOST_ANNOTATIONS_PER_LEVEL = 10;
const LONGEST_ANNOTATION = 4000;
// The runner takes 1 MiB, and a character may need three bytes.
const LONGEST_SUMMARY = 340_000;

/** A comment's run belongs to the default branch, so it has no lines to annotate and no check to fail. */
export async function reportToRunner(
  outcome: Outcome,
  warnings: readonly string[],
  isPullRequestRun: boolean,
): Promise<void> {
  const { review, executions } = outcome;
  await setOutputs(outcome);
  for (const warning of warnings) core.warning(warning);
  if (process.env.GITHUB_STEP_SUMMARY && (review || isPullRequestRun)) {
    await core.summary.addRaw(review ? renderSummary(review, LONGEST_SUMMARY) : renderUnconcerned()).write();
  }
  if (review) core.info(`${review.ok ? 'Passed' : 'Failed'} with ${countFindings(review.findings)}.`);
  else if (isPullRequestRun) core.info('No requirements to check.');
  if (!review || !isPullRequestRun) return;
  // Annotations attach to the commit that started the run, so they take the lines from before ours.
  const last = executions.at(-1);
  annotate(last?.delivery.kind === 'committed' ? last.result.findings : review.findings, warnings.length);
  if (!review.ok) process.exitCode = core.ExitCode.Failure;
}

function annotate(findings: readonly Finding[], warningsUsed: number): void {
  for (const severity of SEVERITIES) {
    const room = MOST_ANNOTATIONS_PER_LEVEL - (severity === 'warning' ? warningsUsed : 0);
    for (const { code, file, line, message } of findings.filter((each) => each.severity === severity).slice(0, room)) {
      ANNOTATORS[severity](truncate(message, LONGEST_ANNOTATION), { title: code, file, startLine: line });
    }
  }
}

async function setOutputs({ review, executions }: Outcome): Promise<void> {
  const { ok = true, findings = [], details = {} } = review ?? {};
  const count = (severity: Severity): number => findings.filter((each) => each.severity === severity).length;
  const committed = executions.filter((execution) => commitOf(execution) && execution.result.changes.length > 0);
  const stranded = review?.undelivered?.result.changes ?? [];
  const folder = await mkdtemp(join(process.env.RUNNER_TEMP ?? tmpdir(), 'reqwright-'));
  const save = async (name: string, text: string): Promise<string> => {
    await writeFile(join(folder, name), text);
    return join(folder, name);
  };
  const changes = committed.flatMap(({ result }) => result.changes);
  const outputs = {
    ok,
    changed: committed.length > 0,
    commit: committed.map(commitOf).at(-1)?.sha ?? '',
    errors: count('error'),
    warnings: count('warning'),
    result: await save('result.json', JSON.stringify(toJson(ok, findings, changes, details), null, 2)),
    patch: stranded.length > 0 && stranded.every(isPatchable) ? await save('reqwright.patch', patchOf(stranded)) : '',
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}
