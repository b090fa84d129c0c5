import { beforeAll, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { ask } from '../../src/agents/ask.ts';
import { createAgent } from '../../src/agents/create-agent.ts';
import { agentSettings } from '../../src/config/workflow-schema.ts';
import { messageOf, paths, project, textCard } from '../dispatch/support.ts';
import { installAgents, installedPath } from './agents/install.ts';
import { KEY, modelServer, type Reply } from './agents/model-server.ts';

const TOKEN = `ghs_${'m4deUp'.repeat(6)}`;

const CLIS = {
  claude: {
    model: undefined,
    shell: (command) => ({ tool: 'Bash', input: { command } }),
    answer: (input) => [{ tool: 'StructuredOutput', input }, { text: 'Done.' }],
    env: (url, key) => ({ ANTHROPIC_BASE_URL: url, ANTHROPIC_API_KEY: key }),
  },
  codex: {
    model: undefined,
    shell: (cmd) => ({ tool: 'exec_command', input: { cmd } }),
    answer: (value) => [{ text: JSON.stringify(value) }],
    env: (_, key) => ({ OPENAI_API_KEY: key }),
  },
  opencode: {
    model: 'anthropic/claude-sonnet-4-5',
    shell: (command) => ({ tool: 'bash', input: { command, description: 'Run it' } }),
    answer: (value) => [{ text: JSON.stringify(value) }],
    env: (url, key) => ({
      ANTHROPIC_API_KEY: key,
      OPENCODE_DISABLE_MODELS_FETCH: '1',
      OPENCODE_CONFIG_CONTENT: JSON.stringify({ provider: { anthropic: { options: { baseURL: `${url}/v1` } } } }),
    }),
  },
};

const codexConfig = (url: string) => `model_provider = "scripted"
check_for_update_on_startup = false
[analytics]
enabled = false
[model_providers.scripted]
name = "scripted"
base_url = "${url}/v1"
env_key = "OPENAI_API_KEY"
wire_api = "responses"
`;

/** The CLI runs by its installed path, with a HOME of its own and none of this machine's variables but PATH. */
async function withCli(name: string, replies: Reply[], { key = KEY, settings = {} } = {}) {
  const { url, requests } = await modelServer(replies);
  const agent = { name, path: installedPath(name), model: CLIS[name].model, timeoutMinutes: 3, ...settings };
  const proxy = { HTTPS_PROXY: url, HTTP_PROXY: url, NO_PROXY: '127.0.0.1' };
  const made = project({
    cards: [textCard('a')],
    script: {},
    config: { agent },
    env: { ...CLIS[name].env(url, key), ...proxy, GITHUB_TOKEN: TOKEN },
  });
  made.outside.write({ 'home/.codex/config.toml': codexConfig(url) });
  return { ...made, requests, cli: createAgent(agentSettings.parse(agent), made.env) };
}

beforeAll(installAgents);

describe.each(Object.keys(CLIS))('%s', (name) => {
  const { shell, answer } = CLIS[name];

  it('finishes a task, and its shell sees no GitHub token', async () => {
    const { repo, requests, run } = await withCli(name, [
      shell('echo "ok [$GITHUB_TOKEN]" > a.txt'),
      { text: 'Done.' },
    ]);

    const result = await run();

    expect(result).toMatchObject({ ok: true, findings: [], tasks: [{ status: 'verified', retries: 0 }] });
    expect([paths(result), repo.read('a.txt')]).toEqual([['a.txt'], 'ok []\n']);
    expect(requests[0]).toContain('Task 1: Write a');
    expect(result.costUsd > 0).toBe(name !== 'codex');
  });

  it('answers a question, and cannot write while it does', async () => {
    const { repo, requests, cli } = await withCli(name, [
      shell('touch made.txt && echo wrote-$((6*7))'),
      ...answer({ size: 3 }),
    ]);

    const { value } = await ask(cli, {
      prompt: 'How big?',
      cwd: repo.root,
      schema: z.strictObject({ size: z.number() }),
    });

    expect(value).toEqual({ size: 3 });
    expect(requests.join()).not.toContain('wrote-42');
  });

  it('gives a clear error for a bad key, without waiting out its retries', async () => {
    const { run } = await withCli(name, [], { key: 'wrong-key-0002', settings: { timeoutMinutes: 1 } });

    const result = await run();

    expect(messageOf(result, 'AGENT_UNAVAILABLE')).toMatch(/has no key that its provider accepts.*Set \w+_API_KEY/);
    expect(JSON.stringify(result)).not.toContain('wrong-key');
  });
});

it('stops Claude Code at its turn cap', async () => {
  const { run } = await withCli('claude', [CLIS.claude.shell('echo again')], { settings: { maxTurns: 2 } });

  expect(messageOf(await run(), 'TASK_FAILED')).toContain('agent.maxTurns');
});
