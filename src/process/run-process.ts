import { spawn } from 'node:child_process';
import { constants } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { delimiter, isAbsolute, resolve } from 'node:path';

export interface ProcessOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  timeoutMinutes: number;
  input?: string;
  signal?: AbortSignal;
}

/** Nothing here is redacted yet. */
export interface ProcessResult {
  /** Absent if a signal ended it. */
  exitCode?: number;
  timedOut: boolean;
  stdout: string;
  /** Both streams, in the order of arrival. */
  output: string;
}

const MOST_CHARACTERS = 2_000_000;
const DRAIN_MS = 1000;

// The watcher ends the group when descriptor 3 closes: on a timeout, and also if we are killed and can do nothing.
const WATCHED = `(trap '' TERM; read -r _ <&3; kill -TERM 0; sleep 2; kill -KILL 0) >/dev/null 2>&1 & exec "$@" 3<&-`;

export function shellCommand(command: string): string[] {
  return ['/bin/sh', '-c', command];
}

/** Runs a program in a process group of its own, of which nothing outlives the call. Rejects if `signal` aborts. */
export function runProcess(words: readonly string[], options: ProcessOptions): Promise<ProcessResult> {
  const { cwd, env, timeoutMinutes, input = '', signal } = options;
  return new Promise((settle, reject) => {
    signal?.throwIfAborted();
    const child = spawn('/bin/sh', ['-c', WATCHED, 'sh', ...words], {
      cwd,
      env,
      detached: true,
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    });
    const result: ProcessResult = { timedOut: false, stdout: '', output: '' };
    const stop = (): void => void child.stdio[3]?.destroy();
    let timer = setTimeout(() => {
      result.timedOut = true;
      stop();
    }, timeoutMinutes * 60_000);
    signal?.addEventListener('abort', stop);

    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      result.stdout = appended(result.stdout, text);
      result.output = appended(result.output, text);
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      result.output = appended(result.output, text);
    });
    // A program need not read its input.
    child.stdin.on('error', () => undefined).end(input);

    child.on('error', reject);
    child.on('exit', () => {
      clearTimeout(timer);
      killGroup(child.pid);
      // A daemon that left the group may hold the pipes open.
      timer = setTimeout(() => {
        for (const stream of child.stdio) stream?.destroy();
      }, DRAIN_MS);
    });
    child.on('close', (exitCode) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      if (signal?.aborted) reject(signal.reason);
      else settle({ ...result, exitCode: result.timedOut ? undefined : (exitCode ?? undefined) });
    });
  });
}

/** Finds a program without starting it. Relative folders on `PATH` are passed over: they lead into the project. */
export async function findProgram(name: string, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const folders = name.includes('/') ? ['.'] : (env.PATH ?? '').split(delimiter).filter(isAbsolute);
  for (const path of folders.map((folder) => resolve(folder, name))) {
    const found = await access(path, constants.X_OK)
      .then(() => stat(path))
      .catch(() => undefined);
    if (found?.isFile()) return path;
  }
  return undefined;
}

function appended(text: string, more: string): string {
  return text.length > 2 * MOST_CHARACTERS ? text.slice(-MOST_CHARACTERS) + more : text + more;
}

function killGroup(pid: number | undefined): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL');
  } catch {
    // It is empty already.
  }
}
