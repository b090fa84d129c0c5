import type { Octokit } from '@octokit/core';

export interface Clock {
  now(): Date;
  sleep(milliseconds: number): Promise<void>;
}

export interface RepositoryName {
  owner: string;
  repo: string;
}

interface HttpError extends Error {
  status: number;
  response?: { headers: Record<string, string | number | undefined> };
}

const BACKOFF_MS = [500, 2000, 6000];
const MOST_RATE_LIMIT_WAITS = 5;
const LONGEST_WAIT_MS = 61 * 60_000;
const PAGE_SIZE = 100;

/** One repository's REST API, with GitHub's rules for trying again. */
export class GitHubClient {
  readonly request: Octokit['request'];

  constructor(
    octokit: Pick<Octokit, 'request'>,
    readonly repository: RepositoryName,
    readonly clock: Clock,
  ) {
    this.request = octokit.request;
  }

  /**
   * Sends a request, again after a rate limit or a server error. A server error leaves it open whether a write took
   * effect, so one that must not happen twice passes `findEffect`, which is asked before each new attempt.
   */
  async send<Data>(call: () => Promise<{ data: Data }>, findEffect?: () => Promise<Data | undefined>): Promise<Data> {
    let failures = 0;
    let waits = 0;
    for (;;) {
      try {
        return (await call()).data;
      } catch (error) {
        if (!isHttpError(error)) throw error;
        const limit = this.rateLimitWait(error);
        if (limit !== undefined && (++waits > MOST_RATE_LIMIT_WAITS || limit > LONGEST_WAIT_MS)) {
          if (error.status >= 500) throw error;
          throw new Error(`GitHub's rate limit did not lift in time: ${error.message}`, { cause: error });
        }
        const pause = limit ?? (error.status >= 500 ? BACKOFF_MS[failures++] : undefined);
        if (pause === undefined) throw error;
        await this.clock.sleep(pause);
        const effect = error.status >= 500 ? await findEffect?.() : undefined;
        if (effect !== undefined) return effect;
      }
    }
  }

  async paginate<Item>(
    call: (page: { per_page: number; page: number }) => Promise<{ data: Item[]; headers: { link?: string } }>,
  ): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; ; page++) {
      const { data, headers } = await this.send(async () => ({ data: await call({ per_page: PAGE_SIZE, page }) }));
      items.push(...data);
      if (!headers.link?.includes('rel="next"')) return items;
    }
  }

  private rateLimitWait({ status, message, response }: HttpError): number | undefined {
    const headers = response?.headers ?? {};
    const now = this.clock.now().getTime();
    const retryAfter = headers['retry-after'];
    if (retryAfter !== undefined) {
      const wait = Number.isNaN(Number(retryAfter)) ? Date.parse(String(retryAfter)) - now : Number(retryAfter) * 1000;
      return Math.max(wait || 0, 0);
    }
    if (status !== 403 && status !== 429) return undefined;
    if (String(headers['x-ratelimit-remaining']) === '0') {
      return Math.max(Number(headers['x-ratelimit-reset'] ?? 0) * 1000 - now, 0) + 1000;
    }
    // GitHub asks for a minute after a secondary limit that names no time.
    return status === 429 || /rate limit/i.test(message) ? 60_000 : undefined;
  }
}

export function isHttpError(error: unknown, ...statuses: number[]): error is HttpError {
  const status = error instanceof Error && 'status' in error ? error.status : undefined;
  return typeof status === 'number' && (statuses.length === 0 || statuses.includes(status));
}

/** Nothing when GitHub answers with one of `statuses`. */
export async function unless<Data>(statuses: readonly number[], request: Promise<Data>): Promise<Data | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isHttpError(error, ...statuses)) return undefined;
    throw error;
  }
}

/** GitHub's own words, without the documentation link that Octokit appends. */
export function reasonOf(error: Error): string {
  return error.message
    .replace(/ - https?:\S+$/, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '');
}
