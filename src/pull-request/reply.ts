import { COMMANDS } from '../commands/table.ts';
import { type Comment, MAX_COMMENT_LENGTH } from '../github/comments.ts';
import { isError } from '../plan/finding.ts';
import { findingsAfter } from '../plan/plan.ts';
import { countFindings } from '../report/verdict.ts';
import { listOf, truncate } from '../text/phrases.ts';
import { commitOf, type Execution } from './carry-out.ts';
import { type CommentCommand, usageOf } from './comment-commands.ts';
import type { Session } from './session.ts';
import { templates } from './templates.ts';
import { type Allowance, deliveryView, findingsView, fitWithin, tablesView } from './views.ts';

export type RefusalReason = 'permission' | 'edited' | 'closed' | 'too-many';

export type Answer =
  | { command: Extract<CommentCommand, { kind: 'run' }>; execution: Execution }
  | { command: Extract<CommentCommand, { kind: 'run' }>; failure: string }
  | { command: Exclude<CommentCommand, { kind: 'run' }>; applications: string[] };

export function renderRefusal({ author, url }: Comment, reason: RefusalReason, mostCommands: number): string {
  return templates.render('refusal.md', { author: author.login, url, reason, mostCommands });
}

export function renderReply({ repositoryUrl }: Session, { author, url }: Comment, answers: readonly Answer[]): string {
  const commands = COMMANDS.map((definition) => ({
    usage: usageOf(definition),
    summary: definition.summary.replace(/^./, (first) => first.toUpperCase()),
  }));
  return fitWithin(MAX_COMMENT_LENGTH, (allowance) =>
    templates.render('reply.md', {
      author: author.login,
      url,
      commands,
      answers: answers.map((answer) => answerView(answer, repositoryUrl, allowance)),
    }),
  );
}

function answerView(answer: Answer, repositoryUrl: string, allowance: Allowance): object {
  const { command } = answer;
  const common = { kind: command.kind, written: truncate(command.written, 200) };
  if ('failure' in answer) return { ...common, icon: '❌', failure: truncate(answer.failure, 500) };
  if (!('execution' in answer)) {
    const applications = truncate(listOf(answer.applications, 50), 2000);
    if (command.kind !== 'misused') return { ...common, icon: 'ℹ️', applications };
    return {
      ...common,
      icon: '❌',
      applications,
      problem: truncate(command.problem, 500),
      usage: usageOf(command.definition),
    };
  }
  const { execution } = answer;
  const { result, delivery, start } = execution;
  const commit = commitOf(execution);
  const findings = (commit ? findingsAfter(result) : result.findings).filter(({ code }) => code !== 'COMMIT_BLOCKED');
  const namesNothing = findings.some(({ code }) => code === 'UNKNOWN_APPLICATION' || code === 'UNKNOWN_MODULE');
  return {
    ...common,
    icon: result.ok ? '✅' : '❌',
    ok: result.ok,
    counts: countFindings(result.findings),
    unchanged: answer.command.definition.writes && delivery.kind === 'none',
    refused: findings.some(isError),
    usage: namesNothing && usageOf(answer.command.definition),
    findings: findingsView(findings, `${repositoryUrl}/blob/${commit?.sha ?? start}`, {
      ...allowance,
      rows: Math.min(allowance.rows, 20),
    }),
    tables: tablesView(result.tables ?? [], allowance),
    delivery: deliveryView(commit, execution, repositoryUrl, allowance),
  };
}
