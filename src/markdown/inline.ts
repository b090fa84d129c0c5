// Names and openings are short. Reading no further keeps these patterns quick on any line.
const LONGEST_READ = 2000;

const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
// Unicode reserves 32 code points for a program's own use, one for each of the marks above.
const FIRST_STAND_IN = 0xfdd0;
const STAND_IN = /[\ufdd0-\ufdef]/g;
const ESCAPE_OR_CODE = /\\([!-/:-@[-`{-~])|(?<!`)(`+)([^`]+)\2/g;
const MARKUP = /[\\`*_<&{\u200b\ufeff\ufdd0-\ufdef]|\]\(/;
const LOOSE_SPACE = /\s{2,}|[^\S ]/g;
const LINK = /!?\[([^[\]]*)\]\([^()]*\)/g;
const TAG_OR_ANCHOR = /<\/?(?:a|b|i|u|em|strong|span|br)\b[^<>]*>|\{#[\w-]+\}|[\u200b\ufeff]/gi;
const UNDERSCORES_OUTSIDE_WORDS = /(?<![\p{L}\p{N}_])_+|(?<!_)_+(?![\p{L}\p{N}_])/gu;
const LONE_ASTERISK = /^[^*]+\*(?: [^*]*)?$/;
const REMARK = /^[\s*_.,;!]*(?:$|[[(<\p{Pd}:]|(?:removed|cancel+ed|dropped|superseded|replaced|deprecated)\b)/iu;
const SENTENCE_END = /[.!?。]$/;

/** Inline Markdown as a reader sees it. Strikethrough marks stay, because they carry meaning. */
export function plainText(markdown: string): string {
  if (!MARKUP.test(markdown)) return markdown.slice(0, LONGEST_READ).replace(LOOSE_SPACE, ' ').trim();
  const text = withoutComments(shieldLiterals(markdown.slice(0, LONGEST_READ)));
  return text
    .replace(LINK, '$1')
    .replace(TAG_OR_ANCHOR, '')
    .replace(LONE_ASTERISK.test(text) ? /`/g : /[*`]/g, '')
    .replace(UNDERSCORES_OUTSIDE_WORDS, '')
    .replaceAll('&nbsp;', ' ')
    .replaceAll('&amp;', '&')
    .replace(STAND_IN, (standIn) => PUNCTUATION.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN))
    .replace(LOOSE_SPACE, ' ')
    .trim();
}

/** Swaps escaped marks, and those in code spans, for stand-ins that no pattern takes for Markdown. */
function shieldLiterals(markdown: string): string {
  const shield = (character: string): string =>
    PUNCTUATION.includes(character) ? String.fromCharCode(FIRST_STAND_IN + PUNCTUATION.indexOf(character)) : character;
  return markdown.replace(ESCAPE_OR_CODE, (_, escaped?: string, _ticks?: string, code?: string) =>
    Array.from(escaped ?? code ?? '', shield).join(''),
  );
}

export function withoutComments(text: string): string {
  const [before = '', ...comments] = text.split('<!--');
  return before + comments.map((rest) => (rest.includes('-->') ? rest.slice(rest.indexOf('-->') + 3) : '')).join('');
}

export function withoutCode(text: string): string {
  return text.replace(/``[^`]+``|`[^`]+`/g, ' ');
}

/** Writes `<del>`, `<s>` and GitHub's single tildes as `~~`. */
export function normaliseStrikes(text: string): string {
  return text.replace(/<\/?(?:del|s|strike)>/gi, '~~').replace(/^~([^~\s][^~]*)(?<=\S)~(?!~)/, '~~$1~~');
}

export function withoutStruckParts(text: string): string {
  return normaliseStrikes(text).replace(/~~(?:[^~]|~(?!~)){1,20000}~~/g, '');
}

/** Whether strikethrough covers all of `text`, but for a remark after it such as "[CANCELLED v1.3.0]". */
export function isStruck(text: string): boolean {
  const normal = normaliseStrikes(text.replace(/^[*_\s]+/, ''));
  if (!normal.startsWith('~~')) return false;
  const pieces = normal.split('~~');
  // Marks that never close strike nothing.
  if (pieces.length < 3) return false;
  const struck = pieces.filter((_, index) => index % 2 === 1).join('');
  const rest = pieces.filter((_, index) => index % 2 === 0).join('');
  // In any language, a word or two after a struck sentence says why it went.
  const isAfterthought =
    SENTENCE_END.test(struck) && !SENTENCE_END.test(rest) && rest.length * 2 < Math.min(struck.length, 60);
  return REMARK.test(rest) || isAfterthought;
}
