import { setTimeout } from 'node:timers/promises';
import type { Probot } from 'probot';
import { routeEvent } from '../events/route-event.ts';
import { type Clock, GitHubClient, isHttpError } from '../github/client.ts';
import type { Services } from '../pull-request/services.ts';
import { dateOf } from '../text/date.ts';
import { FlowProblem } from '../workflow/flow.ts';
import { readCheckIdentity } from './check-identity.ts';
import { CheckRuns } from './check-runs.ts';
import type { Delivery } from './delivery.ts';
import { Postponed } from './failure.ts';
import type { Settings } from './settings.ts';
import { envelopeSchema, isHandled, subjectOf } from './triage.ts';

const LONGEST_SLEEP_MS = 30_000;

const clock: Clock = {
  now: () => new Date(),
  sleep: (milliseconds) =>
    milliseconds > LONGEST_SLEEP_MS ? Promise.reject(new Postponed(milliseconds)) : setTimeout(milliseconds),
};

/** Gives a stored delivery to the handlers that the Action uses too, as the installation that it came from. */
export async function handleDelivery(
  probot: Probot,
  settings: Settings,
  { id, event, key, body }: Delivery,
): Promise<void> {
  const payload = JSON.parse(body);
  const envelope = envelopeSchema.parse(payload);
  if (!isHandled(event, envelope.action)) return;
  const { installation, repository } = envelope;
  const client = new GitHubClient(
    await probot.auth(installation.id),
    { owner: repository.owner.login, repo: repository.name },
    clock,
  );
  const checks = new CheckRuns(client, settings.APP_ID);
  const subject = subjectOf(event, envelope);
  const number =
    typeof subject === 'string' ? readCheckIdentity((await checks.latest(subject))?.external_id).pull : subject;
  if (!number) return;

  const isRerun = event === 'check_run' || event === 'check_suite';
  const warn = (message: string): void => probot.log.warn({ delivery: id, event, key }, message);
  const services: Services = {
    client,
    today: dateOf(clock.now(), settings.SOURCE_DATE_EPOCH) ?? '',
    warn,
    report: (sha, verdict) =>
      checks.report(number, sha, verdict, isRerun ? id : undefined).catch((error: unknown) => {
        if (!isHttpError(error, 403)) throw error;
        warn('No check run was made. Give the app write access to checks, and accept that on the installation.');
      }),
  };
  try {
    if (isRerun)
      await routeEvent(services, 'pull_request', { ...payload, pull_request: await fetchPull(client, number) });
    else await routeEvent(services, event, payload);
  } catch (error) {
    // It has been said on the issue, and trying again cannot put it right.
    if (!(error instanceof FlowProblem)) throw error;
    warn(error.message);
  }
}

function fetchPull(client: GitHubClient, number: number): Promise<unknown> {
  const { request, repository } = client;
  return client.send(() =>
    request('GET /repos/{owner}/{repo}/pulls/{pull_number}', { ...repository, pull_number: number }),
  );
}
