import { setTimeout } from 'node:timers/promises';
import * as core from '@actions/core';
import { context, getOctokit } from '@actions/github';
import { EVENT_NAMES, routeEvent } from '../events/route-event.ts';
import { GitHubClient, isHttpError } from '../github/client.ts';
import type { Outcome } from '../pull-request/handlers.ts';
import type { Services } from '../pull-request/services.ts';
import { dateOf } from '../text/date.ts';
import { reportToRunner } from './runner-report.ts';

async function run(): Promise<void> {
  const today = dateOf(new Date(), process.env.SOURCE_DATE_EPOCH);
  if (!today) throw new Error('SOURCE_DATE_EPOCH must be a number of seconds since 1970.');
  const { owner, repo } = context.repo;
  const octokit = getOctokit(core.getInput('token', { required: true }), { userAgent: 'reqwright' });
  const warnings = new Set<string>();
  const outcome = await dispatch({
    client: new GitHubClient(octokit, { owner, repo }, { now: () => new Date(), sleep: setTimeout }),
    today,
    runUrl: context.runId ? `${context.serverUrl}/${owner}/${repo}/actions/runs/${context.runId}` : undefined,
    warn: (message) => warnings.add(message),
  });
  await reportToRunner(outcome, [...warnings], context.eventName === 'pull_request');
}

async function dispatch(services: Services): Promise<Outcome> {
  const { eventName, payload } = context;
  const step = core.getInput('step');
  const name = EVENT_NAMES.find((each) => each === eventName);
  if (name && !step) return routeEvent(services, name, payload);
  if (!step)
    throw new Error(
      `Reqwright runs on ${EVENT_NAMES.join(', ')}, and not on ${eventName}. Change "on" in the workflow.`,
    );
  if (eventName !== 'workflow_dispatch' || (step !== 'work' && step !== 'publish')) {
    throw new Error('"step" is "work" or "publish", and belongs in the agent workflow that "reqwright init" writes.');
  }
  const { workStep, publishStep } = await import('./agent-steps.ts');
  await (step === 'work' ? workStep : publishStep)(services);
  return { executions: [] };
}

function explain(error: unknown): string {
  if (!isHttpError(error)) return error instanceof Error ? error.message : String(error);
  const wayOut =
    error.status < 500
      ? 'Check the token and the workflow\'s "permissions", then run the job again.'
      : 'Run the job again.';
  return `A request to GitHub failed with status ${error.status}: ${error.message}. ${wayOut}`;
}

await run().catch((error: unknown) => {
  if (error instanceof Error && error.stack) core.debug(error.stack);
  core.setFailed(explain(error));
});
