import { describe, expect, it } from 'vitest';
import { runBundle } from '../support/bundle.ts';
import { CHANGELOG, claudeMd, library, PRD, prdWith } from '../support/library.ts';
import { workspace } from '../support/workspace.ts';

const ESCAPE = '\u001b[';

describe('--json', () => {
  it('prints one object with the findings and changes, and nothing else', async () => {
    const project = library({ [PRD]: prdWith({ reference: '- [Plan](plan.md)' }) });
    const { exitCode, stdout, stderr } = await project.cli(['sync', '--json'], { isTerminal: true });
    const { ok, findings, changes } = JSON.parse(stdout);
    expect({ exitCode, stderr, ok, findings, changes }).toEqual({
      exitCode: 0,
      stderr: '',
      ok: true,
      findings: [
        { code: 'BROKEN_LINK', severity: 'warning', file: PRD, line: expect.any(Number), message: expect.any(String) },
      ],
      changes: [{ path: PRD, kind: 'update' }],
    });
  });

  it('does so for wrong usage too', async () => {
    expect(await library().run('sync', '--loud')).toMatchObject({ exitCode: 2, ok: false, findings: [], changes: [] });
  });
});

it.each([
  [[]],
  [['snyc']],
  [['sync', 'extra']],
  [['check', '--dry-run']],
  [['check', '--cwd', 'nowhere']],
  [['check', '--cwd', 'CLAUDE.md']],
  [['tag', 'front_desk', 'v1.2']],
  [['tag', 'front_desk', 'v1.2.0', 'extra']],
])('exits with 2, explains and writes nothing for %j', async (words) => {
  const project = library({ [PRD]: prdWith({ nfr: '- Quick.' }) });
  const before = project.contents();
  expect(await project.cli(words)).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringMatching(/help/) });
  expect(project.contents()).toEqual(before);
});

it.each([[['--cwd', 'repo', 'sync']], [['sync', '--cwd', 'repo']]])(
  'works in another folder with %j',
  async (words) => {
    const project = workspace({ 'repo/CLAUDE.md': claudeMd() });
    expect((await project.run(...words)).changes).toContainEqual({ path: 'front_desk/PRD.md', kind: 'create' });
    expect(project.read('repo/front_desk/PRD.md')).toContain('## Loans');
  },
);

it.each([
  [[], /init[\s\S]*check[\s\S]*sync[\s\S]*tag/],
  [['init'], /--dry-run/],
  [['check'], /--json/],
  [['sync'], /--no-tag/],
  [['tag'], /\[application\] \[version\]/],
])('has help with examples and exit codes for %j', async (words, expected) => {
  const { exitCode, stdout } = await workspace().cli([...words, '--help']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(expected);
  expect(stdout).toMatch(/--cwd[\s\S]*Examples:[\s\S]*Exit codes/);
});

it.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [false, { FORCE_COLOR: '1' }, true],
])('on a terminal: %s, with %j, uses colour: %s', async (isTerminal, env, coloured) => {
  expect((await library().cli(['check'], { isTerminal, env })).stdout.includes(ESCAPE)).toBe(coloured);
});

it("keeps a document's control characters from the terminal", async () => {
  const project = workspace({ 'CLAUDE.md': claudeMd({ business: [`Loans${ESCAPE}2J`] }) });
  expect((await project.cli(['sync', '--dry-run'])).stdout).not.toContain(ESCAPE);
});

it('summarises a sync', async () => {
  const text = claudeMd({ applications: '## Front Desk\n- Depends on: Fax\n## Kiosk', business: ['Fines', 'Holds'] });
  const { stdout } = await library({ 'CLAUDE.md': text }).cli(['sync']);
  for (const expected of [
    /System Module +1 +Accounts\n +Business Module +2 +Fines, Holds/,
    /Circular dependencies +PASS +0\n +Missing dependencies +FAIL +1/,
    /Front Desk +Custom Applications +MISSING_DEP/,
    /Front Desk +front_desk\/ +updated +updated\n +Kiosk +kiosk\/ \(new\) +created +created/,
    /add the modules Fines, Holds\n +deprecate Loans/,
    /CLAUDE\.md:\d+ +warning +MISSING_DEP/,
  ]) {
    expect(stdout).toMatch(expected);
  }
});

it('takes the date from SOURCE_DATE_EPOCH, and refuses one that is no number', async () => {
  const project = library({ [PRD]: prdWith({ nfr: '- Quick.' }) });
  expect((await project.cli(['tag', 'v1.0.0'], { env: { SOURCE_DATE_EPOCH: 'May' } })).exitCode).toBe(2);
  await project.cli(['tag', 'v1.0.0'], { env: { SOURCE_DATE_EPOCH: '86399' } });
  expect(project.read(CHANGELOG)).toContain('| 1970-01-01 |');
});

describe('the bundle', () => {
  it('starts a project', () => {
    const project = workspace();
    expect(['init', 'sync', 'check'].map((command) => runBundle(project.root, command).status)).toEqual([0, 0, 0]);
    expect(JSON.parse(runBundle(project.root, 'check', '--json').stdout)).toMatchObject({ findings: [], pending: [] });
  });

  it('exits with 1 for an error and 2 for wrong usage', () => {
    const { root } = library();
    expect([runBundle(root, 'tag', 'Kiosk').status, runBundle(root, 'snyc').status]).toEqual([1, 2]);
  });
});
