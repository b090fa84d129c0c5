import { setTimeout } from 'node:timers/promises';
import type { Probot } from 'probot';
import { GitHubClient, unless } from '../github/client.ts';
import { REDELIVERY_WINDOW_MS } from './delivery.ts';
import { isHandled } from './triage.ts';

const SWEEP_EVERY_MS = 10 * 60_000;
/** GitHub can be minutes late in listing an attempt. */
const OVERLAP_MS = 10 * 60_000;
const NEXT_CURSOR = /[?&]cursor=([^&>]+)[^>]*>; rel="next"/;

/** GitHub never tries a delivery again unasked. This asks now, and from time to time for those that fail meanwhile. */
export async function keepRedelivering(probot: Probot, signal: AbortSignal): Promise<void> {
  const sleep = (milliseconds: number): Promise<void> => setTimeout(milliseconds, undefined, { signal });
  // These requests are the app's own, and name no repository.
  const client = new GitHubClient(await probot.auth(), { owner: '', repo: '' }, { now: () => new Date(), sleep });
  let since = Date.now() - REDELIVERY_WINDOW_MS;
  while (!signal.aborted) {
    const started = Date.now();
    try {
      const failed = await failedDeliveries(client, since);
      for (const id of failed) {
        signal.throwIfAborted();
        // One that has become too old is refused.
        await unless(
          [400, 404, 422],
          client.send(() =>
            client.request('POST /app/hook/deliveries/{delivery_id}/attempts', { delivery_id: id as number }),
          ),
        );
      }
      probot.log.info({ count: failed.length }, 'Redelivery requested');
      since = started - OVERLAP_MS;
    } catch (err) {
      if (!signal.aborted) probot.log.error({ err }, 'Redelivery could not be requested');
    }
    await sleep(SWEEP_EVERY_MS).catch(() => undefined);
  }
}

/** One attempt's ID for each event that no attempt has brought here, oldest event first. IDs can exceed 2^53. */
async function failedDeliveries(client: GitHubClient, since: number): Promise<(number | bigint)[]> {
  const failed = new Map<string, number | bigint>();
  const arrived = new Set<string>();
  let cursor: string | undefined;
  do {
    const { data, headers } = await client.send(async () => ({
      data: await client.request('GET /app/hook/deliveries', { per_page: 100, cursor }),
    }));
    const recent = data.filter(({ delivered_at }) => Date.parse(delivered_at) >= since);
    for (const { id, guid, event, action, status_code } of recent) {
      failed.delete(guid);
      if (status_code >= 200 && status_code < 300) arrived.add(guid);
      if (!arrived.has(guid) && isHandled(event, action ?? undefined)) failed.set(guid, id);
    }
    const next = recent.length === data.length && NEXT_CURSOR.exec(headers.link ?? '')?.[1];
    cursor = next ? decodeURIComponent(next) : undefined;
  } while (cursor);
  return [...failed.values()].reverse();
}
