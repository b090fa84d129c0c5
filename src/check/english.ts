// Only English is judged by its grammar, and only on positive signs: a sentence that fits no pattern passes.
import { plainText } from '../markdown/inline.ts';

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

// Common in English, and in no other language.
const COMMON_WORD = anyOf(`the and with should shall must that this from their which when would every each there able
  ability`);
const ENGLISH_WORD = new RegExp(`\\b(?:${COMMON_WORD}|I (?:want|need|can)|to (?:be|see|view|a))\\b`, 'gi');
const MOST_WORDS_PER_ENGLISH_WORD = 12;
const QUOTATION = /["“„«][^"“”„«»]*["“”»]/g;
const STORY_WORDS =
  /^as (?:an?|the) |\bI(?:['’]d| (?:want|need|can|would|should|wish))\b|\bwe (?:want|need)\b|\bso that\b/i;

const THING = anyOf(`system app application platform site website service page screen form report list table dashboard
  button menu field data file email search`);
const VERB =
  anyOf(`add show display allow enable make create view see list edit update delete remove export import upload
  download search filter sort send generate print provide manage implement support log sign reset save`);
const NOT_A_VERB = anyOf(`as when whenever while if once given after before since because until unless for from in on at
  with by to only both all not then and but is are does do can let allow enable`);
const DETERMINER = anyOf('the an? all each every my');
const MODAL = anyOf('can cannot may should must shall will wants? needs?');
const ASIDE = '(?:(?:since|because) [^,]+, )?';

const OPENINGS_WITHOUT_ROLE = [
  `(?:I|we)(?:['’]d| would| wish| ${MODAL})`,
  '(?:want|need|(?:the )?ability|(?:should )?(?:be )?able) to',
  `(?:it|there|(?:${DETERMINER} )?(?:\\w+ )?${THING}s?) (?:${MODAL}|is|are|has|shows|displays|sends)`,
  `${ASIDE}(?:${VERB}|(?!${NOT_A_VERB} )[a-z]+ ${DETERMINER})(?= )`,
].map((opening) => new RegExp(`^${opening}\\b`, 'i'));

const NAMES_AN_ACTOR = [
  /\bas an? [\p{L} _-]{2,40}(?:,| I\b)|, as an? [\p{L} _-]{2,40}\.?$/iu,
  /\b(?:allows?|enables?|permits?) [\p{L} _-]{2,30}? to\b|\blets? /iu,
  // What looked like a verb opens the name of a role: "Support staff can", "Search assistants review the".
  new RegExp(
    `^${VERB} (?!${THING})\\w+ (?:${MODAL}|(?<=(?:[eo]rs|ants|ists|staff) )(?!${NOT_A_VERB} )\\w+ ${DETERMINER})\\b`,
    'i',
  ),
];

/** Whether a sentence that is no "As a ..." story plainly has no one who wants it. */
export function leavesOutWho(sentence: string): boolean {
  const matches = (pattern: RegExp): boolean => pattern.test(sentence);
  return OPENINGS_WITHOUT_ROLE.some(matches) && !NAMES_AN_ACTOR.some(matches);
}

export function isEnglish(sentence: string): boolean {
  const unquoted = sentence.replace(QUOTATION, '');
  const englishWords = unquoted.match(ENGLISH_WORD)?.length ?? 0;
  return isInPlainLetters(sentence) && englishWords * MOST_WORDS_PER_ENGLISH_WORD >= unquoted.split(' ').length;
}

/** No accents and no other script, outside quotation marks. */
export function isInPlainLetters(sentence: string): boolean {
  return !/[^\P{L}a-z]/iu.test(sentence.replace(QUOTATION, ''));
}

/** "As" alone does not show it: that also opens sentences in Portuguese and Afrikaans. */
export function isEnglishStory(markdown: string): boolean {
  return STORY_WORDS.test(plainText(markdown));
}
