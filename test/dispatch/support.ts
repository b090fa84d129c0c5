import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { type Script, scriptedAgent } from '../support/scripted-agent.ts';
import { type Files, workspace } from '../support/workspace.ts';

export interface Card {
  title: string;
  files: string[];
  command?: string;
  manual?: string;
  after?: number[];
  instruction?: string;
}

export const PLAN = 'prd/PLAN.md';

export const cue = (task: number) => `# Task ${task}:`;

export function planOf(cards: Card[]) {
  const card = ({ title, files, command, manual, after = [], instruction = 'Keep it small.' }: Card, index: number) =>
    [
      `### Task ${index + 1}: ${title}\n`,
      `**Objective:** ${title}, as the spec describes.`,
      '**Affected files:**',
      ...files.map((file) => `- \`${file}\` — create`),
      `\n**Agent instructions:**\n- ${instruction}\n`,
      '**Verification:**',
      ...(command ? [`- [ ] \`${command}\``] : []),
      ...(manual ? [`- [ ] ${manual}`] : []),
      `\n**Depends on:** ${after.map((number) => `Task #${number}`).join(', ') || 'none'}`,
      '**Complexity:** Low\n',
    ].join('\n');
  return `# Plan: Basket totals\n\nSpec: [SPEC.md](SPEC.md)\n\n${cards.map(card).join('\n')}`;
}

export function specOf(criteria: string[] = []) {
  return `# Basket totals

## Discounts

A coupon takes a whole percentage off.

## Shipping

Shipping is free from 50 euros.

## Boundaries

- Never use floating point for money.

## Verification

${criteria.map((criterion) => `- [ ] ${criterion}`).join('\n')}
`;
}

/** A card for a task that writes `<name>.txt`, which must say "ok". */
export const textCard = (name: string, after: number[] = []): Card => ({
  title: `Write ${name}`,
  files: [`${name}.txt`],
  command: `grep -q ok ${name}.txt`,
  after,
});

export const writes = (name: string, content = 'ok\n') => ({ write: { [`${name}.txt`]: content } });

interface Setup {
  cards: Card[];
  script: Script;
  criteria?: string[];
  files?: Files;
  config?: { agent?: object; [setting: string]: unknown };
  env?: Record<string, string>;
}

/** A git repository with one commit, an uncommitted spec and plan, and a scripted agent. */
export function project({ cards, script, criteria, files = {}, config = {}, env: extra = {} }: Setup) {
  const agent = scriptedAgent(script);
  const outside = workspace({ 'home/': '', 'tmp/': '' });
  const env = { PATH: process.env.PATH, HOME: outside.path('home'), TMPDIR: outside.path('tmp'), ...extra };
  const settings = { llmdoc: false, ...config, agent: { command: agent.command, ...config.agent } };
  const repo = workspace({ 'README.md': '# Shop\n', '.github/reqwright.yml': JSON.stringify(settings), ...files });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: repo.root,
      env,
    }).toString();
  git('init', '-q', '-b', 'main');
  git('add', '.');
  git('commit', '-qm', 'Start');
  repo.write({ [PLAN]: planOf(cards), 'prd/SPEC.md': specOf(criteria) });
  const run = async (...words: string[]) => {
    const { exitCode, stdout, stderr } = await repo.cli(['run', PLAN, '--json', ...words], { env });
    return { exitCode, stderr, ...JSON.parse(stdout) };
  };
  return {
    repo,
    agent,
    env,
    git,
    run,
    outside,
    leftovers: () => readdirSync(outside.path('tmp')).filter((name) => name.startsWith('reqwright')),
  };
}

export const statuses = ({ tasks }) => tasks.map(({ status }) => status);
export const paths = ({ changes }) => changes.map(({ path }) => path);
export const messageOf = ({ findings }, code: string) => findings.find((each) => each.code === code)?.message;
