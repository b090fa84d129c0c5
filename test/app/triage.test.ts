import { expect, it } from 'vitest';
import { keyOf } from '../../src/app/triage.ts';
import { runTitle } from '../../src/config/workflow-names.ts';

const common = { installation: { id: 1 }, repository: { id: 9, name: 'shop', owner: { login: 'acme' } } };
const ours = { number: 7, labels: [{ name: 'Reqwright:plan' }] };
const said = (body: string, login = 'author') => ({ action: 'created', comment: { body, user: { login } } });

it.each([
  ['issues', { action: 'labeled', issue: ours, label: { name: 'Reqwright:plan' } }],
  ['issues', { action: 'closed', issue: ours }],
  ['issue_comment', { ...said('Good.\r\n/approve'), issue: ours }],
  ['push', { ref: 'refs/heads/reqwright/issue-7' }],
  ['workflow_run', { action: 'completed', workflow_run: { display_title: runTitle(7, 2) } }],
  ['check_suite', { action: 'rerequested', check_suite: { head_sha: 'abc', pull_requests: [{ number: 7 }] } }],
])('%s %j queues under its issue or pull request', (event, payload) => {
  expect(keyOf(event, { ...common, ...payload })).toBe('9#7');
});

it.each([
  ['issues', { action: 'labeled', issue: ours, label: { name: 'reqwright:phase:spec' } }],
  ['issues', { action: 'closed', issue: { number: 7 } }],
  ['issue_comment', { ...said('/approve'), issue: { number: 7 } }],
  ['issue_comment', { ...said('/approve', 'other[bot]'), issue: ours }],
  ['workflow_run', { action: 'completed', workflow_run: { display_title: 'Tests' } }],
  ['pull_request', { action: 'labeled', pull_request: { number: 7 } }],
  ['constructor', {}],
])('%s %j is dropped', (event, payload) => {
  expect(keyOf(event, { ...common, ...payload })).toBeUndefined();
});
