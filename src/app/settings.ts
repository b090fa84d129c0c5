import { createPrivateKey } from 'node:crypto';
import { resolve } from 'node:path';
import { getPrivateKey } from '@probot/get-private-key';
import * as z from 'zod';
import { dateOf } from '../text/date.ts';

/** A reason not to start, in words for the operator. */
export class CannotStart extends Error {}

const variables = z.object({
  APP_ID: z.coerce.number("Set it to the number on the app's settings page.").int().positive(),
  WEBHOOK_SECRET: z
    .string("Set it to the secret on the app's settings page. Without one, anyone could forge events.")
    .refine((secret) => secret !== 'development', 'Choose another: everyone knows this one.'),
  WEBHOOK_PATH: z.string().startsWith('/').default('/api/github/webhooks'),
  HOST: z.string().default('localhost'),
  PORT: z.coerce.number().int().min(0).max(65_535).default(3000),
  GHE_HOST: z
    .string()
    .regex(/^[^/\s]+$/, 'Give only the host, as in github.example.com.')
    .optional(),
  GHE_PROTOCOL: z.enum(['https', 'http']).default('https'),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'Write it as redis://host:port or rediss://host:port.' }).optional(),
  QUEUE_DIR: z.string().default('.reqwright-queue'),
  CONCURRENCY: z.coerce.number().int().positive().default(8),
  RETRY_MINUTES: z.coerce.number().positive().default(360),
  LOG_LEVEL: z.enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal']).default('info'),
  SOURCE_DATE_EPOCH: z
    .string()
    .refine((epoch) => dateOf(new Date(), epoch), 'It must be a number of seconds since 1970.')
    .optional(),
});

export type Settings = z.output<typeof variables> & { privateKey: string; apiUrl: string };

export function readSettings(env: NodeJS.ProcessEnv, cwd: string): Settings {
  const parsed = variables.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim())));
  if (!parsed.success) {
    throw new CannotStart(parsed.error.issues.map(({ path, message }) => `${path.join()}: ${message}`).join('\n'));
  }
  const { GHE_HOST, GHE_PROTOCOL, QUEUE_DIR } = parsed.data;
  return {
    ...parsed.data,
    QUEUE_DIR: resolve(cwd, QUEUE_DIR),
    privateKey: readPrivateKey(env, cwd),
    apiUrl: GHE_HOST ? `${GHE_PROTOCOL}://${GHE_HOST}/api/v3` : 'https://api.github.com',
  };
}

function readPrivateKey(env: NodeJS.ProcessEnv, cwd: string): string {
  try {
    const key = getPrivateKey({ env, cwd }) ?? '';
    createPrivateKey(key);
    return key;
  } catch (cause) {
    const wayOut = "Set it to the text of the app's .pem file, or PRIVATE_KEY_PATH to that file.";
    throw new CannotStart(`PRIVATE_KEY: No usable key was found. ${wayOut}`, { cause });
  }
}
