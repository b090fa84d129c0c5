const COMMON = new Set(
  `a an the and or but of to in on at by for from with without as is are was be been it its this that these those not no
  when if then than must should may can will shall each every all any has have does do into after before given only also
  still same there their they which what so one`.split(/\s+/),
);

/** The words that carry a text's meaning, cut down so that "retries", "retried" and "retry" are one. */
export function keywordsOf(text: string): Set<string> {
  const words =
    text
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.filter((word) => !COMMON.has(word)).map(stemOf));
}

/** The part of `wanted` that `present` has, from 0 to 1. */
export function shareOf(wanted: ReadonlySet<string>, present: ReadonlySet<string>): number {
  return wanted.size === 0 ? 0 : [...wanted].filter((word) => present.has(word)).length / wanted.size;
}

function stemOf(word: string): string {
  return word
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/(?<=...)(?:ions?|ing|ed|es|e|(?<!s)s)$/, '')
    .replace(/(?<=..)([a-z])\1$/, '$1');
}
