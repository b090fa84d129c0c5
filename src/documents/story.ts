import { plainText, withoutStruckParts } from '../markdown/inline.ts';

export interface Story {
  /** As written, without its article. */
  role: string;
  /** What the role wants, without "I want to" or the benefit. Empty when the story does not say. */
  goal: string;
}

const OPENING = /^(?:[^,:]{1,120}[,:]\s*|\[[^\]]*\]\s*|\([^()]*\)\s*)?as\s+(?:(?:an?|the)\b\s*)?/i;
const ROLE_END =
  /\s*[,，:;]|\.(?:\s|$)|(?:^|\s+)(?:I|we)\b(?!\/)|\s+(?:so\s+(?:that|I)|wants?|needs?|who|when|in order)\b|$/i;
const WISH =
  /^[\s,，:;.]*(?:(?:I|we)\b(?:['’]d)?\s*)?(?:(?:would\s+|also\s+)?(?:like|want|need|wish|can|should|must|expect)s?\b\s*)?(?:to\b\s*)?(?:be able to\b\s*)?/i;
const BENEFIT = /(?:^|[\s,.;]+)(?:so\s+(?:that|I|we)\b|in order to\b).*$/i;

/** Reads "As a role, I want ..." in its English forms. Returns nothing for any other sentence. */
export function readStory(markdown: string): Story | undefined {
  const text = plainText(withoutStruckParts(markdown));
  const opening = /^as\s+(?:(?:an?|the)\b\s*)?/i.exec(text) ?? OPENING.exec(text);
  if (!opening) return undefined;
  const rest = text.slice(opening[0].length);
  const roleEnd = rest.search(ROLE_END);
  const role = rest.slice(0, roleEnd).trim();
  if (/^(?:soon|well|long|of|per|part|needed|result|such|described)\b/i.test(role)) return undefined;
  const goal = rest.slice(roleEnd).replace(WISH, '').replace(BENEFIT, '');
  return { role, goal: /[\p{L}\p{N}]/u.test(goal) ? goal.replace(/[\s.]+$/, '') : '' };
}
