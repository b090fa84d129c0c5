import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { isRunning } from '../support/scripted-agent.ts';
import { codesOf, Workspace } from '../support/workspace.ts';
import { cue, messageOf, PLAN, paths, planOf, project, specOf, textCard, writes } from './support.ts';

const PATIENCE = { timeout: 60_000 };
const bundle = new Workspace({ 'package.json': '{"type":"module"}' });
beforeAll(() => void execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', bundle.path('dist')]));
afterAll(() => bundle.remove());

it.each(['SIGKILL', 'SIGINT'] as const)('resumes after %s without redoing finished tasks', async (signal) => {
  const { repo, agent, env, run, leftovers } = project({
    cards: [textCard('a'), textCard('b', [1])],
    script: { [cue(1)]: writes('a'), [cue(2)]: [{ hang: true }, writes('b')] },
  });
  const first = spawn(process.execPath, [bundle.path('dist/cli.js'), 'run', PLAN], {
    cwd: repo.root,
    env,
    stdio: 'ignore',
  });
  onTestFinished(() => void first.kill('SIGKILL'));
  await vi.waitUntil(() => agent.calls(cue(2)).length === 1, PATIENCE);
  expect(messageOf(await run(), 'CANNOT_RUN')).toContain(`Another run is under way here, as process ${first.pid}.`);

  first.kill(signal);
  await once(first, 'exit');

  expect(paths(await run())).toEqual(['a.txt', 'b.txt']);
  expect(agent.calls().map((call) => call.cue)).toEqual([cue(1), cue(2), cue(2)]);
  await vi.waitUntil(() => !isRunning(agent.calls()[1].pid) && leftovers().length === 0, PATIENCE);
});

it('keeps a finished task when the plan is renumbered, but not when the spec changes', async () => {
  const { repo, agent, run } = project({
    cards: [textCard('a'), textCard('b', [1])],
    script: { 'Write a': writes('a'), 'Write b': { say: 'QUESTION: Why?' }, 'Write c': writes('c') },
  });
  await run();

  repo.write({ [PLAN]: planOf([textCard('c'), textCard('a'), textCard('b', [2])]).replaceAll('[ ]', '[x]') });
  await run();
  expect(agent.calls('Write a')).toHaveLength(1);

  repo.write({ 'prd/SPEC.md': specOf(['It is quick']) });
  await run();
  expect(agent.calls('Write a')).toHaveLength(2);
});

it('never overwrites a file that its user edited during the run, and merges it on the next', async () => {
  const { repo, agent, run } = project({
    files: { 'a.txt': '1\n2\n3\n4\n5\n' },
    cards: [textCard('a')],
    script: { [cue(1)]: writes('a', 'ok\n2\n3\n4\n5\n') },
  });
  const saving = `${agent.command} && printf '1\\n2\\n3\\n4\\nmine\\n' > '${repo.path('a.txt')}'`;

  expect(codesOf(await run('--agent-command', saving))).toEqual(['WRITE_FAILED']);
  expect(repo.read('a.txt')).toBe('1\n2\n3\n4\nmine\n');

  expect((await run()).ok).toBe(true);
  expect(repo.read('a.txt')).toBe('ok\n2\n3\n4\nmine\n');
  expect(agent.calls()).toHaveLength(1);
});

it('writes discarded work again for nothing, and redoes it with --fresh', async () => {
  const { repo, agent, run } = project({ cards: [textCard('a')], script: { [cue(1)]: writes('a') } });
  await run();

  rmSync(repo.path('a.txt'));
  expect(paths(await run())).toEqual(['a.txt']);
  expect(agent.calls()).toHaveLength(1);

  rmSync(repo.path('a.txt'));
  expect(paths(await run('--fresh'))).toEqual(['a.txt']);
  expect(agent.calls()).toHaveLength(2);
});
