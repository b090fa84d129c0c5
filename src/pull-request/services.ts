import type { GitHubClient } from '../github/client.ts';
import type { Status } from '../github/statuses.ts';
import type { Review } from './review.ts';

/** The result for one head. It has a review unless there was nothing to check, or the work failed. */
export type Verdict = Omit<Status, 'url'> & { review?: Review };

/** What a host gives the handlers. */
export interface Services {
  client: GitHubClient;
  /** As YYYY-MM-DD. */
  today: string;
  /** The page of this run, for links from statuses and comments. */
  runUrl?: string;
  /** Shows a verdict in the host's own way. Without this it becomes a commit status. */
  report?(sha: string, verdict: Verdict): Promise<void>;
  /** For trouble that only the host's operator can see or fix. */
  warn(message: string): void;
}
