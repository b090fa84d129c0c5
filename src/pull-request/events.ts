import * as z from 'zod';
import { accountOf } from '../github/comments.ts';

export const account = z.object({ login: z.string(), type: z.string().optional() }).nullish().transform(accountOf);

/** The parts of GitHub's `pull_request` payload that the handlers use. */
export const pullRequestEvent = z
  .object({
    action: z.string(),
    sender: account,
    repository: z.object({ default_branch: z.string().optional() }),
    pull_request: z.object({
      number: z.number(),
      user: account,
      head: z.object({ sha: z.string(), ref: z.string() }),
      base: z.object({ sha: z.string(), ref: z.string() }),
      changed_files: z.number().default(0),
      comments: z.number().default(1),
    }),
  })
  .transform(({ action, sender, repository, pull_request: pull }) => ({
    action,
    sender,
    number: pull.number,
    author: pull.user,
    head: pull.head.sha,
    branch: pull.head.ref,
    base: pull.base.sha,
    baseBranch: pull.base.ref,
    defaultBranch: repository.default_branch,
    changedFiles: pull.changed_files,
    comments: pull.comments,
  }));

/** Likewise for `issue_comment`. */
export const commentEvent = z
  .object({
    action: z.string(),
    issue: z.object({ number: z.number(), pull_request: z.object({}).nullish() }),
    comment: z.object({ id: z.number(), body: z.string(), user: account }),
  })
  .transform(({ action, issue, comment }) => ({
    action,
    number: issue.number,
    isPullRequest: Boolean(issue.pull_request),
    commentId: comment.id,
    body: comment.body,
    author: comment.user,
  }));

export type PullRequestEvent = z.output<typeof pullRequestEvent>;
export type CommentEvent = z.output<typeof commentEvent>;
