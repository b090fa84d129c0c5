import { insertBlocks, lastFilledLine, newLines } from '../text/source-text.ts';
import { saysNothing } from './criteria.ts';
import { type FeatureSpec, headingEnd, type SpecSection } from './read-spec.ts';
import type { Topic } from './topics.ts';

const BULLET = /^\s*(?:[-*+]|\d+[.)]) /;

/** Puts text in a section, above its subsections. A placeholder always gives way. */
export function putInSection(
  { source }: FeatureSpec,
  section: SpecSection,
  text: string,
  mode: 'add' | 'replace',
): string {
  const top = headingEnd(source, section.part);
  const subsection = mode === 'add' ? section.part.children.find(({ kind }) => kind === 'section') : undefined;
  const last = lastFilledLine(source, subsection ? subsection.line - 1 : section.part.end);
  const lines = newLines(text);
  if (mode === 'replace' || saysNothing(section.ownText)) {
    const below = source.isBlank(last + 1) ? [] : [{ text: '' }];
    return source.splice([{ at: top + 1, remove: last - top, insert: [{ text: '' }, ...lines, ...below] }]).toString();
  }
  const continuesList = BULLET.test(text) && BULLET.test(source.at(last));
  return source
    .splice([continuesList ? { at: last + 1, insert: lines } : insertBlocks(source, last, [lines])])
    .toString();
}

/** Adds a bullet for each entry that is not there yet, and the section if there is none. */
export function addEntries(spec: FeatureSpec, topic: Topic, title: string, entries: readonly string[]): string {
  const { source, sections } = spec;
  const section = sections.find(
    (each) => each.topic === topic && (topic !== 'history' || /revision|change/i.test(each.title)),
  );
  const fresh = [...new Set(entries.map((entry) => `- ${entry.replace(/\s+/g, ' ').trim()}`))].filter(
    (entry) => !section?.text.includes(entry),
  );
  if (fresh.length === 0) return source.toString();
  if (section) return putInSection(spec, section, fresh.join('\n'), 'add');
  const heading = `${'#'.repeat(sections[0]?.part.depth ?? 2)} ${title}`;
  return source
    .splice([
      insertBlocks(source, lastFilledLine(source, source.length), [newLines(heading), newLines(fresh.join('\n'))]),
    ])
    .toString();
}

export function addOpenQuestions(spec: FeatureSpec, questions: readonly string[]): string {
  return addEntries(spec, 'questions', 'Open Questions', questions);
}
