import { chmodSync, existsSync, rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { codesOf } from '../support/workspace.ts';
import { cue, messageOf, PLAN, paths, planOf, project, statuses, textCard, writes } from './support.ts';

const TOKEN = `ghs_${'m4deUp'.repeat(6)}`;

it('keeps a GitHub token from agents and commands, and the model key from commands', async () => {
  const { agent, outside, run } = project({
    cards: [{ ...textCard('a'), command: 'env > "$HOME/verify.env"' }],
    script: { [cue(1)]: writes('a') },
    env: {
      GITHUB_TOKEN: TOKEN,
      GH_TOKEN: 'opaque-1234',
      ALIAS: 'x opaque-1234',
      ANTHROPIC_API_KEY: 'made-up-key-1',
      REGION: 'eu',
    },
    config: {
      agent: { env: ['ALIAS', 'ANTHROPIC_API_KEY', 'REGION'] },
      checks: {
        setup: 'env > "$HOME/setup.env"',
        test: 'env > "$HOME/test.env"',
        env: ['ALIAS', 'ANTHROPIC_API_KEY', 'REGION'],
      },
    },
  });

  expect((await run()).ok).toBe(true);

  const [{ env }] = agent.calls();
  expect(env).toMatchObject({ ANTHROPIC_API_KEY: 'made-up-key-1', REGION: 'eu' });
  expect(JSON.stringify(env)).not.toMatch(/ghs_|opaque/);
  for (const name of ['setup', 'verify', 'test']) {
    expect(outside.read(`home/${name}.env`)).toContain('REGION=eu');
    expect(outside.read(`home/${name}.env`)).not.toMatch(/ghs_|opaque|made-up-key/);
  }
});

it("undoes an agent's commits, branches, hooks, configuration and edits to the plan", async () => {
  const shell = [
    'git config user.name A && git config user.email a@example.com && git checkout -qb mine',
    'git add -A && git commit -qm Mine',
    `mkdir -p .git/hooks && printf '#!/bin/sh\\ntouch "$HOME/hooked"\\n' > .git/hooks/post-index-change && chmod +x .git/hooks/*`,
    'git config core.fsmonitor .git/hooks/post-index-change',
  ].join(' && ');
  const { repo, outside, git, run } = project({
    cards: [textCard('a')],
    script: {
      [cue(1)]: { write: { 'a.txt': 'ok', [PLAN]: 'Done.', 'prd/SPEC.md': 'Anything.', 'debug.log': '' }, shell },
    },
  });
  repo.write({ '.git/hooks/post-index-change': '#!/bin/sh\ntouch "$HOME/hooked"\n' });
  chmodSync(repo.path('.git/hooks/post-index-change'), 0o755);
  const state = () => [git('for-each-ref'), repo.read('.git/config'), repo.read(PLAN), repo.read('prd/SPEC.md')];
  const before = state();

  const result = await run();

  expect(paths(result)).toEqual(['a.txt']);
  expect(result.findings.map(({ code, file }) => `${code} ${file}`)).toEqual(
    ['debug.log', PLAN, 'prd/SPEC.md'].map((file) => `CHANGE_LEFT_OUT ${file}`),
  );
  expect(state()).toEqual(before);
  expect(existsSync(outside.path('home/hooked'))).toBe(false);
});

it('sends back a secret, a deleted test and a symlink, and never shows the secret', async () => {
  const { repo, agent, run } = project({
    files: { 'test/old.test.js': "it('works', () => {});\n" },
    cards: [textCard('a')],
    script: {
      [cue(1)]: [
        { ...writes('a', `ok ${TOKEN}\n`), remove: ['test/old.test.js'], shell: 'ln -s README.md link', say: TOKEN },
        {},
      ],
    },
  });

  const result = await run('--partial');

  expect(result).toMatchObject({ exitCode: 1, changes: [] });
  expect(agent.calls()[1].prompt).toMatch(
    /link:1: Only plain files[\s\S]*a\.txt:1: This line holds a GitHub token[\s\S]*test file is deleted/,
  );
  expect(JSON.stringify([result, repo.contents()])).not.toContain(TOKEN);
});

it('sends a failure of the combined result to the task that caused it', async () => {
  const { repo, agent, run } = project({
    cards: [textCard('a'), textCard('b', [1]), textCard('c', [2])],
    config: { checks: { lint: '! grep -qs TODO *.txt' } },
    script: { [cue(1)]: writes('a'), [cue(2)]: [writes('b', 'ok TODO\n'), writes('b')], [cue(3)]: writes('c') },
  });

  const result = await run();

  expect(result.tasks.map(({ retries }) => retries)).toEqual([0, 1, 0]);
  expect(agent.calls(cue(2))[1].prompt).toContain('The combined result fails');
  expect(repo.read('b.txt')).toBe('ok\n');
});

it("notices a task that breaks an earlier one's command, and stops after two repairs", async () => {
  const { agent, run } = project({
    cards: [textCard('a'), textCard('b', [1])],
    script: {
      [cue(1)]: writes('a'),
      [cue(2)]: [{ write: { 'a.txt': 'lost', 'b.txt': 'ok' } }, writes('b', 'ok, really')],
    },
  });

  const result = await run();

  expect(result).toMatchObject({ exitCode: 1, changes: [] });
  expect(statuses(result)).toEqual(['failed', 'failed']);
  expect(messageOf(result, 'VERIFICATION_FAILED')).toContain('task 2 did not repair that');
  expect(agent.calls(cue(2))).toHaveLength(3);
});

it('fails on a criterion of the spec, but only warns of a check that was failing already', async () => {
  const setup = { cards: [textCard('a')], script: { [cue(1)]: writes('a') } };

  const warned = await project({ ...setup, config: { checks: { lint: 'exit 3' } } }).run();
  expect([warned.ok, codesOf(warned)]).toEqual([true, ['ALREADY_FAILING']]);

  const failed = await project({ ...setup, criteria: ['`test -f z.txt`'] }).run();
  expect(failed.findings).toMatchObject([{ code: 'VERIFICATION_FAILED', file: 'prd/SPEC.md' }]);
});

it('keeps what the setup command makes through retries, and out of the delivery', async () => {
  const { run } = project({
    cards: [{ ...textCard('a'), command: 'test -f deps/lib && grep -q ok a.txt' }],
    config: { checks: { setup: 'mkdir deps && touch deps/lib && echo more >> README.md' } },
    script: { [cue(1)]: [writes('a', 'no'), writes('a')] },
  });

  expect(paths(await run())).toEqual(['a.txt']);
});

it('writes a missing llmdoc/, and asks each task to keep it current', async () => {
  const { agent, run } = project({
    cards: [textCard('a')],
    config: { llmdoc: true },
    script: {
      'Describe this project': { answer: { pages: [{ path: 'llmdoc/index.md', content: '# Shop' }] } },
      [cue(1)]: { ...writes('a'), shell: 'test -f llmdoc/index.md' },
    },
  });

  expect(paths(await run())).toEqual(['a.txt', 'llmdoc/index.md']);
  expect(agent.calls(cue(1))[0].prompt).toContain('keep `llmdoc/` current');
});

it('gives a React task the conventions, and checks only the lines that it changed', async () => {
  const old = 'export const Old = forwardRef((props, ref) => null);\n';
  const { agent, run } = project({
    files: { 'Button.tsx': old },
    cards: [{ title: 'Add a button', files: ['Button.tsx'], command: 'grep -q New Button.tsx' }],
    script: { [cue(1)]: { write: { 'Button.tsx': `${old}export const New: React.FC = () => null;\n` } } },
  });

  expect((await run()).findings).toMatchObject([{ code: 'REACT_CONVENTION', file: 'Button.tsx', line: 2 }]);
  expect(agent.calls()[0].prompt).toContain('## React conventions');
});

it('works in a folder of a larger repository, and changes nothing outside it', async () => {
  const { repo, agent, env } = project({
    cards: [],
    script: { [cue(1)]: { write: { 'a.txt': 'ok\r\n', '../README.md': 'Mine.' } } },
  });
  repo.write({
    'app/PLAN.md': planOf([textCard('a')]).replace('(SPEC.md)', '(spec.md)'),
    'app/spec.md': '# A\n',
    'app/llmdoc/index.md': '',
    '.gitattributes': '* text=auto\n',
  });

  const { exitCode } = await repo.cli(['run', 'PLAN.md', '--cwd', 'app', '--agent-command', agent.command], { env });

  expect([exitCode, repo.read('app/a.txt'), repo.read('README.md')]).toEqual([0, 'ok\r\n', '# Shop\n']);
});

it('works in a SHA-256 repository with no commit, where a file becomes a folder', async () => {
  const { repo, git, run } = project({
    files: { notes: 'one file' },
    cards: [textCard('a')],
    script: { [cue(1)]: { ...writes('a'), shell: 'rm notes && mkdir notes && echo one > notes/1.md' } },
  });
  rmSync(repo.path('.git'), { recursive: true });
  git('init', '-q', '--object-format=sha256');

  expect(paths(await run())).toEqual(['a.txt', 'notes', 'notes/1.md']);
  expect(repo.read('notes/1.md')).toBe('one\n');
});
