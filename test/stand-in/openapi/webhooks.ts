import { loadExcerpt, pointerTo } from './description.ts';
import { Schemas } from './schemas.ts';

const WEBHOOK_ACTIONS = {
  pull_request: ['opened', 'synchronize', 'reopened', 'closed'],
  issue_comment: ['created', 'edited'],
  issues: ['labeled', 'closed'],
  push: [undefined],
  workflow_run: ['completed'],
  workflow_dispatch: [undefined],
  check_run: ['rerequested'],
  check_suite: ['rerequested'],
} as const;

type EventName = keyof typeof WEBHOOK_ACTIONS;
export type ActionOf<Name extends EventName> = (typeof WEBHOOK_ACTIONS)[Name][number];

let schemas: Schemas | undefined;

/** The event with its boilerplate added. Throws if GitHub could not have sent it. */
export function webhookEvent<Name extends EventName, Payload extends { action?: ActionOf<Name>; repository: object }>(
  name: Name,
  fields: Payload,
): { name: Name; payload: Payload } {
  schemas ??= loadSchemas();
  const schema = { $ref: schemaPointer(name, fields.action) };
  const payload = schemas.complete(schema, fields) as Payload;
  const problem = schemas.problem(schema, payload, 'payload');
  if (problem) throw new Error(`Invalid ${name} event: ${problem}`);
  return { name, payload };
}

function loadSchemas(): Schemas {
  const pointers = Object.entries(WEBHOOK_ACTIONS).flatMap(([name, actions]) =>
    actions.map((action) => schemaPointer(name, action)),
  );
  return new Schemas(loadExcerpt('@octokit/openapi-webhooks', pointers));
}

function schemaPointer(name: string, action: string | undefined): string {
  return pointerTo('components', 'schemas', ['webhook', name.replaceAll('_', '-'), action].filter(Boolean).join('-'));
}
