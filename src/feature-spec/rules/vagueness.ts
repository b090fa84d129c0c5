import { quoted } from '../../text/phrases.ts';
import { keywordsOf, shareOf } from '../keywords.ts';
import { isHeading } from '../parts.ts';
import type { Topic } from '../topics.ts';
import type { Rule } from './rule.ts';

const SUPPORTS =
  /(?:(?<!\b(?:that|which|who|not|never|longer|already|currently|only) )\bsupports|\b(?:must|should|shall|will|may|to|we|also) support|^support(?! (?:team|staff|agents?|tickets?|engineers?|can|is|has|gets)\b)|\b(?:adds?|provides?|has|have|includes?) support for) (?<subject>[^.;]+)|^(?<passive>[\w -]{3,40}) (?:is|are|(?:must|should|will) be) supported\.?$/i;
const HAND_WAVING =
  /\bhandle[sd]?\b[^.;]*\b(?:gracefully|appropriately|properly|correctly|as (?:needed|appropriate))\b|\b(?:gracefully|appropriately|properly) handle/i;
const DETAIL =
  /\d|[:(]|\p{Pd} |\b(?:by|when|if|unless|until|through|via|using|up to|at most|at least|within|without|only|exactly|so that|see|as (?:defined|described|specified)|two|three|four|five)\b|§/iu;
const NAMED_CHOICES = /\b[A-Z]\w*(?:,| and| or) [A-Z]/;
/** These say what is wanted or left out, not how it works. */
const EXEMPT: readonly (Topic | undefined)[] = [
  'non-goals',
  'problem',
  'questions',
  'tasks',
  'history',
  'verification',
];

export const checkVagueness: Rule = ({ topics, source }) => {
  const prose = topics.parts.filter((part) => part.kind !== 'code' && !EXEMPT.includes(topics.of(part)));
  return prose.flatMap((part) => {
    if (isHeading(part) || part.children.length > 0) return [];
    const sentences = part.text.split(/(?<=[.!?])\s+(?=\p{Lu})/u);
    return sentences.flatMap((sentence, index) => {
      const found = SUPPORTS.exec(sentence) ?? HAND_WAVING.exec(sentence);
      const subject = found?.groups?.subject ?? found?.groups?.passive ?? found?.[0];
      if (!found || !subject || /\b(?:not|no|never)\b/i.test(sentence.slice(0, found.index + 3))) return [];
      const rest = sentence.slice(found.index);
      if (
        DETAIL.test(rest) ||
        NAMED_CHOICES.test(subject) ||
        (/`/.test(part.raw) &&
          part.raw
            .slice(part.raw.search(/support|handle/i))
            .split('. ')[0]
            ?.includes('`'))
      )
        return [];
      const words = keywordsOf(subject);
      const explains = (text: string, least: number): boolean =>
        shareOf(words, keywordsOf(text)) >= least && !SUPPORTS.test(text);
      const next = sentences[index + 1] ?? '';
      if (explains(next, 0.3) || (DETAIL.test(next) && !SUPPORTS.test(next))) return [];
      // A goal may be brief, as long as the body of the spec takes it up.
      if (topics.of(part) === 'goals' && prose.some((other) => other !== part && explains(other.text, 0.3))) return [];
      const below = part.parent?.children[part.parent.children.indexOf(part) + 1]?.text ?? '';
      if (explains(below, 0.5) && DETAIL.test(below)) return [];
      const isOverview = /overview|summary/i.test(part.parent?.label ?? '');
      if (isOverview && prose.some((other) => isHeading(other) && explains(other.text, 1))) return [];
      const offset = source
        .range(part.line, part.end)
        .findIndex(({ text }) => text.includes(found[0].split(' ').slice(0, 2).join(' ')));
      const message = `${quoted(sentence)} does not say how. Give the trigger, the limits and the result.`;
      return [{ code: 'VAGUE_REQUIREMENT' as const, line: part.line + Math.max(offset, 0), message }];
    });
  });
};
