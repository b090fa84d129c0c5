import { type Finding, finding, topOf } from '../plan/finding.ts';
import { quoted } from '../text/phrases.ts';
import type { FeatureSpec } from './read-spec.ts';
import { type Topic, topicOfTitle } from './topics.ts';

export const SIZES = ['small', 'system'] as const;
export type Size = (typeof SIZES)[number];

export interface Chapter {
  title: string;
  /** What belongs in it. */
  topics: Topic[];
  /** Other titles that it goes by. */
  titled?: RegExp;
  /** Its title in a small spec, which has only the chapters with one. */
  small?: string;
}

const CHAPTERS: readonly Chapter[] = [
  { title: 'Problem Statement', topics: ['problem'], small: 'Problem Statement' },
  { title: 'Goals and Non-Goals', topics: ['goals', 'non-goals'], small: 'Goals and Non-Goals' },
  { title: 'System Overview', topics: [], titled: /overview|architecture|components/i },
  { title: 'Core Domain Model', topics: ['entities'] },
  { title: 'Contract Specification', topics: ['contract'], titled: /contract|repository spec/i },
  { title: 'Configuration Specification', topics: ['configuration'] },
  { title: 'Workflows and State Changes', topics: ['states'], titled: /workflow/i },
  { title: 'Failure Handling and Observability', topics: ['errors', 'observability'] },
  { title: 'Validation and Testing', topics: ['verification'], small: 'Verification' },
  { title: 'Migration, Rollout and Compatibility', topics: [], titled: /migration|rollout|compatib/i },
  { title: 'Implementation Notes', topics: [], titled: /implementation notes|extensions/i },
  { title: 'Boundaries', topics: ['boundaries', 'constraints'], small: 'Boundaries' },
  { title: 'Task Breakdown', topics: ['tasks'], small: 'Task Breakdown' },
  { title: 'Open Questions', topics: ['questions'], small: 'Open Questions' },
];

export function chaptersOf(size: Size): Chapter[] {
  return CHAPTERS.flatMap((chapter) =>
    size === 'system' ? [chapter] : chapter.small ? [{ ...chapter, title: chapter.small }] : [],
  );
}

export function fits({ topics, titled }: Chapter, title: string, topic = topicOfTitle(title)): boolean {
  return topics.some((each) => each === topic) || (titled?.test(title) ?? false);
}

/** For our own drafts. People's specs may be laid out in any way. */
export function findMissingChapters({ path, sections }: FeatureSpec, size: Size): Finding[] {
  return chaptersOf(size)
    .filter((chapter) => size === 'system' || !chapter.topics.includes('questions'))
    .filter((chapter) => !sections.some(({ title, text }) => text !== '' && fits(chapter, title)))
    .map(({ title }) => finding('MISSING_SECTION', topOf(path), `The spec has no ${quoted(title)} section. Add it.`));
}
