import * as z from 'zod';
import { type Adapter, eventsIn, failure, flag } from './adapter.ts';

const text = z.object({ type: z.literal('text'), part: z.object({ text: z.string() }) });
const step = z.object({ type: z.literal('step_finish'), part: z.object({ cost: z.number().default(0) }) });
const error = z.object({
  type: z.literal('error'),
  error: z.object({
    name: z.string(),
    data: z.object({ message: z.string().optional(), statusCode: z.number().optional() }).optional(),
  }),
});

// Its "plan" agent would still write, through the shell.
const READ_ONLY = JSON.stringify({ edit: 'deny', bash: 'deny', webfetch: 'deny' });

export const opencode: Adapter = {
  variables: [
    'ANTHROPIC_API_KEY',
    'OPENAI_API_KEY',
    'OPENROUTER_API_KEY',
    'GOOGLE_GENERATIVE_AI_API_KEY',
    'OPENCODE_API_KEY',
    'OPENCODE_CONFIG',
    'OPENCODE_CONFIG_CONTENT',
    'OPENCODE_DISABLE_MODELS_FETCH',
  ],
  launch: ({ settings, access, env }) => ({
    args: ['run', '--format', 'json', '--pure', ...flag('--model', settings.model)],
    env: {
      ...env,
      // Otherwise the repository's MCP servers would run.
      OPENCODE_DISABLE_PROJECT_CONFIG: '1',
      OPENCODE_DISABLE_AUTOUPDATE: '1',
      OPENCODE_PERMISSION: access === 'read-only' ? READ_ONLY : undefined,
    },
  }),
  read: ({ stdout, exitCode }) => {
    const steps = eventsIn(stdout, step);
    const costUsd = steps.length > 0 ? steps.reduce((sum, { part }) => sum + part.cost, 0) : undefined;
    const problem = eventsIn(stdout, error).at(-1)?.error;
    if (problem) return { ...failure(problem.data?.message ?? problem.name, problem.data?.statusCode), costUsd };
    if (exitCode !== 0) return undefined;
    return { outcome: 'finished', text: eventsIn(stdout, text).at(-1)?.part.text ?? '', costUsd };
  },
};
