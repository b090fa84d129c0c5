import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { WORDING } from '../../src/specification/ts-cli/components.ts';
import { AWKWARD, FOLDER } from '../specification/ts-cli-support.ts';
import { extractFiles, writeFiles } from '../support/extract.ts';
import { Workspace } from '../support/workspace.ts';
import { install, npmRun } from './support/mockup.ts';

const COMPONENTS = Object.keys(WORDING);
const HELP = {
  init: ['--force', '--shelf-name', '--owner'],
  'config set': ['<key> <value>'],
  add: ['<isbn>', '-s, --status', '--tag', '--rating'],
  list: ['--author', '-f, --format', '"json", "yaml", "table"', '--limit <count>', 'default: 50'],
  remove: ['<isbn>', '--dry-run', '-y, --yes'],
  import: ['<pattern>', '--resume', '--concurrency <n>', '--bail'],
  publish: ['[title]', '--visibility', '-w, --watch', '--no-ratings'],
};
const root = new Workspace({});

/** Each component is on in its own three of six rows, so any two are seen on and off, and off and on. */
const PAIRS = [0, 1, 2, 3, 4, 5].map((row) => {
  const patterns = Array.from({ length: 64 }, (_, bits) => bits).filter(
    (bits) => bits.toString(2).replaceAll('0', '').length === 3,
  );
  return (component: string) => Boolean(patterns[COMPONENTS.indexOf(component)] & (1 << row));
});

// The daemon switches user-config on, so one more row has all but those two.
PAIRS.push((component) => component !== 'daemon' && component !== 'user-config');

async function extract(name: string, project: Workspace, folder: string, words: string[]) {
  const report = await project.run('specgen', ...words);
  expect(report.exitCode, JSON.stringify(report.findings)).toBe(0);
  writeFiles(root.path(name), extractFiles(project.path(folder)));
  project.remove();
}

function extractShelf(name: string, isOn: (component: string) => boolean) {
  const project = new Workspace({});
  cpSync('examples/shelf', project.root, { recursive: true });
  const settings = COMPONENTS.flatMap((key) => [
    '--set',
    `${key}=${isOn(key) || (key === 'user-config' && isOn('daemon')) ? 'yes' : 'no'}`,
  ]);
  return extract(name, project, 'shelf/context/specification', ['shelf', ...settings]);
}

function node(folder: string, words: string[], env = {}) {
  const variables = { PATH: process.env.PATH, HOME: root.path('home'), NO_UPDATE_NOTIFIER: '1', ...env };
  return new Promise<{ exitCode: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, words, { cwd: root.path(folder), env: variables }, (error, stdout, stderr) =>
      resolve({ exitCode: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

const cli = (folder: string, line: string) => node(folder, ['dist/cli.js', ...line.split(' ')]);

beforeAll(async () => {
  // better-sqlite3 would otherwise compile SQLite, which takes minutes. No test here opens the database.
  vi.stubEnv('npm_config_ignore_scripts', 'true');
  await extractShelf('on', () => true);
  await extractShelf('off', () => false);
  // Below "on", they find its dependencies.
  for (const [index, isOn] of PAIRS.entries()) await extractShelf(`on/variants/${index}`, isOn);
  await extract('on/variants/awkward', new Workspace(AWKWARD), FOLDER, ['tool']);
  await Promise.all(['on', 'off'].map((name) => install(root.path(name))));
  for (const name of ['on', 'off', 'on/variants/awkward']) await npmRun(root.path(name), 'build');
});

afterAll(() => root.remove());

it('passes strict tsc with everything off', () => npmRun(root.path('off'), 'typecheck'));

it('passes strict tsc with everything on, with each pair of components, and with awkward names', async () => {
  const settings = { extends: './tsconfig.json', include: ['src', 'test', 'variants/*/src', 'variants/*/test'] };
  writeFileSync(root.path('on/tsconfig.all.json'), JSON.stringify(settings));

  expect(await node('on', ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.all.json'])).toMatchObject({
    exitCode: 0,
    stdout: '',
  });
});

it('declares each package that a variant imports', () => {
  for (const index of PAIRS.keys()) {
    const folder = `on/variants/${index}/`;
    const { dependencies } = JSON.parse(root.read(`${folder}package.json`));
    const source = readdirSync(root.path(`${folder}src`), { recursive: true, encoding: 'utf8' }).filter((path) =>
      path.endsWith('.ts'),
    );
    const imported = source.flatMap(
      (path) =>
        readFileSync(join(root.path(folder), 'src', path), 'utf8').match(
          /(?<=^import (?:.* from )?')(?!\.|node:)(?:@[\w-]+\/)?[\w-]+/gm,
        ) ?? [],
    );

    expect([...new Set(imported)].sort()).toEqual(Object.keys(dependencies).sort());
  }
});

it.each(['on', 'off'])('lists the commands and options with everything %s', async (name) => {
  const { stdout } = await cli(name, '--help');

  for (const [command, parts] of Object.entries(HELP)) {
    expect(stdout).toMatch(new RegExp(`^ {2}${command.split(' ')[0]} `, 'm'));
    const help = (await cli(name, `${command} --help`)).stdout.replace(/\s+/g, ' ');
    for (const part of parts) expect(help).toContain(part);
  }
  expect((await cli(name, '--version')).stdout).toBe('1.1.0\n');
});

it('validates input, and fails loudly where the work is left', async () => {
  expect((await cli('off', 'list --limit 501')).exitCode).toBe(2);
  expect((await cli('off', 'remove 123')).stderr).toContain('Add --yes');
  const { exitCode, stdout } = await cli('off', 'add 123 --json');

  expect(exitCode).toBe(70);
  expect(JSON.parse(stdout)).toMatchObject({
    version: '1.1.0',
    error: { message: expect.stringContaining('CONSS0009') },
  });
});

it('takes options whose names clash', async () => {
  const line = 'class --file a -f --class b --default --delete --no-cache --version 2 --json-value c -h d';

  expect((await cli('on/variants/awkward', line)).exitCode).toBe(70);
  expect((await cli('on/variants/awkward', 'help topic')).exitCode).toBe(70);
  expect((await cli('on/variants/awkward', 'remote add a b')).stderr).toContain('"remote add"');
});

it('keeps settings, and starts and stops its daemon', async () => {
  onTestFinished(async () => void (await cli('on', 'daemon stop')));

  expect((await cli('on', 'config set api-token abc')).stdout).toContain('********');
  expect((await cli('on', 'config set fetch-covers maybe')).exitCode).toBe(2);
  expect(JSON.parse((await cli('on', 'daemon start --json')).stdout).data.running).toBe(true);
  await vi.waitFor(async () => expect((await cli('on', 'daemon logs')).stdout).toContain('not implemented'), 60_000);
  expect(JSON.parse((await cli('on', 'daemon stop --json')).stdout).data).toEqual({ running: false });
});

it('has shared code that works', async () => {
  const server = createServer((request, response) => {
    response.statusCode = request.url === '/books' ? 200 : 404;
    response.end(JSON.stringify({ token: request.headers.authorization }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  root.write({
    'on/.shelfrc': 'owner: Ada',
    'on/use.ts': `
      import { z } from 'zod';
      import { createContext } from './src/context.js';
      import { runBatch } from './src/utils/batch.js';
      import { poll } from './src/utils/poll.js';
      const context = createContext(process.env, { out() {}, err() {}, isInteractive: false });
      const { http, shell, files, projectConfig } = context.dependencies;
      let checks = 0;
      const work = async (n) => { if (n === 2) throw new Error('two'); return n; };
      console.log(JSON.stringify([
        await http().request('GET', '/books', z.object({ token: z.string() })),
        await http().request('GET', 'gone', z.unknown()).catch((error) => error.exitCode),
        await shell.run('echo', ['$HOME']),
        await files.find('src/db/c*.ts'),
        await projectConfig(),
        await poll({ context, check: async () => ({ done: ++checks === 3, value: checks }), intervalSeconds: 0, timeoutSeconds: 60 }),
        await runBatch({ items: [1, 2, 3], process: work, concurrency: 1, bail: true }),
      ]));`,
  });
  const env = { SHELF_API_BASE_URL: `http://127.0.0.1:${server.address().port}`, SHELF_TOKEN: 'made-up' };

  const { stdout, stderr } = await node('on', ['--import', 'tsx', 'use.ts'], env);

  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual([
    { token: 'Bearer made-up' },
    3,
    '$HOME',
    ['src/db/checkpoints.ts', 'src/db/client.ts'],
    { owner: 'Ada' },
    3,
    { results: [1], failures: [{ item: 2, message: 'two' }] },
  ]);
});

it('passes its own tests', () => npmRun(root.path('off'), 'test'));
