import { truncate } from '../text/phrases.ts';
import { type GitHubClient, unless } from './client.ts';

export interface Status {
  state: 'success' | 'failure' | 'error';
  description: string;
  url?: string;
}

/** The name under which a branch can require our result. */
export const STATUS_CONTEXT = 'reqwright';

/** Returns whether the token was allowed to. A status replaces the one before it, so a repeat does no harm. */
export async function setStatus(
  client: GitHubClient,
  sha: string,
  { state, description, url }: Status,
): Promise<boolean> {
  const { request, repository } = client;
  const status = {
    ...repository,
    sha,
    state,
    context: STATUS_CONTEXT,
    description: truncate(description, 140),
    target_url: url,
  };
  return (
    (await unless(
      [403, 404],
      client.send(() => request('POST /repos/{owner}/{repo}/statuses/{sha}', status)),
    )) !== undefined
  );
}
