import { stringify } from 'yaml';
import { stateSchema } from '../../src/workflow/state.ts';
import type { Issue, Repository } from '../stand-in/index.ts';
import { type Script, scriptedAgent } from './scripted-agent.ts';
import { CONFIG, shop } from './shop.ts';
import { workspace } from './workspace.ts';

export const SPEC_PATH = 'prd/1-greet-buyers/SPEC.md';
export const PLAN_PATH = 'prd/1-greet-buyers/PLAN.md';
export const BRANCH = 'reqwright/issue-1';

export function spec(greeting = 'Hello') {
  return `# Greet buyers

## Problem
Buyers are not greeted.

## Non-goals
- No translations.

## Boundaries
- Never touch the shop folder.

## Verification
- [ ] The greeting is ${greeting}: \`grep -q ${greeting} greeting.txt\`

## Task Breakdown
1. Write the greeting
2. Write the farewell
`;
}

function card(number: number, title: string, file: string, command: string) {
  const verification = [{ text: 'It says so', command }];
  const dependsOn = number > 1 ? [number - 1] : [];
  return {
    number,
    title,
    objective: `${title}.`,
    input: 'None',
    output: file,
    files: [{ path: file, action: 'create' }],
    instructions: [title],
    verification,
    dependsOn,
    complexity: 'Low',
  };
}

/** An agent that asks one question, revises the greeting, and does two tasks. */
export const SCRIPT: Script = {
  '# Write a feature spec': [
    { answer: { question: { text: 'Formal or casual?', options: ['Formal', 'Casual'] } } },
    { answer: { size: 'small', spec: spec() } },
  ],
  '# Revise a feature spec': {
    answer: {
      classification: 'behavioral',
      touched: ['Verification'],
      compatibility: 'compatible',
      summary: 'It says Welcome.',
      spec: spec('Welcome'),
    },
  },
  '# Plan the tasks': {
    answer: {
      tasks: [
        card(1, 'Write the greeting', 'greeting.txt', 'grep -q Welcome greeting.txt'),
        card(2, 'Write the farewell', 'farewell.txt', 'grep -q Bye farewell.txt'),
      ],
    },
  },
  '# Task 1': { write: { 'greeting.txt': 'Welcome\n' } },
  '# Task 2': { write: { 'farewell.txt': 'Bye\n' } },
};

/** The shop with the workflows that `init` writes, and an agent if there is a script. */
export async function shopWithWorkflows(script?: Script, settings: object = {}) {
  const agent = script && scriptedAgent(script);
  const config = stringify({ llmdoc: false, ...(agent && { agent: { command: agent.command } }), ...settings });
  const project = workspace({ ...shop(), [CONFIG]: config });
  const { changes } = await project.run('init');
  return {
    agent,
    files: {
      ...shop(),
      [CONFIG]: config,
      ...Object.fromEntries(changes.map(({ path }) => [path, project.read(path)])),
    },
  };
}

export function stateOf(repo: Repository, number = 1) {
  const text = repo.branches().includes('reqwright/state')
    ? repo.read('reqwright/state', `issues/${number}.json`)
    : undefined;
  return text ? stateSchema.parse(JSON.parse(text)) : undefined;
}

/** Our comments with a marker that starts so. */
export function commentsOn(issue: Issue, marker: string) {
  return issue
    .comments()
    .filter(({ body, user }) => user.type === 'Bot' && body.startsWith(`<!-- reqwright:${marker}`));
}

export const lastReply = (issue: Issue) => commentsOn(issue, 'reply').at(-1)?.body;
