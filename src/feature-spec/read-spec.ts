import { SourceText } from '../text/source-text.ts';
import { criteriaBelow, criteriaOf, saysNothing } from './criteria.ts';
import type { Criterion } from './criterion.ts';
import { ancestorsOf, isGroup, type Part, readParts } from './parts.ts';
import { namesGoalsToo, type Topic, Topics, titleOf } from './topics.ts';

export interface SpecSection {
  /** Without its number. */
  title: string;
  number?: string;
  topic?: Topic;
  /** Its Markdown below the heading, subsections included. */
  text: string;
  /** The same, up to the first subsection. */
  ownText: string;
  /** 0 for a main section. */
  level: number;
  part: Part;
}

export interface FeatureSpec {
  path: string;
  title: string;
  source: SourceText;
  sections: SpecSection[];
  criteria: Criterion[];
  /** Boundaries, constraints and non-goals, each able to stand alone in a prompt. */
  boundaries: string[];
  nonGoals: Part[];
  topics: Topics;
}

const EXCLUDES = /\b(?:not|no|never|non[\s-]?goals?|out of scope|exclud\w+)\b|n['’]t\b/i;
const STATED_NON_GOAL =
  /\b(?:is|are|remains?|stays?) (?:explicitly |all )?(?:out of scope|(?:a )?non[\s-]?goals?|not (?:a goal|in scope))\b/i;

/** Reads any Markdown as a spec. What it lacks comes back empty. */
export function readSpec(path: string, text: string): FeatureSpec {
  const source = SourceText.from(text.replace(/^\ufeff/, ''));
  const topics = new Topics(readParts(text));
  const title = titleOf(topics.root);
  const nonGoals = nonGoalsOf(topics);
  const limits = statementsOn(topics, 'boundaries', 'constraints').map((part) => {
    const group = part.parent && topics.of(part.parent.parent) === topics.of(part) ? part.parent.label : undefined;
    return group ? `${group}: ${part.raw}` : part.raw;
  });
  return {
    path,
    title: title?.text.replace(/^(?:feature )?spec(?:ification)?\s*[:\p{Pd}]\s+/iu, '') ?? '',
    source,
    sections: topics.parts
      .filter((part) => part.kind === 'section' && part !== title)
      .map((part) => ({
        title: part.label ?? '',
        number: part.number,
        topic: topics.of(part),
        text: linesOf(source, headingEnd(source, part) + 1, part.end),
        ownText: linesOf(source, headingEnd(source, part) + 1, ownEnd(part)),
        level: ancestorsOf(part).filter((above) => above.parent && above !== title).length,
        part,
      })),
    criteria: topics.homes('verification').flatMap((home) => (isGroup(home) ? criteriaBelow(home) : criteriaOf(home))),
    boundaries: [...new Set([...limits, ...nonGoals.map(({ raw, label }) => (label ? raw : `Non-goal: ${raw}`))])],
    nonGoals,
    topics,
  };
}

/** The bullets, rows and paragraphs that say something on a topic. */
function statementsOn(topics: Topics, ...wanted: Topic[]): Part[] {
  return topics
    .within(...wanted)
    .filter((part) => !isGroup(part) && part.kind !== 'code' && !saysNothing(part.text.replace(`${part.label}: `, '')));
}

/** All that stands above the first section. */
export function openingOf({ source, sections }: FeatureSpec): string {
  return linesOf(source, 1, (sections[0]?.part.line ?? source.length + 1) - 1);
}

export function linesOf(source: SourceText, first: number, last: number): string {
  const lines = source.range(first, last).map(({ text }) => text);
  return lines
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
}

/** The last line of a section's heading, which may be underlined. */
export function headingEnd(source: SourceText, { line }: Part): number {
  return source.at(line).trimStart().startsWith('#') ? line : line + 1;
}

function ownEnd({ children, end }: Part): number {
  return (children.find(({ kind }) => kind === 'section')?.line ?? end + 1) - 1;
}

function nonGoalsOf(topics: Topics): Part[] {
  const listed = statementsOn(topics, 'non-goals').filter((part) => {
    const home = [part, ...ancestorsOf(part)].find(({ label = '' }) => /goals?\b|scope/i.test(label));
    return (
      !home || !namesGoalsToo(home) || EXCLUDES.test(`${part.text} ${part.cells?.map(({ heading }) => heading) ?? ''}`)
    );
  });
  const inProse = topics.parts.filter(
    ({ text, cells }) =>
      STATED_NON_GOAL.test(text) || cells?.some(({ heading }) => /non-?goal|out of scope/.test(heading)),
  );
  return [...new Set([...listed, ...inProse])];
}
