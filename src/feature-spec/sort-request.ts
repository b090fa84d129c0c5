import { parseMarkdown } from '../markdown/blocks.ts';
import { SourceText } from '../text/source-text.ts';
import { saysNothing } from './criteria.ts';
import { isHeading, type Part } from './parts.ts';
import { headingEnd, readSpec } from './read-spec.ts';
import { ANCHORS, type Answer } from './request.ts';
import { namesGoalsToo, type Topic, titleOf } from './topics.ts';

/** A stretch of the request, in its author's words. */
export interface Passage {
  topic?: Topic;
  title?: string;
  /** Markdown, whose own headings start at the fourth level. */
  text: string;
}

const MOVABLE: readonly (Topic | undefined)[] = [
  'goals',
  'non-goals',
  'verification',
  'boundaries',
  'constraints',
  'tasks',
  'questions',
];
const CHECKBOX = /^\s*[-*+] \[[ xX]\] /;
const LEFT_BLANK = /^_No response_$/;

/** Cuts a request and the answers to our questions into passages by topic. Every line ends up in one. */
export function sortRequest(body: string, answers: readonly Answer[]): Passage[] {
  const { source, topics } = readSpec('', closed(body));
  const title = titleOf(topics.root);
  const isTop = ({ parent }: Part): boolean => parent === topics.root || parent === title;
  const preamble = {
    topic: 'problem' as Topic | undefined,
    title: undefined as string | undefined,
    lines: [] as string[],
  };
  const checklist = { ...preamble, topic: 'tasks' as const, lines: [] as string[] };
  const passages = [preamble, checklist];
  const owners = source.lines.map(() => preamble);
  const written: (string | undefined)[] = source.lines.map(({ text }) => text);
  for (const part of topics.parts) {
    const topic = namesGoalsToo(part) ? 'goals' : topics.of(part);
    const isMoved =
      MOVABLE.includes(topic) &&
      part.label !== undefined &&
      (topics.of(part.parent) !== topic || (part.parent !== undefined && namesGoalsToo(part.parent)));
    const opens = part !== title && (isMoved || (isTop(part) && (isHeading(part) || topic !== undefined)));
    if (opens) {
      const passage = { topic, title: isHeading(part) ? part.label : undefined, lines: [] };
      passages.push(passage);
      owners.fill(passage, part.line - 1, part.end);
    } else if (isTop(part) && CHECKBOX.test(source.at(part.line))) owners.fill(checklist, part.line - 1, part.end);
    if (part.kind === 'section') {
      written.fill(undefined, part.line - 1, headingEnd(source, part));
      if (!opens) written[part.line - 1] = part === title ? `**${part.text}**` : `#### ${part.raw}`;
    } else if (opens)
      written[part.line - 1] = isHeading(part) ? undefined : source.at(part.line).replace(/^[^:]*:[*_]*\s*/, '');
  }
  for (const [index, line] of written.entries()) if (line !== undefined) owners[index]?.lines.push(line);
  return [
    ...passages.map(({ lines, ...passage }) => ({
      ...passage,
      text: lines
        .join('\n')
        .replace(/^\s*\n/, '')
        .trimEnd(),
    })),
    ...answers.map(passageOf),
  ].filter(({ text }) => !LEFT_BLANK.test(text) && (text.length > 40 || !saysNothing(text)));
}

function passageOf({ question, answer }: Answer): Passage {
  const topic = (Object.keys(ANCHORS) as (keyof typeof ANCHORS)[]).find((anchor) => ANCHORS[anchor] === question);
  const text = answer.replace(/\s+/g, ' ').trim();
  if (!topic) return { title: 'Clarifications', text: `- ${question.replace(/\s+/g, ' ')} ${text}` };
  return { topic, text: topic === 'problem' ? closed(text) : `- ${text}` };
}

/** A fence or comment left open would hide every section after it. */
export function closed(markdown: string): string {
  const source = SourceText.from(markdown);
  const { unclosedAt } = parseMarkdown(source);
  if (!unclosedAt) return markdown;
  return closed(source.splice([source.rewrite(unclosedAt, `\\${source.at(unclosedAt).trimStart()}`)]).toString());
}
