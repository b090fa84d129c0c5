import { resolve } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import type { Agent } from '../agents/agent.ts';
import {
  AGENT_NAMES,
  type AgentName,
  agentName,
  agentSettings,
  type WorkflowConfig,
} from '../config/workflow-schema.ts';
import { type CommonOptions, type Host, rootOf } from './execute.ts';

export interface AgentOptions extends CommonOptions {
  agent?: AgentName | 'none';
  agentCommand?: string;
}

export function agentOption(): Option {
  return new Option('--agent <name>', 'the coding agent (default: as configured, or none)').choices([
    ...AGENT_NAMES,
    'none',
  ]);
}

export function agentCommandOption(): Option {
  return new Option('--agent-command <command>', 'use this shell command as the agent, with the prompt on stdin');
}

/** The agent that the options name, or else the configured one, or else none. */
export async function agentFrom(host: Host, options: AgentOptions, config: WorkflowConfig): Promise<Agent | undefined> {
  if (options.agent === 'none' || !(options.agent || options.agentCommand || config.agent)) return undefined;
  const { createAgent } = await import('../agents/create-agent.ts');
  const configured = config.agent ?? agentSettings.parse({});
  const name = options.agent ?? (options.agentCommand ? 'command' : agentName(configured));
  const command = options.agentCommand ?? configured.command;
  if (name === 'command' && !command)
    throw new InvalidArgumentError('--agent command needs --agent-command, or agent.command in the configuration.');
  if (name !== 'command' && options.agentCommand)
    throw new InvalidArgumentError(`--agent-command does not go with --agent ${name}.`);
  // Another agent's model and program would be wrong for this one.
  const { model, path } = name === agentName(configured) ? configured : {};
  const program = path?.includes('/') ? resolve(rootOf(host, options), path) : path;
  return createAgent({ ...configured, name, command, model, path: program }, host.env);
}
