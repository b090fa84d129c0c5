import type { Code } from '../../plan/catalog.ts';
import { allParts, ancestorsOf, isHeading, type Part } from '../parts.ts';
import type { FeatureSpec } from '../read-spec.ts';

export interface Gap {
  code: Code;
  line: number;
  message: string;
}

export type Rule = (spec: FeatureSpec) => Gap[];

const MARKED_NAME = /^(?:\*\*|__)?`([^`]+)`|^(?:\*\*|__)([^*`]+?):?(?:\*\*|__)/;
const OPENING_WORDS = /^(\S+(?: \S+){0,3}?)(?::(?:\s|$)| \p{Pd} | \(| [→-]>? |$)/u;
const UNDECIDED = /^\W*(?:tbd|tbc|todo|unknown|to be \w+)?\W*$/i;
const UNDECIDED_VALUE = /\b[\w ]{1,20}(?::| is)\s*(?:tbd|tbc|todo|\?+|to be (?:decided|determined|defined))(?!\w)/gi;

/** The name that a heading, bullet or row opens with, if it opens with one. */
export function nameOf(part: Part): string | undefined {
  if (part.kind === 'code') return undefined;
  if (part.cells) return part.cells.find(({ text }) => !/^\d*$/.test(text))?.text;
  if (isHeading(part)) return part.label?.replace(/\s*\(.*/, '');
  const marked = MARKED_NAME.exec(part.raw);
  return marked ? (marked[1] ?? marked[2]) : OPENING_WORDS.exec(part.text)?.[1];
}

/** A name as code has them, as against a word of prose. */
export function isCodeName(part: Part, name: string): boolean {
  return /^[\w.[\]<>*$-]+$/.test(name) && (part.raw.includes(`\`${name}`) || /\w[_.]\w|[a-z][A-Z]|^--?\w/.test(name));
}

/** All that is said of a named thing, without its name and without what is left undecided. */
export function descriptionOf(part: Part, name = ''): string {
  const texts = allParts(part).map(({ text }) => text);
  return texts.join('\n').replace(name, '').replace(UNDECIDED_VALUE, '');
}

/** A dash or "none" is an answer. A blank, "TBD" or "?" is not. */
export function isBlank(cell: string): boolean {
  return !/^[\p{Pd}"'[\]{}/.*]+$/u.test(cell) && !/[✓✔✅]/u.test(cell) && UNDECIDED.test(cell);
}

export function isUnder(part: Part, title: RegExp): boolean {
  return ancestorsOf(part).some(({ label, parent }) => parent?.parent && title.test(label ?? ''));
}

/** Whether a text names something, in any of `in_review`, "In review" and `IN-REVIEW`. */
export function mentions(text: string, name: string): boolean {
  const flat = (words: string): string =>
    ` ${words
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  return flat(text).includes(flat(name)) || flat(text).includes(flat(name.replace(/[ _-]/g, '')));
}
