import * as z from 'zod';
import { issueOfRef, jobOfRunTitle, PLAN_LABEL, START_LABEL } from '../config/workflow-names.ts';
import type { EventName } from '../events/route-event.ts';
import { account } from '../pull-request/events.ts';
import { readCheckIdentity } from './check-identity.ts';

const numbered = z.object({ number: z.number() });
const label = z.object({ name: z.string().toLowerCase() });

/** The parts of any payload that tell whether it concerns us, and what it is about. */
export const envelopeSchema = z.object({
  action: z.string().optional(),
  installation: z.object({ id: z.number() }),
  repository: z.object({ id: z.number(), name: z.string(), owner: z.object({ login: z.string() }) }),
  pull_request: numbered.optional(),
  issue: numbered.extend({ pull_request: z.object({}).nullish(), labels: z.array(label).default([]) }).optional(),
  comment: z.object({ body: z.string(), user: account }).optional(),
  label: label.optional(),
  ref: z.string().optional(),
  workflow_run: z.object({ display_title: z.string() }).optional(),
  check_run: z.object({ external_id: z.string().nullable() }).optional(),
  check_suite: z.object({ head_sha: z.string(), pull_requests: z.array(numbered) }).optional(),
});

export type Envelope = z.output<typeof envelopeSchema>;

/** An issue's or a pull request's number, or the commit of a check suite that names none. */
export type Subject = number | string;

export type AppEventName = EventName | 'check_run' | 'check_suite';

const ACTIONS: Record<AppEventName, (string | undefined)[]> = {
  pull_request: ['opened', 'synchronize', 'reopened'],
  issue_comment: ['created'],
  issues: ['labeled', 'closed'],
  push: [undefined],
  workflow_run: ['completed'],
  check_run: ['rerequested'],
  check_suite: ['rerequested'],
};

const MAY_HAVE_COMMAND = /^ {0,3}\/[a-z]/im;

export function isHandled(event: string, action: string | undefined): event is AppEventName {
  return Object.hasOwn(ACTIONS, event) && ACTIONS[event as AppEventName].includes(action);
}

/** Nothing for an event that cannot concern us. This runs before the answer, so it only glances: the handlers decide. */
export function subjectOf(event: AppEventName, envelope: Envelope): Subject | undefined {
  const { issue, comment, label, check_suite: suite } = envelope;
  const isOurs = issue?.labels.some(({ name }) => name.startsWith(START_LABEL));
  switch (event) {
    case 'pull_request':
      return envelope.pull_request?.number;
    case 'issue_comment': {
      const mayCommand = comment && !comment.user.isBot && MAY_HAVE_COMMAND.test(comment.body);
      return mayCommand && (issue?.pull_request || isOurs) ? issue?.number : undefined;
    }
    case 'issues':
      return (label ? label.name === START_LABEL || label.name === PLAN_LABEL : isOurs) ? issue?.number : undefined;
    case 'push':
      return issueOfRef(envelope.ref ?? '');
    case 'workflow_run':
      return jobOfRunTitle(envelope.workflow_run?.display_title ?? '')?.issue;
    case 'check_run':
      return readCheckIdentity(envelope.check_run?.external_id).pull;
    case 'check_suite':
      return suite?.pull_requests[0]?.number ?? suite?.head_sha;
  }
}

/** The delivery's place in the queue. A repository keeps its ID when it is renamed. */
export function keyOf(event: string, payload: unknown): string | undefined {
  const envelope = envelopeSchema.safeParse(payload).data;
  const subject = envelope && isHandled(event, envelope.action) && subjectOf(event, envelope);
  return subject ? `${envelope.repository.id}#${subject}` : undefined;
}
