import { nameKey } from '../text/names.ts';
import { quoted } from '../text/phrases.ts';
import { gapQuestion } from './assemble-spec.ts';
import { headingOf } from './difference.ts';
import { addOpenQuestions, putInSection } from './edit-spec.ts';
import { type FeatureSpec, readSpec, type SpecSection } from './read-spec.ts';
import { closed } from './sort-request.ts';
import { topicOfTitle } from './topics.ts';

const DIRECTIVE = /^\s*(?:(replace)|add to)?\s*(?:section |§)?([^:\n]{1,60}):\s*(\S[\s\S]*)$/i;

/** With no agent, feedback is put where it says that it belongs, or else kept as an open question. */
export function applyFeedback(spec: FeatureSpec, feedback: string): { text: string; summary: string } {
  const [, replaces, name = '', words = ''] = DIRECTIVE.exec(feedback.replace(/\r\n?/g, '\n')) ?? [];
  const section = sectionNamed(spec, name.trim());
  if (!section) {
    const summary = 'The feedback was recorded under "Open Questions", and nothing else was changed.';
    return { text: addOpenQuestions(spec, [`Feedback to work in: ${feedback}`]), summary };
  }
  const isEntry = !words.trim().includes('\n') && !/^(?:[-*+]|\d+\.) /.test(words) && section.topic !== 'problem';
  const body = isEntry ? `- ${words.trim()}` : closed(words.trim()).replace(/^#{1,3} /gm, '#### ');
  const { source } = readSpec(spec.path, putInSection(spec, section, body, replaces ? 'replace' : 'add'));
  const answered = source.lines.findIndex(({ text }) => text === `- ${gapQuestion(section.title, section.topic)}`) + 1;
  const wasLast = source.isBlank(answered - 1) && source.isBlank(answered + 1);
  return {
    text: source
      .splice(answered ? [wasLast ? source.rewrite(answered, 'None.') : { at: answered, remove: 1 }] : [])
      .toString(),
    summary: `The feedback ${replaces ? 'replaced the text of' : 'was added to'} ${quoted(headingOf(section))} word for word.`,
  };
}

function sectionNamed({ sections }: FeatureSpec, name: string): SpecSection | undefined {
  const topic = name.split(' ').length <= 2 ? topicOfTitle(name) : undefined;
  return (
    sections.find(
      (section) =>
        section.number === name ||
        [section.title, headingOf(section)].some((title) => nameKey(title) === nameKey(name)),
    ) ?? sections.findLast((section) => topic && topicOfTitle(section.title) === topic)
  );
}
