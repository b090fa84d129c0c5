import * as z from 'zod';
import { account } from '../pull-request/events.ts';

/** Every payload has this much. */
export const repositoryPayload = z
  .object({ repository: z.object({ default_branch: z.string(), html_url: z.string() }) })
  .transform(({ repository }) => ({ defaultBranch: repository.default_branch, repositoryUrl: repository.html_url }));

export const issuesPayload = z.object({
  action: z.string(),
  sender: account,
  label: z.object({ name: z.string() }).optional(),
  issue: z.object({ number: z.number(), title: z.string(), body: z.string().nullish(), updated_at: z.string() }),
});

export const pushPayload = z.object({ ref: z.string(), sender: account });

export const runPayload = z.object({
  action: z.string(),
  workflow_run: z.object({
    id: z.number(),
    path: z.string(),
    display_title: z.string(),
    conclusion: z.string().nullable(),
    event: z.string(),
  }),
});

/** The agent workflow's own event. */
export const dispatchPayload = z.object({
  inputs: z.object({ issue: z.coerce.number().int().positive(), job: z.coerce.number().int().positive() }),
});
