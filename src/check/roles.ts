import { distance } from 'fastest-levenshtein';
import type { Prd } from '../documents/prd.ts';
import { readStory } from '../documents/story.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { groupBy } from '../text/collections.ts';
import { nameKey, wordsOf } from '../text/names.ts';
import { quoted } from '../text/phrases.ts';
import { isEnglishStory } from './english.ts';
import { isUserStory } from './stories.ts';

// Shorter words make real pairs: founder and funder.
const SHORTEST_WITH_DROPPED_LETTER = 8;
const SHORTEST_WITH_SWAP = 5;
const MOST_ROLES_COMPARED = 500;

/** Reports each lesser spelling of a role once. Letter case alone is no other spelling. */
export function checkRoles({ document, requirements }: Prd): Finding[] {
  const uses = requirements.filter(isUserStory).flatMap(({ text, item }) => {
    const story = readStory(text);
    return story?.role && story.goal && isEnglishStory(text) ? [{ role: story.role, line: item.line }] : [];
  });
  const spellings = [...groupBy(uses, ({ role }) => role.toLowerCase().replace(/(?<=\S) user$/, '')).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_ROLES_COMPARED)
    .map(([first]) => ({ ...first, key: roleKey(first.role), words: wordsOf(first.role) }));
  return spellings.flatMap(({ role, key, words, line }, index) => {
    const usual = spellings.slice(0, index).find((other) => other.key === key || differByTypo(other.words, words));
    if (!usual) return [];
    const message = `The role ${quoted(role)} is spelled ${quoted(usual.role)} elsewhere in this PRD. Use one spelling, or it may be taken for two roles.`;
    return [finding('ROLE_SPELLING', document.placeOf(line), message)];
  });
}

function roleKey(role: string): string {
  const singular = role.replace(/\badministrator/i, 'admin').replace(/(?<=\p{L}{3})s\b/giu, '');
  return nameKey(singular).replace(/(?<=.)user$/, '');
}

function differByTypo(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  const [differing, ...others] = [...a.keys()].filter((index) => a[index] !== b[index]);
  return differing !== undefined && others.length === 0 && isTypo(a[differing] ?? '', b[differing] ?? '');
}

/** One letter dropped or two swapped, inside the word. A changed letter makes real pairs: employer and employee. */
function isTypo(a: string, b: string): boolean {
  if (a[0] !== b[0] || a.at(-1) !== b.at(-1) || /\d/.test(a + b)) return false;
  if (Math.abs(a.length - b.length) === 1) {
    return Math.max(a.length, b.length) >= SHORTEST_WITH_DROPPED_LETTER && distance(a, b) === 1;
  }
  const at = a.split('').findIndex((letter, index) => letter !== b[index]);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return isSwap && a.length >= SHORTEST_WITH_SWAP;
}
