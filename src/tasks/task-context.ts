import { keywordsOf, shareOf } from '../feature-spec/keywords.ts';
import { type FeatureSpec, openingOf, type SpecSection } from '../feature-spec/read-spec.ts';
import type { Topic } from '../feature-spec/topics.ts';
import { truncate } from '../text/phrases.ts';
import { filesIn } from './read-task.ts';
import type { Task, TaskContext } from './task.ts';

const MOST_GUESSED = 3;
const LEAST_SHARE = 0.25;
const LONGEST_SECTION = 8000;
const MOST_BOUNDARIES = 12;
const SECTION_NUMBER = /(?:§|\bsections? )\s*(\d+(?:\.\d+)*)/gi;
const HARD_RULE = /🚫|⚠|\b(?:never|must not|do not|ask first)\b/i;
/** These come as boundaries, or are about other tasks. */
const LEFT_OUT: readonly (Topic | undefined)[] = [
  'tasks',
  'verification',
  'boundaries',
  'constraints',
  'non-goals',
  'questions',
];

/** The sections that the card cites, or else those closest to it in words; its files; and the boundaries that bear on it. */
export function contextFor(task: Task, spec: FeatureSpec | undefined): TaskContext {
  const words = keywordsOf([task.title, task.objective, ...task.instructions].join(' '));
  const cited = citedSections(task, spec?.sections ?? []);
  const sections = [...introductionOf(spec), ...(cited.length > 0 ? cited : closestSections(words, spec))];
  const mentioned = [task.input, ...task.instructions].flatMap((text) => text.match(/`[^`]+`/g) ?? []).flatMap(filesIn);
  const relevance = (rule: string): number => Number(HARD_RULE.test(rule)) + shareOf(keywordsOf(rule), words);
  const rules = spec?.boundaries ?? [];
  const kept = rules.toSorted((a, b) => relevance(b) - relevance(a)).slice(0, MOST_BOUNDARIES);
  return {
    sections: sections.map(({ title, text }) => ({ title, text: truncate(text, LONGEST_SECTION) })),
    files: [
      ...new Set(
        [...task.files, ...mentioned.filter(({ path }) => /^[^/].*\/.*\.\w+$/.test(path))].map(({ path }) => path),
      ),
    ],
    boundaries: rules.filter((rule) => kept.includes(rule) || HARD_RULE.test(rule)),
  };
}

/** A text with no problem statement, such as an issue's body, says what it is about before its first heading. */
function introductionOf(spec: FeatureSpec | undefined): TaskContext['sections'] {
  if (!spec || spec.sections.some(({ topic }) => topic === 'problem')) return [];
  const text = openingOf(spec).replace(/^# .*/, '').trim();
  return text === '' ? [] : [{ title: 'Introduction', text }];
}

function citedSections({ source }: Task, sections: readonly SpecSection[]): SpecSection[] {
  const numbers = [...source.matchAll(SECTION_NUMBER)].map(([, number]) => number);
  const references = (source.match(/(?:\breference|\bsee\b|\bspec\b|§).*/gi) ?? []).join('\n').toLowerCase();
  const cited = sections.filter(
    ({ number, title }) =>
      (number && numbers.includes(number)) || (title.length > 3 && references.includes(title.toLowerCase())),
  );
  return cited.filter(({ part }) => !cited.some((outer) => outer.part.line < part.line && part.end <= outer.part.end));
}

function closestSections(words: ReadonlySet<string>, spec: FeatureSpec | undefined): TaskContext['sections'] {
  return (spec?.sections ?? [])
    .filter(({ topic, ownText }) => ownText !== '' && !LEFT_OUT.includes(topic))
    .map(({ title, ownText }) => ({ title, text: ownText, share: shareOf(words, keywordsOf(`${title} ${ownText}`)) }))
    .sort((a, b) => b.share - a.share)
    .filter(({ share }, rank) => rank < MOST_GUESSED && share >= (rank === 0 ? Number.MIN_VALUE : LEAST_SHARE));
}
