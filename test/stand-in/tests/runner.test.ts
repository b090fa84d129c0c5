import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { type RunOptions, runAction } from '../index.ts';
import { actionErrors, workflowErrors } from '../workflow-parser.ts';
import { setUp } from './fixture.ts';

const MANIFEST = `
name: Tiny
description: A tiny action
inputs:
  token: { description: Token, default: "\${{ github.token }}" }
  dry-run: { description: Dry run, default: "false" }
outputs:
  result: { description: Result }
runs: { using: node24, main: main.mjs }
`;

const PRELUDE = `
  import { appendFileSync as append, readdirSync } from 'node:fs';
  const { env } = process;
  const get = (path) =>
    fetch(env.GITHUB_API_URL + '/repos/acme/shop' + path, { headers: { authorization: 'token ' + env.INPUT_TOKEN } });
`;

async function setUpAction(script: string) {
  const { github, repo } = await setUp();
  const actionDirectory = mkdtempSync(join(tmpdir(), 'tiny-action-'));
  onTestFinished(() => rmSync(actionDirectory, { recursive: true }));
  writeFileSync(join(actionDirectory, 'action.yml'), MANIFEST);
  writeFileSync(join(actionDirectory, 'main.mjs'), PRELUDE + script);
  const pull = repo.openPullRequest({ branch: 'topic', files: { a: '' } });
  const run = (options?: Partial<RunOptions>) =>
    runAction(github, { event: pull.event(), token: repo.token(), actionDirectory, ...options });
  return { github, repo, pull, run };
}

test('an action runs on Node 24, in an empty folder, with only what a runner sets', async () => {
  const { repo, pull, run } = await setUpAction(`
    const { parents } = await (await get('/git/commits/' + env.GITHUB_SHA)).json();
    const seen = [process.version.split('.')[0], readdirSync('.').length, 'VITEST' in env, env['INPUT_DRY-RUN']];
    append(env.GITHUB_OUTPUT, 'result<<END\\n' + parents.map(({ sha }) => sha).join('\\n') + '\\nEND\\n');
    append(env.GITHUB_STEP_SUMMARY, seen.join());
    console.log('::warning file=a%2Cb.md,line=3,title=A%3A B::one%0Atwo::three');
    process.exitCode = 1;
  `);
  expect(await run()).toMatchObject({
    exitCode: 1,
    summary: 'v24,0,false,false',
    outputs: { result: `${repo.head('main')}\n${pull.head()}` },
    annotations: [{ level: 'warning', file: 'a,b.md', line: 3, title: 'A: B', message: 'one\ntwo::three' }],
  });
});

test.each([
  ['over 1 MiB', `append(env.GITHUB_STEP_SUMMARY, 'é'.repeat(600_000))`],
  ['11 error annotations', `console.log('::error::no\\n'.repeat(11))`],
  ['over 4096 characters', `console.log('::notice::' + 'x'.repeat(4097))`],
  ['does not declare the output other', `append(env.GITHUB_OUTPUT, 'other=1\\n')`],
])('a run is refused with "%s"', async (problem, script) => {
  const { run } = await setUpAction(script);
  await expect(run()).rejects.toThrow(problem);
});

test('a cancelled run stops where it is', async () => {
  const { github, run } = await setUpAction(`await get(''); await get('/pulls');`);
  const cancel = new AbortController();
  github.intercept(() => void cancel.abort());
  expect((await run({ signal: cancel.signal })).exitCode).toBeNull();
  expect(github.requests).toHaveLength(1);
});

test("GitHub's parser judges workflows and action manifests", async () => {
  const workflow = (queue: string, job = '') => `
    on: pull_request
    concurrency: { group: one, queue: ${queue} }
    jobs:
      test: { runs-on: ubuntu-latest, steps: [{ run: ls }], ${job} }
  `;
  expect(await workflowErrors(workflow('max'))).toEqual([]);
  expect(await workflowErrors(workflow('lots'))).toEqual([expect.stringContaining('lots')]);
  expect(await workflowErrors(workflow('max', 'needs: absent'))).not.toEqual([]);
  expect(await actionErrors(MANIFEST)).toEqual([]);
  expect(await actionErrors(MANIFEST.replace('node24', 'node99'))).toEqual([expect.stringContaining('node99')]);
});
