import pluralize from 'pluralize';

export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

/** A pattern for any of the words, in which `_` stands for a space. */
export function anyOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join('|').replaceAll('_', ' ')})`;
}

const UNCOUNTABLE = wordSet(
  'content information info data feedback news staff stock equipment inventory media series maintenance attendance homework software hardware furniture',
);
const SINGULARS: Record<string, string> = { leaves: 'leave', bases: 'base', caches: 'cache', people: 'person' };
const LATIN_PLURAL = /(?:ae|i|a|ices)$/;

const MOST_REMEMBERED = 5000;

/** The same few names are analysed again and again. */
export function remembered<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    const value = known.get(text) ?? compute(text);
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(text, value);
    return value;
  };
}

const singular = remembered((word): string => {
  const lower = word.toLowerCase();
  if (Object.hasOwn(SINGULARS, lower)) return SINGULARS[lower] ?? word;
  if (/^\p{Lu}{2,}s$/u.test(word)) return word.slice(0, -1);
  return /[^s]s$|^children$/.test(lower) && !UNCOUNTABLE.has(lower) && lower !== 'sms'
    ? pluralize.singular(word)
    : word;
});

export function isPlural(phrase: string): boolean {
  const head = lastWord(phrase);
  return singular(head) !== head;
}

export function singularOf(phrase: string): string {
  return phrase.replace(/\b[a-z]+(?= of )|\b[a-z]+$/i, singular);
}

export function pluralOf(phrase: string): string {
  if (/^\S+ and \S+$/.test(phrase)) return phrase.split(' and ').map(pluralOf).join(' and ');
  return phrase.replace(/\b[a-z]+(?= of )|\b[a-z]+$/i, (word) => {
    if (UNCOUNTABLE.has(word.toLowerCase())) return word;
    if (/^[A-Z]+$/.test(word)) return `${word}s`;
    const plural = pluralize.plural(word);
    return LATIN_PLURAL.test(plural) && word.endsWith('a') ? `${word}s` : plural;
  });
}

export function lastWord(phrase: string): string {
  return phrase.slice(phrase.lastIndexOf(' ') + 1);
}

/** Lower-case singular words, from prose or an identifier. */
export const stemsOf = remembered((phrase): readonly string[] => {
  const spaced = phrase.includes(' ') ? phrase : phrase.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return (
    spaced
      .toLowerCase()
      .replace(/['’]s\b/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  ).map(singular);
});

export const DETERMINER = anyOf(`a an the my our your their its his her each every all any some this that these those
  one_or_more at_least_one exactly_one one multiple several many another other`);
const DETERMINERS = new RegExp(`^(?:${DETERMINER} (?:of (?=${DETERMINER} ))?|own )+`, 'i');

export function withoutDeterminers(phrase: string): string {
  return phrase.trim().replace(DETERMINERS, '');
}

export const MODAL = anyOf("must shall should will would can cannot can't may needs?_to has_to have_to");
const FINITE_VERB = new RegExp(`\\b(?:${MODAL}|is|are|was|were|has|have|does|(?<!to )do|I|we)\\b`, 'i');

export function hasVerb(text: string): boolean {
  return FINITE_VERB.test(text);
}

/** Cuts at `separator`, but not inside brackets or double quotes. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const masked = text.replace(/\([^()]*\)|"[^"]*"|“[^”]*”/g, (inner) => `(${'x'.repeat(inner.length - 2)})`);
  const parts: string[] = [];
  let start = 0;
  for (const { 0: found, index } of masked.matchAll(separator)) {
    parts.push(text.slice(start, index));
    start = index + found.length;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

const LIST_SEPARATOR =
  /[,;] (?:(?:and|or|plus) )?| (?:(?<!between \S+ )and(?! time\b| conditions\b)|(?<!\bone )or|and\/or|&|as well as|plus) /gi;

/** The items of "a, b and c". */
export function splitList(text: string): string[] {
  return splitOutside(text.replace(/[.:]$/, ''), LIST_SEPARATOR);
}

/** No sentence about data is longer, and reading no further keeps every pattern quick. */
export const LONGEST_SENTENCE = 800;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|max|min|no))\.(?: |$)|; /gi;

export function sentencesOf(text: string): string[] {
  return splitOutside(text, SENTENCE_END).map((sentence) => sentence.slice(0, LONGEST_SENTENCE));
}

/** The text before the first match of `pattern`, and the rest. */
export function cutAt(text: string, pattern: RegExp): [string, string] {
  const at = text.search(pattern);
  return at < 0 ? [text.trim(), ''] : [text.slice(0, at).trim(), text.slice(at).trim()];
}
