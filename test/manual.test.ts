import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parseConfig } from '../src/config/parse-config.ts';
import { actionErrors, workflowErrors } from './stand-in/workflow-parser.ts';

const read = (path: string) => readFileSync(path, 'utf8');
const filesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []);
const PAGES = ['README.md', ...filesIn('docs').filter((path) => path.endsWith('.md'))];
const YAML_BLOCKS = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, yaml]) => yaml),
);
const isWorkflow = (yaml: string) => /^jobs:/m.test(yaml);

it("ships and prints only workflows that GitHub's parser accepts", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'reqwright-init-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync(process.execPath, ['dist/cli.js', 'init', '--cwd', folder]);
  const files = [...filesIn(join(folder, '.github/workflows')), ...filesIn('.github/workflows')];
  const workflows = [...files.map(read), ...YAML_BLOCKS.filter(isWorkflow)];

  expect(workflows.length).toBeGreaterThan(1);
  for (const workflow of workflows) expect(await workflowErrors(workflow)).toEqual([]);
  expect(workflows.join()).not.toContain('pull_request_target');
  expect(await actionErrors(read('action.yml'))).toEqual([]);
});

it('shows only valid configuration', () => {
  const examples = YAML_BLOCKS.filter((yaml) => !isWorkflow(yaml));

  expect(examples.length).toBeGreaterThan(0);
  for (const yaml of examples) expect(() => parseConfig(yaml), yaml).not.toThrow();
});

it("runs the README's example without changing the checkout", () => {
  const [, words] = /^node (dist\/cli\.js sync .*?) +#/m.exec(read('README.md'));
  const status = () => execFileSync('git', ['status', '--porcelain', 'examples']).toString();
  const before = status();

  const output = execFileSync(process.execPath, words.split(' ')).toString();

  expect(output).toContain('+- [USFD00015] As a Librarian, I want to renew a loan');
  expect(status()).toBe(before);
});

it.each(PAGES)('%s links only to files that exist', (page) => {
  const prose = read(page).replace(/^```[\s\S]*?^```|`[^`\n]+`/gm, '');
  const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => join(dirname(page), link));

  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});
