import { appendFileSync } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { agentRefusal } from '../agents/ask.ts';
import { conclude, resultOfRefusal } from '../commands/command.ts';
import { loadConfig } from '../config/config.ts';
import { loadPlan } from '../dispatch/load-plan.ts';
import { LocalStore } from '../dispatch/local-store.ts';
import { previewRun } from '../dispatch/preview.ts';
import { deliveryTables, renderReport } from '../dispatch/report.ts';
import type { RunEvent } from '../dispatch/run.ts';
import { type RunRequest, requireRepository, runPlan } from '../dispatch/run-plan.ts';
import { environmentTable, inspectEnvironment } from '../environment/inspect-environment.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import { diskTree } from '../snapshot/disk-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import { agentFrom } from './agent-options.ts';
import { type Host, rootOf } from './execute.ts';
import type { RunOptions } from './run-command.ts';
import { printOutcome, type RunOutcome } from './run-output.ts';
import { printable } from './terminal-style.ts';
import { writeDelivery } from './write-delivery.ts';

const NO_AGENT = 'No agent is configured. Name one with --agent, or add "agent: {}" here for Claude Code.';
const INTERRUPTS = ['SIGINT', 'SIGTERM'] as const;

/** Runs a plan on the working tree, prints the result and returns the exit code. */
export async function runLocally(host: Host, file: string, options: RunOptions): Promise<number> {
  const root = rootOf(host, options);
  if (!(await stat(root).catch(() => undefined))?.isDirectory())
    throw new InvalidArgumentError(`--cwd: ${root} is not a folder.`);
  const outcome = await start(host, root, relative(root, resolve(root, file)), options).catch(
    (error): RunOutcome => ({ result: resultOfRefusal(error) }),
  );
  printOutcome(host, outcome, options);
  return outcome.result.ok ? 0 : 1;
}

async function start(host: Host, root: string, path: string, options: RunOptions): Promise<RunOutcome> {
  const { env } = host;
  const snapshot = new Snapshot(diskTree(root));
  const config = await loadConfig(snapshot);
  const agent = await agentFrom(host, options, config);
  const loaded = await loadPlan(snapshot, path);
  const { plan, spec } = loaded;
  const unknown = Object.keys(options.answer ?? {}).find(
    (key) => !plan.tasks.some(({ number }) => number === Number(key)),
  );
  if (unknown) throw new InvalidArgumentError(`--answer: the plan has no task ${unknown}.`);
  const store = new LocalStore(await requireRepository(root, plan.path, env), plan.path);

  if (options.dryRun) {
    const environment = await inspectEnvironment({ root, config, env, agent });
    const { tables, ...keys } = await previewRun(loaded, environment, options.fresh ? undefined : store);
    return { result: conclude({ config }, { findings: loaded.findings, changes: [], details: {}, tables }), keys };
  }
  if (!agent) throw agentRefusal('AGENT_UNAVAILABLE', NO_AGENT);

  return store.locked(async () => {
    if (options.fresh) await store.clear();
    const log = join(store.folder, 'run.log');
    await writeFile(log, '');
    const onProgress = ({ task, text, log: output }: RunEvent): void => {
      const line = `${task === undefined ? '' : `Task ${task}: `}${printable(text)}\n`;
      host.printError(line);
      appendFileSync(log, output ? `${line}${output}\n\n` : line);
    };
    const request = { root, plan, spec, agent, config, env, store, answers: options.answer, onProgress };
    const { delivery, progressOnceWritten } = await runUntilInterrupted(request);
    const report = renderReport(delivery);
    await writeFile(join(store.folder, 'report.md'), report);

    const isWritten = delivery.ok || options.partial === true;
    const changes = isWritten ? await writeDelivery(root, delivery.files) : [];
    if (isWritten) await store.save(progressOnceWritten);
    const tables = [environmentTable(delivery.environment), ...deliveryTables(delivery)];
    const result = conclude({ config }, { findings: delivery.findings, changes: [], details: {}, tables });
    const { ok: _ok, findings: _findings, files, ...keys } = delivery;
    const pending = isWritten ? [] : files.map(({ path, kind }) => ({ path, kind }));
    return {
      result: { ...result, ok: result.ok && delivery.ok, changes },
      keys: { ...keys, pending, report },
      ran: { delivery, isWritten, folder: relative(host.cwd, store.folder) },
    };
  });
}

async function runUntilInterrupted(request: RunRequest): ReturnType<typeof runPlan> {
  const controller = new AbortController();
  const message = 'The run was interrupted. Run the plan again to resume: finished tasks are kept.';
  const interrupt = (): void => controller.abort(new Refusal(finding('CANNOT_RUN', topOf(request.plan.path), message)));
  for (const name of INTERRUPTS) process.once(name, interrupt);
  try {
    return await runPlan({ ...request, signal: controller.signal });
  } catch (error) {
    // Ctrl-C also reaches a git that we had started, whose failure may come first.
    controller.signal.throwIfAborted();
    throw error;
  } finally {
    for (const name of INTERRUPTS) process.off(name, interrupt);
  }
}
