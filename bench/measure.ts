import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Case {
  name: string;
  /** Each run gets a fresh copy. */
  project: string;
  /** Node's arguments. */
  words: string[];
}

export interface Measurement {
  milliseconds: number;
  megabytes: number;
  stdout: string;
}

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>process.stderr.write('\\n'+process.resourceUsage().maxRSS))`;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Whole-process medians. The cases take turns, so that a busy moment does not fall on one of them alone. */
export function measure(cases: Case[], runs: number): Map<string, Measurement> {
  const samples = Array.from({ length: runs + 1 }, () => cases.map(runOnce)).slice(1);
  return new Map(
    cases.map(({ name }, index) => {
      const own = samples.flatMap((round) => round[index] ?? []);
      const milliseconds = median(own.map((each) => each.milliseconds));
      return [
        name,
        { milliseconds, megabytes: median(own.map((each) => each.megabytes)), stdout: own[0]?.stdout ?? '' },
      ];
    }),
  );
}

function runOnce({ name, project, words }: Case): Measurement {
  const cwd = mkdtempSync(join(tmpdir(), 'reqwright-bench-'));
  cpSync(project, cwd, { recursive: true });
  const env = { HOME: cwd, OPENSPEC_TELEMETRY: '0', DO_NOT_TRACK: '1' };
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...words], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const milliseconds = performance.now() - start;
  rmSync(cwd, { recursive: true });
  if (run.status !== 0) throw new Error(`${name} failed:\n${run.stdout.slice(-2000)}${run.stderr}`);
  return { milliseconds, megabytes: Number(run.stderr.split('\n').at(-1)) / 1024, stdout: run.stdout };
}
