import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { markdownTable } from 'markdown-table';
import { type Case, measure } from './measure.ts';
import { PER_MODULE, writeOpenSpecProject, writeProject } from './projects.ts';

const RUNS = Number(process.env.RUNS ?? 7);
const CLI = resolve(process.env.REQWRIGHT_DIST ?? 'dist', 'cli.js');
const OPENSPEC = resolve('bench/node_modules/@fission-ai/openspec/bin/openspec.js');
const YARDSTICK = 'openspec validate --all, 1,000 requirements';

if (!existsSync(OPENSPEC)) execFileSync('npm', ['install', '--no-package-lock', '--ignore-scripts'], { cwd: 'bench' });
const root = mkdtempSync(join(tmpdir(), 'reqwright-bench-'));
const project = (name: string, write: typeof writeProject, modules: number) => {
  write(join(root, name), modules);
  return join(root, name);
};
const synced = (modules: number) => {
  const folder = project(`synced-${modules}`, writeProject, modules);
  execFileSync(process.execPath, [CLI, 'sync', '--cwd', folder]);
  return folder;
};

const cases: Case[] = [
  { name: YARDSTICK, project: project('openspec', writeOpenSpecProject, 50), words: [OPENSPEC, 'validate', '--all'] },
  { name: '--version', project: project('empty', writeProject, 0), words: [CLI, '--version'] },
  ...[50, 500].flatMap((modules) => {
    const size = `${(modules * PER_MODULE).toLocaleString('en')} requirements`;
    return [
      { name: `check, ${size}`, project: synced(modules), words: [CLI, 'check'] },
      {
        name: `sync, ${size}, none tagged`,
        project: project(`fresh-${modules}`, writeProject, modules),
        words: [CLI, 'sync'],
      },
    ];
  }),
  ...[50, 100].flatMap((modules) => {
    const folder = synced(modules);
    return ['mockgen --stack tailwind', 'mockgen --stack shadcn', 'specgen'].map((command) => ({
      name: `${command}, ${modules} modules, 5 roles`,
      project: folder,
      words: [CLI, ...command.split(' '), 'office', '--json'],
    }));
  }),
];

const results = measure(cases, RUNS);
const yardstick = results.get(YARDSTICK)?.milliseconds ?? Number.NaN;
const rows = [...results].map(([name, { milliseconds, megabytes, stdout }]) => [
  name,
  milliseconds.toFixed(0),
  (milliseconds / yardstick).toFixed(2),
  megabytes.toFixed(0),
  stdout.startsWith('{') ? String(JSON.parse(stdout).changes.length) : '',
]);
console.log(`Medians of ${RUNS} runs on Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log(markdownTable([['Command', 'ms', 'Times OpenSpec', 'Peak MB', 'Files written'], ...rows]));
rmSync(root, { recursive: true });
