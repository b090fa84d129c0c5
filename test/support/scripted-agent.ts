import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { workspace } from './workspace.ts';

/** What the agent does in one run, in this order. */
export interface Turn {
  /** Another cue, whose run must have started first. */
  waitFor?: string;
  write?: Record<string, string>;
  remove?: string[];
  shell?: string;
  hang?: boolean;
  /** Its reply, as text or as a value in JSON. */
  say?: string;
  answer?: unknown;
  exit?: number;
}

/** Turns by cue. The first cue that the prompt holds is used; each run takes its next turn, and the last repeats. */
export type Script = Record<string, Turn | Turn[]>;

export interface Call {
  cue: string;
  prompt: string;
  cwd: string;
  env: Record<string, string>;
  pid: number;
}

const PROGRAM = fileURLToPath(new URL('scripted-agent.mjs', import.meta.url));

/** A real program for `agent.command`, which follows a script and records its runs. It goes when the test ends. */
export function scriptedAgent(script: Script) {
  const folder = workspace({ 'script.json': JSON.stringify(script) });
  const log = folder.path('calls.jsonl');
  return {
    command: [process.execPath, PROGRAM, folder.root].map((word) => `'${word}'`).join(' '),
    calls: (cue?: string): Call[] =>
      (existsSync(log) ? readFileSync(log, 'utf8').split('\n').slice(0, -1) : [])
        .map((line) => JSON.parse(line))
        .filter((call) => cue === undefined || call.cue === cue),
  };
}

/** A zombie has ended too: only its parent has yet to notice. */
export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
