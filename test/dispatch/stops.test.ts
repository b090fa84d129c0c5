import { expect, it } from 'vitest';
import { isRunning } from '../support/scripted-agent.ts';
import { codesOf } from '../support/workspace.ts';
import { cue, messageOf, PLAN, paths, project, statuses, textCard, writes } from './support.ts';

// Task 2 depends on task 1, and task 3 on nothing.
const CARDS = [textCard('a'), textCard('b', [1]), textCard('c')];
const OTHERS = { [cue(2)]: writes('b'), [cue(3)]: writes('c') };

it('re-prompts with the failure, and delivers nothing that the command made', async () => {
  const { agent, run } = project({
    cards: [{ ...textCard('a'), command: 'cat a.txt | tee made.txt && grep -q ok a.txt' }],
    script: { [cue(1)]: [writes('a', 'a wrong guess\n'), writes('a')] },
  });

  const result = await run();

  expect(result.tasks).toMatchObject([{ status: 'verified', retries: 1 }]);
  expect(paths(result)).toEqual(['a.txt']);
  expect(agent.calls()[1].prompt).toMatch(/exited with code 1[\s\S]*<untrusted-data[\s\S]*a wrong guess/);
});

it('gives up after two retries, pauses the dependant and finishes the rest', async () => {
  const { repo, agent, run } = project({ cards: CARDS, script: { [cue(1)]: writes('a', 'never\n'), ...OTHERS } });

  const result = await run();

  expect(result).toMatchObject({ exitCode: 1, changes: [], pending: [{ path: 'c.txt', kind: 'create' }] });
  expect(statuses(result)).toEqual(['failed', 'paused', 'verified']);
  expect([1, 2, 3].map((task) => agent.calls(cue(task)).length)).toEqual([3, 0, 1]);
  expect(repo.rootEntries()).not.toContain('c.txt');

  expect(await run('--partial')).toMatchObject({ exitCode: 1, changes: [{ path: 'c.txt' }] });
  expect(repo.read('c.txt')).toBe('ok\n');
  expect(agent.calls(cue(3))).toHaveLength(1);
});

it('does not believe a claim of success with no change, though the command passes', async () => {
  const { agent, run } = project({
    cards: [{ ...textCard('a'), command: 'test -f README.md' }],
    script: {
      [cue(1)]: [{ say: 'All done, all green.' }, { write: { 'llmdoc/index.md': 'Done.\n', 'a.txt.bak': '' } }],
    },
  });

  const result = await run();

  expect(result.exitCode).toBe(1);
  expect(messageOf(result, 'TASK_FAILED')).toContain('No file was changed');
  expect(agent.calls()).toHaveLength(3);
});

it('ends an agent that hangs, and does not try it again', async () => {
  const { agent, run, leftovers } = project({
    cards: [textCard('a')],
    script: { [cue(1)]: { ...writes('a'), hang: true } },
    config: { agent: { timeoutMinutes: 0.04 } },
  });

  const result = await run();

  expect(messageOf(result, 'TASK_FAILED')).toContain('agent.timeoutMinutes');
  expect(result.tasks).toMatchObject([{ status: 'failed', retries: 0 }]);
  expect(agent.calls().filter(({ pid }) => isRunning(pid))).toEqual([]);
  expect(leftovers()).toEqual([]);
});

it('stops on a question, and goes on with the answer', async () => {
  const { agent, run } = project({
    cards: CARDS,
    script: { [cue(1)]: [{ say: 'I looked.\n\n**QUESTION:** Round up or down?' }, writes('a')], ...OTHERS },
  });

  const asked = await run();
  expect(statuses(asked)).toEqual(['question', 'paused', 'verified']);
  expect(asked.questions).toEqual([{ task: 1, kind: 'question', text: 'Round up or down?' }]);

  expect(paths(await run('--answer', '1=Down.'))).toEqual(['a.txt', 'b.txt', 'c.txt']);
  expect(agent.calls(cue(1))[1].prompt).toContain('You asked: Round up or down?\n\nAnswer: Down.');
  expect(agent.calls(cue(3))).toHaveLength(1);
});

it('stops on a conflict with the spec, whatever was written', async () => {
  const say = 'SPEC CONFLICT: the spec says "a whole percentage".';
  const { run } = project({ cards: [textCard('a')], script: { [cue(1)]: { ...writes('a'), say } } });

  const result = await run();

  expect(result).toMatchObject({ exitCode: 1, pending: [], questions: [{ kind: 'spec-conflict' }] });
  expect(messageOf(result, 'TASK_QUESTION')).toContain('"a whole percentage"');
});

const LIST = 'one\ntwo\nthree\nfour\nfive\n';
const editing = (name: string, from: string, waitFor: string) => ({
  ...writes(name),
  waitFor,
  shell: `sed 's/${from}/${from} ${name}/' list.txt > new && mv new list.txt`,
});

it('merges parallel edits to different lines of one file', async () => {
  const { repo, run } = project({
    files: { 'list.txt': LIST },
    cards: [textCard('a'), textCard('b')],
    script: { [cue(1)]: editing('a', 'one', cue(2)), [cue(2)]: editing('b', 'five', cue(1)) },
  });

  expect((await run()).ok).toBe(true);
  expect(repo.read('list.txt')).toBe('one a\ntwo\nthree\nfour\nfive b\n');
});

it('stops the later of two tasks that conflict, and redoes it on top of the other', async () => {
  const { repo, agent, run } = project({
    files: { 'list.txt': LIST },
    cards: [textCard('a'), textCard('b'), textCard('c', [1, 2])],
    script: { [cue(1)]: editing('a', 'two', cue(2)), [cue(2)]: editing('b', 'two', cue(1)), [cue(3)]: writes('c') },
  });

  const result = await run();
  expect(statuses(result).sort()).toEqual(['merge-conflict', 'paused', 'verified']);
  expect(messageOf(result, 'TASK_CONFLICT')).toMatch(/list\.txt conflict with those of task [12]/);
  expect(repo.read('list.txt')).toBe(LIST);

  expect((await run()).ok).toBe(true);
  expect(repo.read('list.txt')).toMatch(/^two (?:a b|b a)$/m);
  expect(agent.calls()).toHaveLength(4);
});

it('reports a task with no command as unverified', async () => {
  const card = { title: 'Write a', files: ['a.txt'], manual: 'It reads well' };
  const result = await project({ cards: [card], script: { [cue(1)]: writes('a') } }).run();

  expect(result).toMatchObject({ ok: true, tasks: [{ status: 'unverified' }], forHuman: [{ source: 'task 1' }] });
  expect(codesOf(result)).toEqual(['TASK_UNVERIFIED']);
});

it('starts no more tasks once the agent is unavailable', async () => {
  const { run } = project({ cards: CARDS, script: {}, config: { parallelism: 1 } });

  const result = await run('--agent-command', 'no-such-agent-program');

  expect(statuses(result)).toEqual(['failed', 'paused', 'paused']);
  expect(messageOf(result, 'AGENT_UNAVAILABLE')).toMatch(/no-such-agent-program.*Correct agent\.command/);
});

it('starts nothing for a dry run, a cycle, a missing plan, no agent or wrong usage', async () => {
  const { repo, agent, env, run } = project({ cards: CARDS, script: {} });
  const before = repo.contents();

  expect(await run('--dry-run')).toMatchObject({ exitCode: 0, changes: [], waves: [[1, 3], [2]] });
  expect(codesOf(await run('--agent', 'none'))).toEqual(['AGENT_UNAVAILABLE']);
  expect((await run('--answer', '9=Yes')).exitCode).toBe(2);
  expect((await repo.cli(['run', 'nowhere.md'], { env })).stdout).toContain('There is no such plan.');
  expect((await repo.cli(['run', '../PLAN.md'], { env })).stdout).toContain('leads outside the repository');
  expect(repo.contents()).toEqual(before);

  repo.write({ [PLAN]: repo.read(PLAN).replace('**Depends on:** none', '**Depends on:** Task #2') });
  expect((await run()).exitCode).toBe(1);
  expect(agent.calls()).toEqual([]);
});
