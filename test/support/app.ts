import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { nodeModules } from '../stand-in/cache.ts';
import type { DeliveryOptions, GitHub, WorkflowEvent } from '../stand-in/index.ts';
import { bundled } from './dist.ts';

const MANIFEST = readFileSync(new URL('../../app.yml', import.meta.url), 'utf8');
const PATIENCE = { timeout: 400_000, interval: 100 };

export interface AppOptions {
  /** Added to the app's environment. An empty value counts as unset. */
  env?: Record<string, string>;
  /** An earlier app's `folder`, to start again on its queue. */
  folder?: string;
}

export interface LogLine {
  msg: string;
  delivery?: string;
  [field: string]: unknown;
}

export type RunningApp = Awaited<ReturnType<typeof startApp>>;

/** The app's registration on this stand-in, which is made on first use. */
export function registrationOn(github: GitHub) {
  return github.registerApp(MANIFEST);
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'app-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of the bundle, as in a deployment. It has no app.yml, so it never offers Probot's setup page. */
export function deploy({ dependencies = true } = {}): string {
  const folder = temporaryFolder();
  cpSync(bundled('.'), join(folder, 'dist'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  if (dependencies) symlinkSync(nodeModules, join(folder, 'node_modules'));
  return folder;
}

/** Runs the bundled `reqwright serve` on loopback until the test ends. Rejects with what it printed if it will not start. */
export async function startApp(github: GitHub, { env, folder = deploy() }: AppOptions = {}) {
  const registration = registrationOn(github);
  const child = spawn(process.execPath, ['dist/cli.js', 'serve'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: '0',
      GHE_HOST: new URL(github.serverUrl).host,
      GHE_PROTOCOL: 'http',
      APP_ID: String(registration.id),
      PRIVATE_KEY: registration.privateKey,
      WEBHOOK_SECRET: registration.secret,
      ...env,
    },
  });
  const stderr = text(child.stderr);
  const exited = once(child, 'close');
  /** Gives the exit code, or null after a kill. */
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    await exited;
    return child.exitCode;
  };
  onTestFinished(() => stop('SIGKILL').then(() => undefined));

  const log: LogLine[] = [];
  let url = '';
  let webhookUrl = '';
  const lines = createInterface({ input: child.stdout }).on('line', (line) => {
    const entry = JSON.parse(line);
    log.push(entry);
    if (entry.msg !== 'Listening') return;
    url = `http://127.0.0.1:${entry.port}`;
    webhookUrl = `${url}/api/github/webhooks`;
    registration.webhookUrl = webhookUrl;
  });
  // The port is no longer ours to post to.
  child.once('exit', () => {
    if (registration.webhookUrl === webhookUrl) registration.webhookUrl = undefined;
    webhookUrl = '';
  });
  const death = exited.then(async () =>
    Promise.reject(new Error(`The app exited with ${child.exitCode}: ${await stderr}`)),
  );
  death.catch(() => undefined);
  /** The first matching line, from position `from` on. */
  const logged = async (matches: (line: LogLine) => boolean, from = 0): Promise<LogLine> => {
    for (;;) {
      const line = log.slice(from).find(matches);
      if (line) return line;
      await Promise.race([once(lines.setMaxListeners(0), 'line'), death]);
    }
  };
  const health = async () =>
    (await fetch(`${url}/healthz`)).json() as Promise<{ status: string; pending: number; dead: number }>;
  /** Posts the event, and gives the attempt as soon as it is answered. */
  const send = (event: WorkflowEvent, options?: DeliveryOptions) =>
    registration.deliver(event, { url: webhookUrl, ...options });

  const sweep = await logged(({ msg }) => msg.startsWith('Redelivery'));
  if (sweep.err) throw new Error(`The app could not ask for redelivery: ${JSON.stringify(sweep.err)}`);
  await registration.redelivered();

  return {
    folder,
    url,
    registration,
    log,
    logged,
    logReader: lines,
    health,
    send,
    stop,
    /** Posts the event and waits until it has been worked off. Rejects if it is refused or given up. */
    async deliver(event: WorkflowEvent, options?: DeliveryOptions) {
      const from = log.length;
      const attempt = await send(event, options);
      if (attempt.status === 200) return attempt;
      if (attempt.status !== 202) throw new Error(`The app answered ${attempt.status}`);
      const end = await logged(
        ({ delivery, msg }) => delivery === attempt.guid && /^Delivery (done|given up)/.test(msg),
        from,
      );
      if (end.err) throw new Error(`The app gave up: ${JSON.stringify(end.err)}`);
      return attempt;
    },
    /** Waits until the queue, which replicas share, has nothing pending. */
    settled: () => Promise.race([death, vi.waitUntil(async () => (await health()).pending === 0, PATIENCE)]),
  };
}
