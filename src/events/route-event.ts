import { commentEvent, pullRequestEvent } from '../pull-request/events.ts';
import { handleComment, handlePullRequest, type Outcome } from '../pull-request/handlers.ts';
import type { Services } from '../pull-request/services.ts';

export const EVENT_NAMES = ['pull_request', 'issue_comment', 'issues', 'push', 'workflow_run'] as const;
export type EventName = (typeof EVENT_NAMES)[number];

/** Gives a GitHub event to its handler, for the Action and the app alike. Only a pull request has an outcome. */
export async function routeEvent(services: Services, name: EventName, payload: unknown): Promise<Outcome> {
  if (name === 'pull_request') return handlePullRequest(services, pullRequestEvent.parse(payload));
  const comment = name === 'issue_comment' ? commentEvent.parse(payload) : undefined;
  if (comment?.isPullRequest) return handleComment(services, comment);

  const { handleIssue, handleIssueComment, handlePush, handleRun } = await import('../workflow/handlers.ts');
  if (comment) await handleIssueComment(services, payload, comment);
  else if (name === 'issues') await handleIssue(services, payload);
  else await (name === 'push' ? handlePush : handleRun)(services, payload);
  return { executions: [] };
}
