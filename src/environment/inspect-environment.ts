import type { Agent } from '../agents/agent.ts';
import type { WorkflowConfig } from '../config/workflow-schema.ts';
import { git, records } from '../process/git.ts';
import { diskTree } from '../snapshot/disk-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import { plural } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';
import { CHECK_NAMES, type Checks, findChecks } from './checks.ts';

export interface EnvironmentRequest {
  root: string;
  config: WorkflowConfig;
  env: NodeJS.ProcessEnv;
  agent?: Agent;
}

export interface EnvironmentReport {
  /** `wanted` is missing, with an agent that may write it. */
  llmdoc: 'present' | 'written' | 'wanted' | 'missing' | 'off';
  hasClaudeMd: boolean;
  /** How many paths have uncommitted changes. Absent outside a git repository. */
  uncommitted?: number;
  agent?: { name: string; problem?: string };
  checks: Checks;
}

const LLMDOC_STATES: Record<EnvironmentReport['llmdoc'], string> = {
  present: 'present',
  written: 'written by the agent',
  wanted: 'missing, for the agent to write',
  missing: 'missing',
  off: 'missing, and switched off',
};

/** Phase 1. It changes nothing, and starts no agent. */
export async function inspectEnvironment({ root, config, env, agent }: EnvironmentRequest): Promise<EnvironmentReport> {
  const snapshot = new Snapshot(diskTree(root));
  const status = await git(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '.'], {
    cwd: root,
    env,
  }).catch(() => undefined);
  return { ...(await inspectSnapshot(snapshot, config, agent)), uncommitted: status && records(status).length };
}

/** All that can be told without a working tree. */
export async function inspectSnapshot(
  snapshot: Snapshot,
  config: WorkflowConfig,
  agent?: Agent,
): Promise<EnvironmentReport> {
  const withoutLlmdoc = config.llmdoc ? (agent ? 'wanted' : 'missing') : 'off';
  return {
    llmdoc: (await snapshot.list('llmdoc')).length > 0 ? 'present' : withoutLlmdoc,
    hasClaudeMd: (await snapshot.find('', 'CLAUDE.md')) !== undefined,
    agent: agent && { name: agent.name, problem: await agent.problem?.() },
    checks: await findChecks(snapshot, config.checks),
  };
}

export function environmentTable({ llmdoc, hasClaudeMd, uncommitted, agent, checks }: EnvironmentReport): Table {
  const changes = uncommitted ? plural(uncommitted, 'uncommitted file') : 'clean';
  return {
    title: 'Environment',
    head: ['Item', 'State'],
    rows: [
      ['llmdoc/', LLMDOC_STATES[llmdoc]],
      ['CLAUDE.md', hasClaudeMd ? 'present' : 'missing'],
      ['Working tree', uncommitted === undefined ? 'not in a git repository' : changes],
      ['Agent', agent ? (agent.problem ?? agent.name) : 'none configured'],
      ...CHECK_NAMES.map((name) => {
        const check = checks[name];
        return [
          `${name[0]?.toUpperCase()}${name.slice(1)} command`,
          check ? `${check.command} (${check.origin})` : 'none',
        ];
      }),
    ],
  };
}
