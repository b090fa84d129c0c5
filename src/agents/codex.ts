import * as z from 'zod';
import { type Adapter, eventsIn, failure, flag } from './adapter.ts';

const message = z.object({
  type: z.literal('item.completed'),
  item: z.object({ type: z.literal('agent_message'), text: z.string() }),
});
const turnEnd = z.object({
  type: z.enum(['turn.completed', 'turn.failed']),
  error: z.object({ message: z.string() }).optional(),
});

export const codex: Adapter = {
  variables: ['OPENAI_API_KEY', 'OPENAI_BASE_URL', 'CODEX_API_KEY', 'CODEX_HOME'],
  launch: ({ settings, access, schema, schemaFile, env }) => ({
    args: [
      ...['exec', '--json', '--ephemeral', '-s', access === 'write' ? 'workspace-write' : 'read-only'],
      ...flag('--model', settings.model),
      ...flag('--output-schema', isStrict(schema) ? schemaFile : undefined),
      '-',
    ],
    env: { CODEX_API_KEY: env.OPENAI_API_KEY, ...env },
  }),
  read: ({ stdout }) => {
    const end = eventsIn(stdout, turnEnd).at(-1);
    if (end?.type === 'turn.failed') return failure(end.error?.message ?? 'Its turn failed.');
    return end && { outcome: 'finished', text: eventsIn(stdout, message).at(-1)?.item.text ?? '' };
  },
};

/** Codex sends a schema as a strict one, which may have no optional or unlisted property. */
function isStrict(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return true;
  const { type, properties = {}, required = [], additionalProperties, oneOf } = schema as z.core.JSONSchema.JSONSchema;
  const isClosed = additionalProperties === false && required.length === Object.keys(properties).length;
  return !oneOf && (type !== 'object' || isClosed) && Object.values(schema).every(isStrict);
}
