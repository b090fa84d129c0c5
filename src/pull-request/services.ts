import type { GitHubClient } from '../github/client.ts';

/** What a host gives the handlers. */
export interface Services {
  client: GitHubClient;
  /** As YYYY-MM-DD. */
  today: string;
  /** The page of this run, for links from statuses and comments. */
  runUrl?: string;
  /** For trouble that only the host's operator can see or fix. */
  warn(message: string): void;
}
