import { distance } from 'fastest-levenshtein';
import { plainText } from '../markdown/inline.ts';

const wordSet = (words: string): Set<string> => new Set(words.split(/,\s*/));

const NONE = wordSet(`none, nil, nothing, n a, na, not applicable, empty, keine, keiner, entfällt, aucun, aucune, néant,
  ninguno, ninguna, no aplica, nenhum, nenhuma, não se aplica, nessuno, nessuna, geen, n v t, tidak ada, belum ada,
  tiada, なし, 無し, 特になし, 該当なし, 无, 無, 暂无, 没有, 없음, нет`);
const UNDECIDED = wordSet('tba, tbc, tbd, todo, a definir, à définir, por definir, 未定, 待定');
const FOR_NOW = /(?: (?:yet|for now|so far|defined)){1,3}$/;
const RULE_WORDS = wordSet('may, must, shall, should, can, without, allowed');
const PREPOSITIONS = wordSet('between, among, across, of, on, for, in, to, with');
const FILLERS =
  wordSet(`yet, for, now, so, far, at, the, moment, time, in, this, project, is, are, have, been, currently,
  defined, listed, planned, exist`);

/** "None", "N/A", "TBD", or no word at all. */
export function isPlaceholder(markdown: string): boolean {
  const phrase = phraseOf(wordsIn(markdown));
  return phrase === '' || NONE.has(phrase) || UNDECIDED.has(phrase);
}

/** Whether a sentence says that there is no `subject`, such as "There are no custom aplications". Typos pass. */
export function saysNone(markdown: string, subject: readonly string[]): boolean {
  return wordsAfterDenial(markdown, subject) !== undefined;
}

/** Whether it says that and nothing more, as "No applications share a database" does not. */
export function saysOnlyNone(markdown: string, subject: readonly string[]): boolean {
  return wordsAfterDenial(markdown, subject)?.every((word) => FILLERS.has(word)) ?? false;
}

function wordsAfterDenial(markdown: string, subject: readonly string[]): string[] | undefined {
  const words = wordsIn(markdown);
  if (NONE.has(phraseOf(words))) return [];
  // Our own "[TODO] ...: No custom application depends on" is no denial, and nor is a rule.
  if (words[0] === 'todo' || words.some((word) => RULE_WORDS.has(word))) return undefined;
  if (words[0] === 'none') return words.includes('of') ? undefined : words.slice(1);
  const isNegated = words.includes('not') || words.includes('t');
  const denial = words.slice(0, 6).findIndex((word) => word === 'no' || (word === 'any' && isNegated));
  if (denial < 0) return undefined;
  const denied = words.slice(denial + 1);
  const noun = denied.slice(0, 5).findIndex((word) => subject.some((each) => distance(word, each) <= each.length / 3));
  const deniesSomethingElse = denied.slice(0, noun).some((word) => PREPOSITIONS.has(word));
  return noun < 0 || deniesSomethingElse ? undefined : denied.slice(noun + 1);
}

function wordsIn(markdown: string): string[] {
  const text = plainText(markdown).normalize('NFC').toLowerCase();
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function phraseOf(words: readonly string[]): string {
  return words.join(' ').replace(FOR_NOW, '');
}
