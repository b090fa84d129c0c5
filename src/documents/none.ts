import { distance } from 'fastest-levenshtein';
import { plainText } from '../markdown/inline.ts';

const PLACEHOLDER =
  /^(?:none|nil|nothing|n\/?a|not applicable|tb[acd]|todo|empty)(?: (?:yet|for now|so far|defined))*$/;

/** "None", "N/A", "TBD", or no word at all. */
export function isPlaceholder(markdown: string): boolean {
  const text = plainText(markdown).toLowerCase();
  return !/[\p{L}\p{N}]/u.test(text) || PLACEHOLDER.test(text.replace(/^[\s([]+|[\s.!)\]]+$/g, ''));
}

/** Whether a sentence says that there is no `subject`, such as "There are no custom aplications". Typos pass. */
export function saysNone(markdown: string, subject: readonly string[]): boolean {
  const words: string[] =
    plainText(markdown)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  if (words[0] === 'none') return !words.includes('of');
  const denial = words.slice(0, 6).findIndex((word) => word === 'no' || word === 'any');
  if (denial < 0 || (words[denial] === 'any' && !words.some((word) => word === 'not' || word === 't'))) return false;
  const denied = words.slice(denial + 1, denial + 6);
  // "No custom application may write to the database" is a rule, not an absence.
  const isRule = words.some((word) => /^(?:may|must|shall|should|can|without)$/.test(word));
  return !isRule && subject.some((noun) => denied.some((word) => distance(word, noun) <= noun.length / 3));
}
