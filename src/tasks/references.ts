import { isPlaceholder } from '../documents/none.ts';
import { plainText } from '../markdown/inline.ts';

const MARK = String.raw`(?:\btasks?\s*[#[-]?|(?<!(?:issue|pr|request)\s*)#|\bT-?)`;
const RANGE = String.raw`(?:\p{Pd}|\.{2,3}|to|through|thru)`;
const JOIN = '(?:,? ?and|[,;&+/])';
/** A number with no mark counts only where no noun follows it, as one does in "Task 1, 2 tables". */
const BARE = String.raw`\d+(?![\d.]*\p{L}|\.\d|\d| (?!and\b|to\b|through\b|thru\b)\p{L})`;
const NEXT = String.raw`(?:\]?(?:\s*\([^()]*\))?\s*(?:${RANGE}|${JOIN})\s*(?:${MARK}\d+|${BARE}))`;
const LIST = new RegExp(String.raw`(?:${MARK}\d+|^${BARE})${NEXT}*`, 'gimu');
const NUMBER_OR_RANGE = new RegExp(String.raw`(\d+)(?:\s*${RANGE}\s*${MARK}?(\d+))?`, 'giu');
const DENIAL = /^\W*(?:none|no|nothing|n\/a|independent)\b/i;
const ASIDE = /\b(?:not|parallel|alongside|independent|blocks|unblocks|before)\b[^;)\n]*/gi;
const LONGEST_RANGE = 200;

/** The numbers in "Task #1, #2", "Tasks 1-3", "T4 and T5" or "1, 2". */
export function taskNumbersIn(markdown: string): number[] {
  const lists = markdown.split('\n').map(plainText).join('\n').match(LIST) ?? [];
  const numbers = lists.flatMap((list) =>
    [...list.replace(/\([^()]*\)/g, '').matchAll(NUMBER_OR_RANGE)].flatMap(([, first, last = first]) => {
      const [from, to] = [Number(first), Number(last)];
      return to < from || to - from > LONGEST_RANGE
        ? [from, to]
        : Array.from({ length: to - from + 1 }, (_, at) => from + at);
    }),
  );
  return [...new Set(numbers)];
}

/** What a "Depends on" says. Nothing, if it neither names a task nor says that there is none. */
export function readDependencies(
  markdown: string,
  own: number,
  tasks: readonly { number: number; title: string }[],
): number[] | undefined {
  if (isPlaceholder(markdown) || DENIAL.test(markdown)) return [];
  const named = taskNumbersIn(markdown.replace(ASIDE, ''));
  if (named.length > 0) return named;
  const text = plainText(markdown).toLowerCase();
  const others = tasks.filter(({ number }) => number !== own);
  const earlier = others.filter(({ number }) => number < own);
  let meant = others.filter(({ title }) => title !== '' && text.includes(title.toLowerCase()));
  if (/^(?:all|every)/.test(text)) meant = /previous|prior|above|earlier|preceding/.test(text) ? earlier : others;
  else if (/^(?:the )?previous\b/.test(text)) meant = earlier.slice(-1);
  return meant.length > 0 ? meant.map(({ number }) => number) : undefined;
}
