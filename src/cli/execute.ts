import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { type Result, resultOfRefusal } from '../commands/command.ts';
import type { Invocation } from '../commands/table.ts';
import { loadConfig } from '../config/config.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import { findingsAfter } from '../plan/plan.ts';
import { toJson } from '../report/json.ts';
import { diskTree } from '../snapshot/disk-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import { dateOf } from '../text/date.ts';
import { type Display, renderResult } from './terminal.ts';
import { wantsColour } from './terminal-style.ts';
import { writeChanges } from './write-changes.ts';

export interface Host {
  cwd: string;
  env: NodeJS.ProcessEnv;
  isTerminal: boolean;
  print(text: string): void;
  printError(text: string): void;
}

export interface CommonOptions {
  cwd?: string;
  json?: boolean;
  dryRun?: boolean;
  base?: string;
}

export function rootOf(host: Host, options: CommonOptions): string {
  return resolve(host.cwd, options.cwd ?? '.');
}

/** Runs a command on the files on disk, prints its result and returns the exit code. */
export async function execute(
  host: Host,
  invocation: Invocation,
  writes: boolean,
  options: CommonOptions,
): Promise<number> {
  const root = rootOf(host, options);
  if (!(await stat(root).catch(() => undefined))?.isDirectory())
    throw new InvalidArgumentError(`--cwd: ${root} is not a folder.`);
  const today = dateOf(new Date(), host.env.SOURCE_DATE_EPOCH);
  if (!today) throw new InvalidArgumentError('SOURCE_DATE_EPOCH must be a number of seconds since 1970.');
  const mode: Display['mode'] = writes ? (options.dryRun ? 'dry-run' : 'written') : 'read-only';
  const history =
    options.base === undefined
      ? undefined
      : await (await import('./local-history.ts')).readLocalHistory(root, options.base);

  const run = async (): Promise<Result> => {
    const snapshot = new Snapshot(diskTree(root));
    const planned = await loadConfig(snapshot)
      .then((config) => invocation({ snapshot, config, today, history }))
      .catch((error) => refuseUnreadable(error, root));
    if (mode !== 'written') return planned;
    writeChanges(root, planned.changes);
    return { ...planned, findings: findingsAfter(planned) };
  };
  const result = await run().catch(resultOfRefusal);

  const { ok, findings, changes, details } = result;
  const colour = wantsColour(host.env, host.isTerminal);
  host.print(
    options.json
      ? `${JSON.stringify(toJson(ok, findings, changes, details), null, 2)}\n`
      : renderResult(result, { colour, mode }),
  );
  return ok ? 0 : 1;
}

function refuseUnreadable(error: NodeJS.ErrnoException, root: string): never {
  if (!error.syscall || !error.path) throw error;
  const message = `This file could not be read (${error.code}). Check that it exists and that you may read it.`;
  throw new Refusal(finding('UNREADABLE_FILE', topOf(error.path.slice(root.length + 1)), message));
}
