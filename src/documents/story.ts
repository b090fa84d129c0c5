import { plainText, withoutStruckParts } from '../markdown/inline.ts';

export interface Story {
  /** As written, without its article. */
  role: string;
  /** What the role wants, without "I want to" or the benefit. Empty when the story does not say. */
  goal: string;
}

const AS_A = /as\s(?:(?:an?|the)(?![^\s,])\s?)?/.source;
const TITLE_OR_LABEL = /[^,:]{1,120}(?:[,:.]|\s\p{Pd})|\[[^\]]*\]|\([^()]*\)/u.source;
const OPENING = new RegExp(`^${AS_A}`, 'iu');
const LATER_OPENING = new RegExp(`^(?:${TITLE_OR_LABEL})\\s?${AS_A}`, 'iu');
const NOT_A_ROLE = /^(?:I|we|you|soon|well|long|of|per|part|needed|result|such|described)(?:\s|$)/i;

const WISH_VERB = /(?:(?:would|also|really)\s){0,2}(?:like|want|need|wish|can|should|must|expect)s?\b(?!['’])/.source;
// Not the "I can" of a benefit or a condition.
const WISH = new RegExp(`(?<!\\b(?:so|that|when|if|as|what|and)\\s)\\b(?:I|we)(?:['’]d)?\\s${WISH_VERB}`, 'i');
const BEFORE_GOAL = new RegExp(
  `^[\\s,，:;.]*(?:(?:I|we)\\b(?:['’]d)?\\s?)?(?:${WISH_VERB}\\s?)?(?:to\\b\\s?)?(?:be able to\\b\\s?)?`,
  'i',
);
const BENEFIT = /(?:^|\s)(?:so (?:that|I|we)|in order to)\b.*$/i;
const ROLE_END = /[,，:;]|\s(?:so (?:that|I)|who|when|in order)\b|$/i;
const ROLE_END_WITHOUT_WISH = /\.(?:\s|$)|\s(?:I|we|wants?|needs?)\b(?![./])|$/i;

/** Reads "As a role, I want ..." in its English forms. Returns nothing for any other sentence. */
export function readStory(markdown: string): Story | undefined {
  const text = plainText(withoutStruckParts(markdown));
  const opening = OPENING.exec(text) ?? LATER_OPENING.exec(text);
  if (!opening) return undefined;
  const rest = text.slice(opening[0].length);
  const wishAt = rest.search(WISH);
  // In the middle of a sentence, "as CSV" is no role.
  if (wishAt < 0 && !OPENING.test(text)) return undefined;
  const roleEnd = Math.min(rest.search(ROLE_END), wishAt < 0 ? rest.search(ROLE_END_WITHOUT_WISH) : wishAt);
  const role = withoutClosingMarks(rest.slice(0, roleEnd));
  if (NOT_A_ROLE.test(role)) return undefined;
  const goal = rest.slice(Math.max(wishAt, roleEnd)).replace(BEFORE_GOAL, '').replace(BENEFIT, '');
  return { role, goal: /[\p{L}\p{N}]/u.test(goal) ? withoutClosingMarks(goal) : '' };
}

function withoutClosingMarks(text: string): string {
  return text.replace(/(?<![\s,.;])[\s,.;]+$/, '');
}
