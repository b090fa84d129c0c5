import * as z from 'zod';
import { type Adapter, eventsIn, failure, flag } from './adapter.ts';

const result = z.object({
  is_error: z.boolean(),
  subtype: z.string(),
  result: z.string().nullish(),
  errors: z.array(z.string()).nullish(),
  structured_output: z.unknown().optional(),
  total_cost_usd: z.number().optional(),
  api_error_status: z.number().nullish(),
});

const ACCESS = {
  'read-only': ['--permission-mode', 'dontAsk', '--tools', 'Read,Grep,Glob'],
  // Unlike bypassPermissions, this works as root.
  write: ['--permission-mode', 'acceptEdits', '--allowedTools', 'Bash'],
};

const CAPS: Record<string, string> = {
  error_max_turns: 'agent.maxTurns',
  error_max_budget_usd: 'agent.maxCostUsd',
};

export const claude: Adapter = {
  variables: [
    'ANTHROPIC_API_KEY',
    'ANTHROPIC_AUTH_TOKEN',
    'ANTHROPIC_BASE_URL',
    'CLAUDE_CODE_OAUTH_TOKEN',
    'CLAUDE_CODE_MAX_RETRIES',
    'CLAUDE_CONFIG_DIR',
  ],
  launch: ({ settings, access, schema, env }) => ({
    args: [
      ...['-p', '--output-format', 'json', ...ACCESS[access]],
      // Otherwise the repository's hooks and MCP servers would run.
      ...['--setting-sources', 'user', '--strict-mcp-config', '--no-session-persistence'],
      ...['--max-turns', String(settings.maxTurns), '--max-budget-usd', String(settings.maxCostUsd)],
      ...flag('--model', settings.model),
      ...flag('--json-schema', schema && JSON.stringify(schema)),
    ],
    // By default, a refused key is retried for three minutes.
    env: { CLAUDE_CODE_MAX_RETRIES: '3', CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1', ...env },
  }),
  read: ({ stdout }) => {
    const last = eventsIn(stdout, result).at(-1);
    if (!last) return undefined;
    const costUsd = last.total_cost_usd;
    const text = last.result ?? last.errors?.join(' ') ?? last.subtype;
    const cap = CAPS[last.subtype];
    if (cap) return { outcome: 'capped', text: `It reached ${cap}. Raise that, or ask for less at once.`, costUsd };
    if (last.is_error) return { ...failure(text, last.api_error_status), costUsd };
    return { outcome: 'finished', text, structured: last.structured_output, costUsd };
  },
};
