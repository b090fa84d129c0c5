import { createInterface } from 'node:readline/promises';
import { InvalidArgumentError } from 'commander';
import { totalCost } from '../agents/cost.ts';
import { conclude } from '../commands/command.ts';
import type { Invocation } from '../commands/table.ts';
import { environmentTable, inspectEnvironment } from '../environment/inspect-environment.ts';
import { checkSpec } from '../feature-spec/check-spec.ts';
import { readSpec } from '../feature-spec/read-spec.ts';
import { ANCHORS } from '../feature-spec/request.ts';
import { sortRequest } from '../feature-spec/sort-request.ts';
import {
  type Answer,
  answerTo,
  deepenSpec,
  draftSpec,
  missingAnchors,
  type Question,
  reviseSpec,
  type SpecRequest,
  specPathFor,
} from '../feature-spec/write-spec.ts';
import { plainText } from '../markdown/inline.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import { listOf, quoted, truncate } from '../text/phrases.ts';
import { type AgentOptions, agentFrom } from './agent-options.ts';
import { type Host, rootOf } from './execute.ts';
import type { NewSpecOptions } from './spec-command.ts';
import { changesTo, openDocument, refuseToReplace, requireDocument } from './spec-command-files.ts';
import { printable } from './terminal-style.ts';

export const NO_SPEC = 'Check its path, or write a spec with "reqwright spec new".';

export function newSpec(host: Host, words: string, options: NewSpecOptions): Invocation {
  if (words.trim() === '' && !options.from && !options.title?.trim())
    throw new InvalidArgumentError('Give the request as an argument, or with --from.');
  return async (context) => {
    const { snapshot, config } = context;
    const cwd = rootOf(host, options);
    const file = options.from && (await requireDocument(snapshot, cwd, options.from, 'Check the path after --from.'));
    const request = requestOf([file ? file.source.toString() : '', words].filter(Boolean).join('\n\n'), options);
    const target = await openDocument(snapshot, cwd, options.out ?? specPathFor(request));
    if (!options.force)
      refuseToReplace(
        target,
        'Change it with "reqwright spec revise", write elsewhere with --out, or replace it with --force.',
      );
    const agent = await agentFrom(host, options, config);
    const isInteractive = host.isTerminal && process.stdin.isTTY === true && !options.json;
    const answers = answersIn(options, request, agent !== undefined);
    const mayAsk = options.questions && (isInteractive || agent !== undefined);
    let costUsd: number | undefined;
    for (;;) {
      const draft = await draftSpec({ request, answers, snapshot, config, agent, cwd, specPath: target.path, mayAsk });
      costUsd = totalCost(costUsd, draft.costUsd);
      if (draft.kind === 'spec')
        return conclude(context, {
          findings: draft.findings,
          changes: changesTo(target, draft.text),
          details: { size: draft.size, costUsd },
          tables: [environmentTable(await inspectEnvironment({ root: cwd, config, env: host.env, agent }))],
        });
      const { question } = draft;
      if (!isInteractive) {
        const choices = question.options.length > 0 ? ` Options: ${listOf(question.options.map(quoted))}.` : '';
        const message = `${question.text}${choices} Run the command again with one more --answer, in full words, or with --no-questions.`;
        return conclude(context, {
          findings: [finding('QUESTION_PENDING', topOf(target.path), message)],
          changes: [],
          details: { question, costUsd },
        });
      }
      answers.push(answerTo(question, await askInTerminal(host, question, target.path)));
    }
  };
}

export function revise(host: Host, file: string, feedback: string, options: AgentOptions): Invocation {
  return async (context) => {
    const cwd = rootOf(host, options);
    const document = await requireDocument(context.snapshot, cwd, file, NO_SPEC);
    const agent = await agentFrom(host, options, context.config);
    const { text, findings, revision, costUsd } = await reviseSpec({
      spec: document.source.toString(),
      specPath: document.path,
      feedback,
      agent,
      cwd,
    });
    const table = {
      title: 'Revision',
      head: ['Change', 'Compatibility', 'Sections'],
      rows: [[revision.classification, revision.compatibility, listOf(revision.touched)]],
    };
    return conclude(context, {
      findings,
      changes: changesTo(document, text),
      details: { revision, costUsd },
      tables: [table],
    });
  };
}

export function deepen(host: Host, file: string, options: AgentOptions): Invocation {
  return async (context) => {
    const cwd = rootOf(host, options);
    const document = await requireDocument(context.snapshot, cwd, file, NO_SPEC);
    const agent = await agentFrom(host, options, context.config);
    const { text, findings, costUsd } = await deepenSpec({
      spec: document.source.toString(),
      specPath: document.path,
      agent,
      cwd,
    });
    return conclude(context, { findings, changes: changesTo(document, text), details: { costUsd } });
  };
}

export function check(host: Host, file: string, options: AgentOptions): Invocation {
  return async (context) => {
    const { path, source } = await requireDocument(context.snapshot, rootOf(host, options), file, NO_SPEC);
    return conclude(context, { findings: checkSpec(readSpec(path, source.toString())), changes: [], details: {} });
  };
}

function requestOf(text: string, { title, issue }: NewSpecOptions): SpecRequest {
  const heading = readSpec('', text).title;
  const opening = text.split(/\r?\n/).find((line) => /^\s*[^#\s]/.test(line)) ?? '';
  const name = title ?? (heading || truncate(plainText(opening).split(/[.!?](?:\s|$)/)[0] ?? '', 80));
  const isRepeated = heading !== '' && title === undefined;
  return { title: name || 'Feature', body: isRepeated ? text.replace(/^\s*# .*/, '') : text, issue };
}

/** Our own questions come in a known order. An agent's are not kept between runs, so only their answers are sent. */
function answersIn(options: NewSpecOptions, { body }: SpecRequest, hasAgent: boolean): Answer[] {
  const given = [
    [ANCHORS.problem, options.problem],
    [ANCHORS.boundaries, options.boundary],
    [ANCHORS['non-goals'], options.nonGoal],
    [ANCHORS.constraints, options.constraint],
  ] as const;
  const named = given.flatMap(([question, texts = []]) => texts.map((answer) => ({ question, answer })));
  const pending = hasAgent ? [] : missingAnchors(sortRequest(body, named), named);
  return [
    ...named,
    ...(options.answer ?? []).map((answer, index) => ({ question: pending[index] ?? `Answer ${index + 1}:`, answer })),
  ];
}

async function askInTerminal(host: Host, { text, options }: Question, path: string): Promise<string> {
  host.printError(
    `\n${[text, ...options.map((option, index) => `  ${index + 1}. ${option}`)].map(printable).join('\n')}\n`,
  );
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return await terminal.question('(Enter leaves it open) > ');
  } catch {
    throw new Refusal(
      finding(
        'QUESTION_PENDING',
        topOf(path),
        'The question was not answered. Run the command again, or add --no-questions.',
      ),
    );
  } finally {
    terminal.close();
  }
}
