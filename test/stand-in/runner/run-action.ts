import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { bundled } from '../../support/dist.ts';
import { node24 } from '../../support/node24/binary.ts';
import type { GitHub } from '../github.ts';
import { type Annotation, parseAnnotations, parseOutputs } from './commands.ts';
import { eventVariables, type WorkflowEvent } from './environment.ts';
import { inputVariables, type Manifest, readManifest } from './manifest.ts';

export interface RunOptions {
  event: WorkflowEvent;
  token: string;
  inputs?: Record<string, string>;
  env?: Record<string, string>;
  /** Aborting kills the action at once, as when a run is cancelled and gets no time to clean up. */
  signal?: AbortSignal;
  /** Aborting sends SIGINT, as a runner does on cancellation, and kills the action if that does not end it. */
  interrupt?: AbortSignal;
  /** The folders that the job's steps share. Without them the action gets empty ones. */
  folders?: { HOME: string; RUNNER_TEMP: string; GITHUB_WORKSPACE: string };
  actionDirectory?: string;
}

export interface ActionRun {
  /** Null when the run was cancelled. */
  exitCode: number | null;
  stdout: string;
  stderr: string;
  outputs: Record<string, string>;
  summary: string;
  annotations: Annotation[];
}

const PROJECT_ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const INTERRUPT_GRACE_MS = 10_000;
const MAX_SUMMARY_BYTES = 1024 * 1024;
const MAX_ANNOTATIONS_PER_LEVEL = 10;
const MAX_MESSAGE_CHARACTERS = 4096;

/** Runs an action as one step of a job with no checkout. Throws if a real runner would have lost part of its report. */
export async function runAction(github: GitHub, options: RunOptions): Promise<ActionRun> {
  const { event, token, inputs = {}, actionDirectory = PROJECT_ROOT } = options;
  const manifest = readManifest(actionDirectory);
  const main =
    actionDirectory === PROJECT_ROOT
      ? bundled(basename(manifest.runs.main))
      : resolve(actionDirectory, manifest.runs.main);
  if (!existsSync(main)) throw new Error(`${main} is missing: build the action first`);
  if (!existsSync(node24)) throw new Error('Node 24 is missing: test/support/node24/setup.ts installs it');

  const directory = mkdtempSync(join(tmpdir(), 'action-run-'));
  try {
    const paths = { ...prepareFiles(directory, event), ...options.folders };
    const env = {
      PATH: process.env.PATH,
      ...paths,
      ...eventVariables(github, event),
      ...inputVariables(manifest, inputs, token),
      ...options.env,
    };
    const { exitCode, stdout, stderr } = await execute(main, paths.GITHUB_WORKSPACE, env, options);
    const run = {
      exitCode,
      stdout,
      stderr,
      outputs: parseOutputs(readFileSync(paths.GITHUB_OUTPUT, 'utf8')),
      summary: readFileSync(paths.GITHUB_STEP_SUMMARY, 'utf8'),
      annotations: parseAnnotations(`${stdout}\n${stderr}`),
    };
    checkLimits(run, manifest);
    return run;
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

function prepareFiles(directory: string, event: WorkflowEvent) {
  const folder = (name: string) => {
    mkdirSync(join(directory, name));
    return join(directory, name);
  };
  const file = (name: string, content = '') => {
    writeFileSync(join(directory, name), content);
    return join(directory, name);
  };
  return {
    HOME: folder('home'),
    RUNNER_TEMP: folder('temp'),
    GITHUB_WORKSPACE: folder('workspace'),
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event.payload)),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
  };
}

async function execute(main: string, cwd: string, env: NodeJS.ProcessEnv, { signal, interrupt }: RunOptions) {
  const child = spawn(node24, [main], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = () => child.kill('SIGKILL');
  signal?.addEventListener('abort', kill);
  if (signal?.aborted) kill();
  const stop = () => {
    child.kill('SIGINT');
    setTimeout(kill, INTERRUPT_GRACE_MS).unref();
  };
  interrupt?.addEventListener('abort', stop);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  signal?.removeEventListener('abort', kill);
  interrupt?.removeEventListener('abort', stop);
  return { exitCode: child.exitCode, stdout, stderr };
}

function checkLimits({ summary, annotations, outputs }: ActionRun, manifest: Manifest): void {
  const problems: string[] = [];
  if (Buffer.byteLength(summary) > MAX_SUMMARY_BYTES) problems.push('the job summary is over 1 MiB');
  for (const level of new Set(annotations.map((annotation) => annotation.level))) {
    const count = annotations.filter((annotation) => annotation.level === level).length;
    if (count > MAX_ANNOTATIONS_PER_LEVEL) problems.push(`${count} ${level} annotations`);
  }
  if (annotations.some(({ message }) => message.length > MAX_MESSAGE_CHARACTERS)) {
    problems.push(`an annotation is over ${MAX_MESSAGE_CHARACTERS} characters`);
  }
  for (const name of Object.keys(outputs)) {
    if (!(name in (manifest.outputs ?? {}))) problems.push(`action.yml does not declare the output ${name}`);
  }
  if (problems.length > 0) throw new Error(`The run broke the runner's rules: ${problems.join('; ')}`);
}
