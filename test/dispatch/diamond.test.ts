import { statSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cue, PLAN, paths, project, statuses } from './support.ts';

const testOf = (name: string, call: string, expected: number) =>
  `import assert from 'node:assert';\nimport { ${name} } from '../src/${name}.js';\nassert.equal(${name}(${call}), ${expected});\n`;

const unit = (name: string, source: string, call: string, expected: number) => ({
  write: { [`src/${name}.js`]: source, [`test/${name}.js`]: testOf(name, call, expected) },
});

const card = (name: string, after: number[], instruction?: string) => ({
  title: `Add ${name}`,
  files: [`src/${name}.js`, `test/${name}.js`],
  command: `node test/${name}.js`,
  after,
  instruction,
});

const SUBTOTAL = "import { subtotal } from './subtotal.js';\n";

it('runs a five-task diamond to delivery, and touches nothing but the delivered files', async () => {
  const { repo, agent, env, git, run, leftovers } = project({
    files: {
      'package.json': JSON.stringify({ type: 'module', scripts: { test: 'node test/total.js && date > ran.txt' } }),
      'notes.md': 'committed\n',
      'old.js': 'export {};\n',
    },
    criteria: ['`node bin/total.js | grep -qx 1400`', 'The total is easy to read on a phone'],
    cards: [
      card('subtotal', []),
      card('discount', [1], 'See Spec: Discounts.'),
      card('shipping', [1], 'See Spec: Shipping.'),
      card('total', [2, 3]),
      { title: 'Add the command', files: ['bin/total.js', 'old.js'], command: 'test -x bin/total.js', after: [4] },
    ],
    script: {
      [cue(1)]: {
        ...unit('subtotal', 'export const subtotal = (cents) => cents.reduce((a, b) => a + b, 0);\n', '[1, 2]', 3),
        shell: 'grep -q unsaved notes.md && test -f draft.md',
      },
      // Each waits for the other, so these two finish only if they run at once.
      [cue(2)]: {
        ...unit('discount', `${SUBTOTAL}export const discount = (cents) => subtotal(cents) / 10;\n`, '[100]', 10),
        waitFor: cue(3),
      },
      [cue(3)]: {
        ...unit(
          'shipping',
          `${SUBTOTAL}export const shipping = (cents) => (subtotal(cents) < 5000 ? 500 : 0);\n`,
          '[1]',
          500,
        ),
        waitFor: cue(2),
      },
      [cue(4)]: unit(
        'total',
        `${SUBTOTAL}import { discount } from './discount.js';\nimport { shipping } from './shipping.js';\nexport const total = (c) => subtotal(c) - discount(c) + shipping(c);\n`,
        '[1000]',
        1400,
      ),
      [cue(5)]: {
        write: { 'bin/total.js': "import { total } from '../src/total.js';\nconsole.log(total([1000]));\n" },
        remove: ['old.js'],
        shell: 'chmod +x bin/total.js',
      },
    },
  });
  repo.write({ 'notes.md': 'staged\n', 'draft.md': 'untracked\n' });
  git('add', 'notes.md');
  repo.write({ 'notes.md': 'unsaved\n' });
  const gitState = () => [
    git('for-each-ref'),
    git('ls-files', '--stage'),
    git('worktree', 'list'),
    git('count-objects'),
  ];
  const before = gitState();

  const result = await run();

  expect(result).toMatchObject({ exitCode: 0, ok: true, findings: [], questions: [] });
  expect(statuses(result)).toEqual(Array(5).fill('verified'));
  const units = ['discount', 'shipping', 'subtotal', 'total'];
  expect(paths(result)).toEqual([
    'bin/total.js',
    'old.js',
    ...units.map((name) => `src/${name}.js`),
    ...units.map((name) => `test/${name}.js`),
  ]);
  expect(result.changes[1].kind).toBe('delete');
  expect(statSync(repo.path('bin/total.js')).mode & 0o100).toBe(0o100);
  expect(result.results.slice(0, 2)).toEqual([
    { source: 'test', command: 'npm test', status: 'passed' },
    { source: 'spec', command: 'node bin/total.js | grep -qx 1400', status: 'passed' },
  ]);
  expect(result.commitMessage).toMatch(/^feat: basket totals\n\n- Add subtotal\n/);
  expect(result.forHuman).toMatchObject([{ text: 'The total is easy to read on a phone', file: 'prd/SPEC.md' }]);
  expect(result.report).toContain('- [ ] The total is easy to read on a phone');
  expect(result.report).not.toContain('[x]');
  expect(result.stderr).toContain('Task 2: verified: src/discount.js, test/discount.js\n');

  expect(gitState()).toEqual(before);
  expect([repo.read('notes.md'), repo.read('draft.md')]).toEqual(['unsaved\n', 'untracked\n']);
  expect(repo.rootEntries()).not.toContain('ran.txt');
  expect(leftovers()).toEqual([]);
  expect(new Set([repo.root, ...agent.calls().map(({ cwd }) => cwd)]).size).toBe(6);
  const [{ prompt }] = agent.calls(cue(2));
  expect(prompt).toContain('A coupon takes a whole percentage off.');
  expect(prompt).toContain('Never use floating point for money.');
  expect(prompt).not.toMatch(/Shipping is free|Add shipping|React/);

  repo.write({ 'src/subtotal.js': `${repo.read('src/subtotal.js')}// Mine.\n` });
  const again = await repo.cli(['run', PLAN], { env });
  expect(again.stdout).toContain('Passed with no findings. Nothing to change.');
  expect(repo.read('src/subtotal.js')).toContain('// Mine.');
  expect(agent.calls()).toHaveLength(5);
});
