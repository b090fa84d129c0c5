import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runCli } from '../../src/cli/program.ts';
import { adding, BROWSE, claudeMd, PAY, PRD, prd, shop, story } from '../support/shop.ts';

type Files = Record<string, string | null>;

/** A repository whose project is in a subfolder, on a branch off main. `tip` lands on main after the fork. */
function branch(head: Files, { base = {}, tip }: { base?: Files; tip?: Files } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'reqwright-history-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const cwd = join(root, 'product');
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
      stdio: 'pipe',
    });
  const write = (files: Files) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      if (text === null) rmSync(join(cwd, path));
      else writeFileSync(join(cwd, path), text);
    }
  };
  const commit = (files: Files) => {
    write(files);
    git('add', '-A');
    git('commit', '-m', 'Change');
  };
  git('init', '-b', 'main');
  commit({ ...shop(), ...base });
  git('branch', 'feature');
  if (tip) commit(tip);
  git('switch', 'feature');
  write(head);

  const run = async (...words: string[]) => {
    let output = '';
    const print = (text: string) => {
      output += text;
    };
    return { exitCode: await runCli(words, { cwd, env: {}, isTerminal: false, print, printError: print }), output };
  };
  const check = async () => JSON.parse((await run('check', '--base', 'main', '--json')).output);
  return { run, check, read: (path: string) => readFileSync(join(cwd, path), 'utf8') };
}

const problems = ({ findings }) => findings.filter(({ severity }) => severity !== 'notice').map(({ code }) => code);

describe('check --base', () => {
  it.each([
    [
      'added',
      adding('[v1.1.0]', story('return it', 'USS000009')),
      [{ kind: 'added', id: 'USS000009', version: 'v1.1.0', application: 'Shop', module: 'Orders' }],
    ],
    [
      'reworded',
      { [PRD]: prd({ Orders: [PAY.replace('card', 'phone')] }) },
      [{ kind: 'reworded', text: expect.stringContaining('phone'), oldText: expect.stringContaining('card') }],
    ],
    [
      'given a sub-bullet',
      { [PRD]: prd({ Orders: [`${PAY}\n  - Debit only`] }) },
      [{ kind: 'reworded', text: expect.stringMatching(/\nDebit only$/) }],
    ],
    ['struck', { [PRD]: prd({ Orders: [`~~${PAY}~~`] }) }, [{ kind: 'struck', id: 'USS000006' }]],
    [
      'withdrawn by a note',
      { [PRD]: prd({ Orders: ['Removed [USS000006] We take cash only.'] }) },
      [{ kind: 'struck', id: 'USS000006' }],
    ],
    [
      'moved',
      { [PRD]: prd({ Products: [BROWSE, PAY], Orders: [] }) },
      [{ kind: 'moved', id: 'USS000006', module: 'Products', from: 'Orders' }],
    ],
    [
      'amended',
      adding('[v1.1.0]', 'Update to [USS000006]\n  - Debit only'),
      [{ kind: 'amended', id: 'USS000006', version: 'v1.1.0' }],
    ],
    [
      'only rewrapped',
      {
        [PRD]: prd({ Orders: [PAY.replace(', so', ',\n  so')] })
          .replaceAll('\n- ', '\n* ')
          .replaceAll('\n', '\r\n'),
      },
      [],
    ],
  ])('shows a requirement that was %s', async (_, head, expected) => {
    const result = await branch(head).check();

    expect(result.diff.requirements).toMatchObject(expected);
    expect(problems(result)).toEqual([]);
  });

  it('shows no ID that has not been given, and knows an old requirement by its words', async () => {
    const { diff } = await branch(adding(story('return it', 'USS000009'), story('rate it')), {
      base: adding(story('return it')),
    }).check();

    expect(diff.requirements.map(({ kind, id }) => [kind, id])).toEqual([
      ['tagged', 'USS000009'],
      ['added', undefined],
    ]);
  });

  it('compares with the merge base, not the tip', async () => {
    const result = await branch({}, { tip: adding(story('return it', 'USS000009')) }).check();

    expect([result.diff.requirements, result.findings]).toEqual([[], []]);
  });

  it('shows modules and dependencies', async () => {
    const deprecated = `${prd()}\n# Deprecated Modules\n\n## ~~Gifts~~ [DEPRECATED]\n_Was: Business Module_\n`;
    const head = { 'CLAUDE.md': claudeMd({ modules: ['Products', 'Gifts', 'Wishes'], dependsOn: ['Cache'] }) };
    const { check, run } = branch(head, { base: { [PRD]: deprecated } });

    const { diff } = await check();

    expect(diff.modules.map(({ kind, module }) => `${kind} ${module}`).sort()).toEqual([
      'added Wishes',
      'deprecated Orders',
      'restored Gifts',
    ]);
    expect(diff.requirements).toEqual([]);
    expect((await run('check', '--base', 'main')).output).toMatch(/n0 ==>\|added\| n1\n {2}n0 -\.->\|removed\| n2/);
  });

  it.each([
    ['its line', { [PRD]: prd({ Orders: [] }) }, 1],
    ['its tag', { [PRD]: prd({ Orders: [PAY.slice(12)] }) }, 1],
    ['the whole PRD', { [PRD]: null }, 2],
  ])('fails when an ID goes with %s', async (_, head, count) => {
    const { run, check } = branch(head);

    expect(problems(await check())).toEqual(Array(count).fill('REMOVED_ID'));
    expect(await run('sync', '--base', 'main')).toMatchObject({
      exitCode: 1,
      output: expect.stringMatching(/strike it through[\s\S]*Nothing was written/),
    });
  });

  it('does not fail when a folder is renamed, or a duplicate on the base is repaired', async () => {
    const moved = { [PRD]: null, 'shop/context/BUG.md': null, '1_shop/PRD.md': prd() };
    expect(problems(await branch(moved).check())).toEqual([]);
    expect(
      problems(await branch(adding(story('return it')), { base: adding(story('return it', 'USS000006')) }).check()),
    ).toEqual([]);
  });

  it('lets a branch repair a base that cannot be read', async () => {
    const result = await branch({ [PRD]: prd() }, { base: { [PRD]: `<<<<<<< ours\n${prd()}` } }).check();

    expect([result.ok, problems(result)]).toEqual([true, ['UNREADABLE_BASE']]);
  });

  it('finds a collision with the tip, which sync --base repairs', async () => {
    const { check, run, read } = branch(adding(story('return it', 'USS000009')), {
      tip: adding(story('rate it', 'USS000009')),
    });

    expect(problems(await check())).toEqual(['ID_COLLISION']);
    expect((await run('sync', '--base', 'main')).exitCode).toBe(0);
    expect(read(PRD)).toBe(adding(story('return it', 'USS000012'))[PRD]);
  });

  it.each([
    ['added', adding(story('return it')), ['STALE_VERSION']],
    ['reworded', { [PRD]: prd({ Orders: [`${PAY.replace('card', 'phone')}\n  - Debit only`] }) }, ['STALE_VERSION']],
    ['struck', { [PRD]: prd({ Orders: [`~~${PAY}~~`] }) }, []],
    ['struck in part', { [PRD]: prd({ Orders: [`${PAY}\n  - ~~Debit only~~`] }) }, []],
    [
      'added under the current version',
      { [PRD]: prd({ Orders: [`${PAY}\n  - Debit only`, '[v1.10.0]', story('return it')] }) },
      [],
    ],
  ])('judges the version of a requirement that was %s', async (_, head, expected) => {
    const base = {
      [PRD]: prd({ Orders: [`${PAY}\n  - Debit only`] }),
      'shop/CHANGELOG.md': '# Changelog\n\n## v1.10.0\n\n## v1.9.0\n',
    };

    expect([...new Set(problems(await branch(head, { base }).check()))]).toEqual(expected);
  });

  it.each(['nowhere', '--output=x'])('takes --base=%s for wrong usage', async (ref) => {
    expect(await branch({}).run('check', `--base=${ref}`)).toMatchObject({
      exitCode: 2,
      output: expect.stringContaining('knows no commit'),
    });
  });
});
