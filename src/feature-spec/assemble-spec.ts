import { posix } from 'node:path';
import { groupBy } from '../text/collections.ts';
import type { Citations } from './cited.ts';
import { type Chapter, chaptersOf, fits, type Size } from './layout.ts';
import { ANCHORS, type SpecRequest } from './request.ts';
import type { Passage } from './sort-request.ts';
import { linkTarget, templates } from './templates.ts';
import type { Topic } from './topics.ts';

const RUNTIME_TOPICS: readonly Topic[] = ['entities', 'contract', 'configuration', 'states', 'errors'];
const SYSTEM = /\b(?:service|platform|daemon|orchestrat\w+|engine|scheduler|pipeline|system|backend|queue)\b/i;
const GAPS: Partial<Record<Topic, string>> = {
  ...ANCHORS,
  goals: 'What should be true when this is done?',
  verification: 'Which commands and results show that it works?',
  tasks: 'Which tasks does the work break into?',
};

/** A system is a request with several runtime subjects of its own. */
export function sizeOf({ title }: SpecRequest, passages: readonly Passage[]): Size {
  const subjects = RUNTIME_TOPICS.filter((topic) => passages.some((passage) => passage.topic === topic));
  return subjects.length + Number(SYSTEM.test(title)) >= 3 ? 'system' : 'small';
}

/** The open question that stands for an empty section. */
export function gapQuestion(title: string, topic: Topic | undefined): string {
  return (topic && GAPS[topic]) ?? `What belongs under "${title}"?`;
}

/** The request's own words under the standard headings. Nothing is added but the questions for what is missing. */
export function assembleSpec(
  request: SpecRequest,
  passages: readonly Passage[],
  citations: Citations,
  path: string,
): string {
  const size = sizeOf(request, passages);
  const chapters = chaptersOf(size);
  const homeOf = ({ title = '', topic }: Passage): Chapter | undefined =>
    chapters.find((chapter) => fits(chapter, title, topic));
  const questions: string[] = [];
  const fill = (title: string, topic: Topic | undefined, own: readonly Passage[]): string => {
    if (own.length === 0) questions.push(gapQuestion(title, topic));
    const texts = own.map(({ title: heading, text }, at) =>
      heading && at > 0 && own[at - 1]?.title !== heading
        ? `### ${heading}\n\n${text}`
        : text.replace(/^#### /gm, topic?.endsWith('goals') ? '$&' : '### '),
    );
    return templates.render('passages.md', { texts }).trim();
  };
  const on = (topic: Topic): Passage[] => passages.filter((passage) => passage.topic === topic);
  const sections = chapters.slice(0, -1).map((chapter) => ({
    title: chapter.title,
    text: chapter.topics.includes('goals')
      ? templates
          .render('goals.md', {
            goals: fill('Goals', 'goals', on('goals')),
            nonGoals: fill('Non-Goals', 'non-goals', on('non-goals')),
          })
          .trim()
      : fill(
          chapter.title,
          chapter.topics[0],
          passages.filter((passage) => homeOf(passage) === chapter),
        ),
  }));
  const others = [
    ...groupBy(
      passages.filter((passage) => !homeOf(passage)),
      ({ title }) => title ?? 'Details',
    ),
  ];
  sections.splice(
    size === 'small' ? 2 : -2,
    0,
    ...others.map(([title, own]) => ({ title, text: fill(title, undefined, own) })),
  );
  const withdrawn = citations.requirements.filter((requirement) => requirement.withdrawn).map(({ id }) => id);
  const open = templates
    .render('open-questions.md', { asked: on('questions'), questions, unknown: citations.unknown, withdrawn })
    .trim();
  sections.push({ title: 'Open Questions', text: open || 'None.' });
  const text = templates.render('spec.md', {
    title: request.title,
    sections: sections.map((section, index) => ({ ...section, number: index + 1 })),
  });
  return withCitations(text, citations, path);
}

/** Appended by us, with or without an agent, so that the requirements are quoted exactly. */
export function withCitations(text: string, { requirements }: Citations, path: string): string {
  if (requirements.length === 0) return `${text.trimEnd()}\n`;
  const link = (target: string): string => linkTarget(posix.relative(`/${posix.dirname(path)}`, `/${target}`));
  const cited = requirements.map(({ lines: [wording, ...details], prdPath, specification, ...requirement }) => ({
    ...requirement,
    wording,
    details,
    prd: link(prdPath),
    specification: specification && link(specification.path),
  }));
  return `${text.trimEnd()}\n\n${templates.render('cited.md', { cited })}`;
}
