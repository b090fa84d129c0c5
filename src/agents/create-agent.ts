import { writeFile } from 'node:fs/promises';
import { type AgentName, type AgentSettings, agentName } from '../config/workflow-schema.ts';
import { agentEnv } from '../process/child-env.ts';
import { findProgram, type ProcessResult, runProcess } from '../process/run-process.ts';
import { Scratch } from '../process/scratch.ts';
import { excerpt, redact } from '../process/secrets.ts';
import { Worktree } from '../process/worktree.ts';
import { plural } from '../text/phrases.ts';
import type { Adapter, Reading } from './adapter.ts';
import type { Agent, AgentRequest, AgentRun } from './agent.ts';
import { claude } from './claude.ts';
import { codex } from './codex.ts';
import { command } from './command.ts';
import { opencode } from './opencode.ts';
import { AGENT_CLIS } from './versions.ts';

const ADAPTERS: Record<AgentName, Adapter> = { claude, codex, opencode, command };
const LOG_LENGTH = 20_000;
const REASON_LENGTH = 600;

/** Without settings there is no agent, whatever is installed. */
export function createAgent(settings: AgentSettings | undefined, env: NodeJS.ProcessEnv): Agent | undefined {
  return settings && new ProcessAgent(settings, env);
}

class ProcessAgent implements Agent {
  readonly name: AgentName;

  constructor(
    private readonly settings: AgentSettings,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.name = agentName(settings);
  }

  async problem(): Promise<string | undefined> {
    return (await this.program()) ? undefined : this.missing();
  }

  async run(request: AgentRequest): Promise<AgentRun> {
    const program = await this.program();
    if (!program) return { outcome: 'unavailable', text: this.missing(), log: '' };
    if (request.access === 'write') return this.start(program, request);
    // Not every program can be told to keep its hands off, so it reads a copy, which has no files of secrets.
    return Scratch.with(request.cwd, this.env, async (scratch) => {
      const schemaFile = request.schema && scratch.newPath('schema');
      if (schemaFile) await writeFile(schemaFile, JSON.stringify(request.schema));
      return Worktree.with(scratch, 'copy', await scratch.snapshot('omit'), ({ cwd }) =>
        this.start(program, { ...request, cwd }, schemaFile),
      );
    });
  }

  private async start(program: string, request: AgentRequest, schemaFile?: string): Promise<AgentRun> {
    const { settings, env } = this;
    const adapter = ADAPTERS[this.name];
    const allowed = agentEnv(env, [...adapter.variables, ...settings.env]);
    const launch = adapter.launch({ ...request, settings, schemaFile, env: allowed });
    const result = await runProcess([program, ...launch.args], {
      cwd: request.cwd,
      env: launch.env,
      input: request.prompt,
      timeoutMinutes: settings.timeoutMinutes,
      signal: request.signal,
    });
    const reading = this.read(result);
    const structured = JSON.stringify(reading.structured, (_, value) =>
      typeof value === 'string' ? redact(value, env) : value,
    );
    return {
      ...reading,
      text: reading.outcome === 'finished' ? redact(reading.text, env).trim() : this.explain(reading),
      structured: structured && JSON.parse(structured),
      log: excerpt(result.output, env, LOG_LENGTH),
    };
  }

  private read(result: ProcessResult): Reading {
    if (result.timedOut) {
      const text = `It was ended after ${plural(this.settings.timeoutMinutes, 'minute')}. Raise agent.timeoutMinutes, or ask for less at once.`;
      return { outcome: 'timed-out', text };
    }
    const ending = result.exitCode === undefined ? 'A signal ended it' : `It exited with code ${result.exitCode}`;
    return ADAPTERS[this.name].read(result) ?? { outcome: 'failed', text: `${ending}. ${result.output}` };
  }

  private explain({ outcome, text }: Reading): string {
    const reason = excerpt(text, this.env, REASON_LENGTH).replace(/\s+/g, ' ').replace(/\.?$/, '.');
    if (this.name === 'command') {
      const wayOut = outcome === 'unavailable' ? ' Correct agent.command.' : '';
      return `The agent's command did not finish. ${reason}${wayOut}`;
    }
    const { title, key } = AGENT_CLIS[this.name];
    return outcome === 'unavailable'
      ? `${title} has no key that its provider accepts: ${reason} Set ${key} or your provider's key, or sign in with its CLI.`
      : `${title} did not finish. ${reason}`;
  }

  private program(): Promise<string | undefined> {
    return findProgram(this.name === 'command' ? '/bin/sh' : (this.settings.path ?? this.name), this.env);
  }

  private missing(): string {
    if (this.name === 'command') return 'There is no /bin/sh to run the agent with. On Windows, use WSL.';
    const { title, package: name, version } = AGENT_CLIS[this.name];
    const place = this.settings.path ? `at ${this.settings.path}` : 'on PATH';
    return `${title} was not found ${place}. Install it with "npm install -g ${name}@${version}", or set agent.path.`;
  }
}
