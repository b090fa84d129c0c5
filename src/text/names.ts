import { distance } from 'fastest-levenshtein';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const CAMEL_HUMP = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** Lower-case words of a name in any case style. A name with separators is not cut further: "GitHub Sync" is two. */
export function wordsOf(name: string): string[] {
  const words = name.normalize('NFC').replace(/['’]/g, '').match(WORD) ?? [];
  const [only] = words;
  const parts = only && words.length === 1 ? only.split(CAMEL_HUMP) : words;
  return parts.map((word) => word.toLowerCase());
}

/** Equal for spellings of one name that differ only in case and separators. "C" and "C++" stay apart. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/[\u2018\u2019]/g, "'")
    .replace(/[\s_\p{Pd}\p{Cf}]+/gu, '');
}

export function withoutNumberPrefix(folder: string): string {
  return folder.replace(/^\d+[_. -]+(?=.)/, '');
}

/** The candidate that `name` most likely misspells or shortens, if any is close. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const key = nameKey(name).slice(0, 100);
  let best: { candidate: string; gap: number } | undefined;
  for (const candidate of candidates) {
    const other = nameKey(candidate).slice(0, 100);
    const gap = distance(key, other);
    const contained = Math.min(key.length, other.length) >= 4 && (key.includes(other) || other.includes(key));
    const close = contained || gap <= Math.max(key.length, other.length) * 0.4;
    if (close && (!best || gap < best.gap)) best = { candidate, gap };
  }
  return best?.candidate;
}
