import * as z from 'zod';
import { ask } from '../agents/ask.ts';
import { totalCost } from '../agents/cost.ts';
import type { LoadedConfig } from '../config/config.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { truncate } from '../text/phrases.ts';
import { SourceText } from '../text/source-text.ts';
import { assembleSpec, sizeOf, withCitations } from './assemble-spec.ts';
import { checkSpec } from './check-spec.ts';
import { type Citations, findCited } from './cited.ts';
import { type Authoring, closeGaps, specText, type WrittenSpec } from './deepen-spec.ts';
import { chaptersOf, findMissingChapters, SIZES, type Size } from './layout.ts';
import { type FeatureSpec, readSpec } from './read-spec.ts';
import { ANCHORS, type Answer, type Question, type SpecRequest, specPathFor } from './request.ts';
import { type Passage, sortRequest } from './sort-request.ts';
import { templates } from './templates.ts';

export { type Authoring, deepenSpec, type WrittenSpec } from './deepen-spec.ts';
export { type Answer, answerTo, planPathFor, type Question, type SpecRequest, specPathFor } from './request.ts';
export { type RevisedSpec, type Revision, reviseSpec } from './revise-spec.ts';

export interface SpecInput extends Authoring {
  request: SpecRequest;
  /** Every question so far, with its answer. This is all the state there is. */
  answers: readonly Answer[];
  snapshot: Snapshot;
  config: LoadedConfig;
  /** By default, `specPathFor(request)`. */
  specPath?: string;
  /** Whether there is someone to ask. By default only an agent asks, and without one the gaps are open questions. */
  mayAsk?: boolean;
}

export type SpecDraft =
  | { kind: 'question'; question: Question; costUsd?: number }
  | ({ kind: 'spec'; path: string; size: Size } & WrittenSpec);

const MOST_QUESTIONS = 5;
const LONGEST_SPECIFICATION = 12_000;
const MOST_SPECIFICATIONS = 4;

const question = z.object({
  text: z.string().trim().min(1).max(1000),
  options: z.array(z.string().min(1).max(300)).max(6).default([]),
});

/** One step: the next question, or the spec. Throws a `Refusal` if the agent fails. */
export async function draftSpec(input: SpecInput): Promise<SpecDraft> {
  const { request, answers, snapshot, config, agent, specPath: path = specPathFor(request) } = input;
  const mayAsk = (input.mayAsk ?? agent !== undefined) && answers.length < MOST_QUESTIONS;
  const passages = sortRequest(request.body, answers);
  const missing = missingAnchors(passages, answers);
  if (!agent && mayAsk && missing[0]) return { kind: 'question', question: { text: missing[0], options: [] } };
  const citations = await findCited(
    [request.title, request.body, ...answers.map(({ answer }) => answer)].join('\n'),
    snapshot,
    config,
  );
  if (!agent) {
    const text = assembleSpec(request, passages, citations, path);
    const notice = finding(
      'WITHOUT_AGENT',
      topOf(path),
      'There is no agent, so the spec holds only what the request says. What it leaves out is under "Open Questions".',
    );
    return {
      kind: 'spec',
      path,
      size: sizeOf(request, passages),
      text,
      findings: [...checkSpec(readSpec(path, text)), ...unknownIds(citations, path, text), notice],
    };
  }
  const prompt = promptFor(input, citations, mayAsk, missing);
  const { value, costUsd } = await ask(agent, {
    prompt,
    cwd: input.cwd ?? '.',
    signal: input.signal,
    schema: answerSchema(mayAsk, answers),
  });
  if (mayAsk && value.question) return { kind: 'question', question: value.question, costUsd };
  const size = value.size ?? sizeOf(request, passages);
  const check = (spec: FeatureSpec): Finding[] => [...findMissingChapters(spec, size), ...checkSpec(spec)];
  const deepened = await closeGaps(readSpec(path, value.spec ?? ''), check, input, 'keep');
  const text = withCitations(deepened.text, citations, path);
  return {
    kind: 'spec',
    path,
    size,
    text,
    findings: [...deepened.findings, ...unknownIds(citations, path, text)],
    costUsd: totalCost(costUsd, deepened.costUsd),
  };
}

/** The questions for what is neither known nor asked yet: the problem, the boundary, and a non-goal or constraint. */
export function missingAnchors(passages: readonly Passage[], answers: readonly Answer[]): string[] {
  const has = (topic: keyof typeof ANCHORS): boolean =>
    passages.some((passage) => passage.topic === topic) || answers.some((answer) => answer.question === ANCHORS[topic]);
  return (['problem', 'boundaries', 'non-goals'] as const)
    .filter((topic) => !has(topic) && !(topic === 'non-goals' && has('constraints')))
    .map((topic) => ANCHORS[topic]);
}

function answerSchema(
  mayAsk: boolean,
  answers: readonly Answer[],
): z.ZodType<{ question?: Question | null; size?: Size | null; spec?: string | null }> {
  if (!mayAsk) return z.object({ size: z.enum(SIZES), spec: specText });
  return z
    .object({ question: question.nullish(), size: z.enum(SIZES).nullish(), spec: specText.nullish() })
    .refine((answer) => !answer.question !== !answer.spec, 'give either a question or the spec')
    .refine(
      (answer) => !answers.some((earlier) => earlier.question === answer.question?.text),
      'that question was answered already',
    );
}

function promptFor(
  { request, answers }: SpecInput,
  { requirements }: Citations,
  mayAsk: boolean,
  missing: readonly string[],
): string {
  const specifications = new Map(
    requirements.flatMap(({ specification }) => (specification ? [[specification.path, specification.text]] : [])),
  );
  return templates.render('draft.md', {
    request: `${request.title}\n\n${request.body}`,
    answers: answers.map(({ question, answer }) => `Q: ${question}\nA: ${answer}`).join('\n\n'),
    requirements: requirements
      .map(
        ({ id, prdPath, withdrawn, lines }) =>
          `[${id}] (${prdPath}${withdrawn ? ', withdrawn' : ''}) ${lines.join('\n  ')}`,
      )
      .join('\n'),
    specifications: [...specifications]
      .slice(0, MOST_SPECIFICATIONS)
      .map(([path, text]) => ({ path, text: truncate(text, LONGEST_SPECIFICATION) })),
    questionsLeft: mayAsk ? MOST_QUESTIONS - answers.length : 0,
    missing,
    small: chaptersOf('small'),
    system: chaptersOf('system'),
  });
}

function unknownIds({ unknown }: Citations, file: string, text: string): Finding[] {
  return unknown.map((id) => {
    const line = Math.max(SourceText.from(text).lines.findIndex((each) => each.text.includes(id)) + 1, 1);
    return finding('UNKNOWN_ID', { file, line }, `The request cites ${id}, which no requirement has. Correct the ID.`);
  });
}
