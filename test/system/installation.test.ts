import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { runAction } from '../stand-in/index.ts';
import { startApp } from '../support/app.ts';
import { bundled } from '../support/dist.ts';
import { hostedProject } from '../support/github.ts';
import { adding, claudeMd, PRD, story } from '../support/shop.ts';
import { workspace } from '../support/workspace.ts';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'installation-'));
const source = join(scratch, 'source');

async function run(cwd: string, program: string, ...words: string[]) {
  return (await promisify(execFile)(program, words, { cwd })).stdout.trim();
}

beforeAll(async () => {
  const tracked = (await run(CHECKOUT, 'git', 'ls-files', '-z')).split('\0');
  for (const file of tracked.filter((path) => path && !path.startsWith('dist/') && existsSync(join(CHECKOUT, path))))
    cpSync(join(CHECKOUT, file), join(source, file));
  cpSync(bundled('.'), join(source, 'dist'), { recursive: true });
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '.');
  await run(source, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Release');
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ['tarball', async () => join(scratch, await run(source, 'npm', 'pack', '--silent', '--pack-destination', scratch))],
  ['git URL', async () => `git+${pathToFileURL(source)}`],
])('a global install from a %s', (name, packageSpecifier) => {
  const prefix = join(scratch, name);
  const installed = join(prefix, 'lib/node_modules/reqwright');

  beforeAll(async () => {
    mkdirSync(prefix);
    const options = ['--global', '--prefix', prefix, '--prefer-offline', '--no-audit', '--no-fund'];
    await run(prefix, 'npm', 'install', ...options, await packageSpecifier());
  });

  it('takes an empty folder to a mockup and a specification', async () => {
    const project = workspace();
    const reqwright = (...words: string[]) => run(project.root, join(prefix, 'bin/reqwright'), ...words);

    await reqwright('init');
    expect(project.read('CLAUDE.md')).toContain('# Custom Applications');
    project.write({ 'CLAUDE.md': claudeMd(), ...adding(story('return an order')) });
    await reqwright('sync');
    expect(project.read(PRD)).toContain(story('return an order', 'USS000009'));
    await reqwright('mockgen', 'shop');
    expect(project.read('shop/context/mockup/MOCKUP.html')).toContain('Orders');
    await reqwright('specgen', 'shop', '--stack', 'spring-jpa-jtehtmx');
    expect(project.read('shop/context/specification/orders/SPEC.md')).toContain('USS000009');
  });

  it('serves the app', async () => {
    const { github } = await hostedProject();
    const app = await startApp(github, { folder: installed, env: { QUEUE_DIR: workspace().root } });
    expect(await app.health()).toMatchObject({ status: 'ok' });
  });

  it('has the licences, and neither the sources nor the tools', () => {
    expect(readFileSync(join(installed, 'dist/licences.txt'), 'utf8')).toMatch(/^remark-parse \d/m);
    expect(readdirSync(installed)).toContain('LICENSE');
    for (const unwanted of ['src', 'test', 'node_modules/remark-parse', 'node_modules/vitest'])
      expect(existsSync(join(installed, unwanted)), unwanted).toBe(false);
  });
});

// With one of these, npm installs the devDependencies for a git URL, and a global install ends as a dead link.
// That is why "build" is empty, and "prebuild" does its work.
it('has no script that makes npm prepare a git URL', () => {
  const scripts = Object.entries(manifest.scripts).flatMap(([name, command]) => (command ? [name] : []));
  expect(scripts.filter((name) => /^(?:build|prepare|prepack|(?:pre|post)?install)$/.test(name))).toEqual([]);
});

it('runs the Action from a clone with no node_modules, on Node 24', async () => {
  const clone = join(scratch, 'clone');
  await run(scratch, 'git', 'clone', '--quiet', source, clone);
  const { github, repo } = await hostedProject();
  const pull = repo.openPullRequest({ branch: 'returns', files: adding(story('return an order')) });

  const { exitCode } = await runAction(github, { event: pull.event(), token: repo.token(), actionDirectory: clone });

  expect(exitCode).toBe(0);
  expect(repo.read(pull.head(), PRD)).toContain(story('return an order', 'USS000009'));
});
