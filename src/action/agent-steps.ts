import { lstat, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { context } from '@actions/github';
import type { ProgressStore } from '../dispatch/progress.ts';
import type { Services } from '../pull-request/services.ts';
import { finishJob } from '../workflow/finish-job.ts';
import { flowFor } from '../workflow/handlers.ts';
import { MAX_RESULT_BYTES, PROGRESS_FILE, RESULT_FILE } from '../workflow/job-result.ts';
import { dispatchPayload } from '../workflow/payloads.ts';
import { reportingProblems } from '../workflow/reconcile.ts';
import { workOnJob } from '../workflow/work.ts';

/** What the first job uploads and the second downloads. */
const FOLDER = join(process.env.RUNNER_TEMP ?? tmpdir(), 'reqwright');

/** The agent workflow's first job. It writes nothing to GitHub. */
export async function workStep(services: Services): Promise<void> {
  const { issue, job } = dispatchPayload.parse(context.payload).inputs;
  await mkdir(FOLDER, { recursive: true });
  await rm(join(FOLDER, RESULT_FILE), { force: true });
  const cancellation = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => cancellation.abort(new Error('The run was cancelled.')));
  const result = await workOnJob(flowFor(services, context.payload, issue), job, {
    root: process.env.GITHUB_WORKSPACE ?? process.cwd(),
    env: process.env,
    store: progressStore(join(FOLDER, PROGRESS_FILE)),
    signal: cancellation.signal,
    // The runner obeys "::" at the start of a line, and "##[" anywhere in it.
    log: (text) => core.info(`- ${text.replace(/\s+/g, ' ').replaceAll('##[', '## [')}`),
  });
  if (!result) return core.info('This job has been cancelled or replaced, so no agent was started.');
  await writeFile(join(FOLDER, RESULT_FILE), JSON.stringify(result));
  if (result.product.kind === 'failed') core.setFailed(result.product.problems.join('\n').slice(0, 4000));
}

/** The second job. */
export async function publishStep(services: Services): Promise<void> {
  const { issue, job } = dispatchPayload.parse(context.payload).inputs;
  const flow = flowFor(services, context.payload, issue);
  const [result, progress] = await Promise.all(
    [RESULT_FILE, PROGRESS_FILE].map((name) => lstat(join(FOLDER, name)).catch(() => undefined)),
  );
  const run = {
    jobId: job,
    conclusion: core.getInput('conclusion', { required: true }),
    result:
      result?.isFile() && result.size <= MAX_RESULT_BYTES
        ? await readFile(join(FOLDER, RESULT_FILE), 'utf8')
        : undefined,
    progressRunId: progress?.isFile() ? String(context.runId) : undefined,
  };
  const counted = await reportingProblems(flow, () => finishJob(flow, run));
  core.info(
    counted ? 'The issue is up to date.' : 'This job has been cancelled or replaced, so nothing was published.',
  );
}

function progressStore(path: string): ProgressStore {
  return {
    load: () =>
      readFile(path, 'utf8')
        .then(JSON.parse)
        .catch(() => undefined),
    save: async (progress) => {
      const temporary = `${path}.${crypto.randomUUID()}`;
      await writeFile(temporary, JSON.stringify(progress));
      await rename(temporary, path);
    },
  };
}
