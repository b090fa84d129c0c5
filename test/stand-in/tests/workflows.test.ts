import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runWorkflow, type WorkflowRun } from '../index.ts';
import { setUp } from './fixture.ts';

const WORKFLOW = `
name: Copy
run-name: Copy \${{ inputs.what }}
on: { workflow_dispatch: { inputs: { what: { required: true }, from: {} } } }
jobs:
  first:
    permissions: { contents: read, actions: read }
    steps:
      - { if: "inputs.from == ''", uses: actions/checkout@v6, with: { ref: "\${{ inputs.what }}" } }
      - if: inputs.from != ''
        uses: actions/download-artifact@v7
        with: { name: files, run-id: "\${{ inputs.from }}", github-token: "\${{ github.token }}" }
      - { if: always(), uses: actions/upload-artifact@v6, with: { name: files, path: . } }
  second: { needs: first, steps: [{ uses: actions/checkout@v6 }] }
  last: { needs: second, if: always(), steps: [{ run: ls }] }
`;

async function setUpWorkflow() {
  const { github, repo, clientFor } = await setUp({ '.github/workflows/copy.yml': WORKFLOW, a: 'A' });
  const api = clientFor(repo.token({ actions: 'write' }));
  const dispatch = async (inputs: object, file = 'copy.yml') => {
    await api(`POST /actions/workflows/${file}/dispatches`, { ref: 'main', inputs });
    return repo.runs().at(-1) as WorkflowRun;
  };
  return { github, repo, api, dispatch };
}

test('a dispatch needs a workflow on the default branch, and its inputs', async () => {
  const { github, repo, api, dispatch } = await setUpWorkflow();
  await expect(dispatch({}, 'other.yml')).rejects.toMatchObject({ status: 404 });
  await expect(dispatch({})).rejects.toThrow('Required input');
  await expect(dispatch({ what: 'x', extra: 'y' })).rejects.toThrow('Unexpected inputs');
  const run = await dispatch({ what: 'main' });
  await api(`POST /actions/runs/${run.id}/cancel`);
  await expect(api(`POST /actions/runs/${run.id}/cancel`)).rejects.toMatchObject({ status: 409 });
  expect((await api('GET /actions/workflows/copy.yml/runs')).data.workflow_runs).toMatchObject([
    { display_title: 'Copy main', conclusion: 'cancelled' },
  ]);
  expect((await runWorkflow(github, repo, run)).jobs).toMatchObject({
    first: { result: 'cancelled' },
    last: { result: 'success' },
  });
  expect(run.event().payload.inputs).toEqual({ what: 'main' });
});

test('jobs have their own permissions, and artifacts outlive their run', async () => {
  const { github, repo, dispatch } = await setUpWorkflow();
  const seen: string[] = [];
  const betweenJobs = (folder: string) => void seen.push(readFileSync(join(folder, 'a'), 'utf8'));
  const first = await dispatch({ what: 'main' });
  expect(await runWorkflow(github, repo, first, { betweenJobs })).toMatchObject({
    jobs: { first: { result: 'success' }, second: { result: 'failure' }, last: { result: 'success' } },
    event: { payload: { workflow_run: { conclusion: 'failure' } } },
  });
  await runWorkflow(github, repo, await dispatch({ what: 'absent', from: String(first.id) }), { betweenJobs });
  expect(seen).toEqual(['A', 'A']);
});
