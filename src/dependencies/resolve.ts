import type { Component } from '../documents/components.ts';
import type { WrittenDependency } from '../documents/depends-on.ts';
import { undecorated } from '../documents/headings.ts';
import { nameKey } from '../text/names.ts';

export interface Dependency {
  /** As written, without its qualifier or clause. */
  name: string;
  line: number;
  /** Absent when CLAUDE.md defines no such thing. */
  target?: Component;
}

type Known = ReadonlyMap<string, Component>;
type Match = Omit<Dependency, 'line'> & { rest: string };

const CLAUSE_WORD = 'for|to|when|as|via|with|which|that|in|on|if|using|used|because|so';
const CLAUSE_START = new RegExp(`\\s*[(:,;[]|\\s+(?:\\p{Pd}|->|→|(?:${CLAUSE_WORD})\\s)|\\.(?:\\s|$)`, 'u');
const OPENS_CLAUSE = new RegExp(`^(?:\\s*$|\\s*[^\\s\\p{L}\\p{N}_-]|\\s+-|\\s+(?:${CLAUSE_WORD})\\b|\\s+v?\\d)`, 'iu');
const NAME_ENDS = [
  /(?<=[\p{L}\p{N})+#])(?![\p{L}\p{N}])/u, // At the end of a word.
  /(?<=[\p{sc=Latin}\p{N}])(?=[^\P{L}\p{sc=Latin}])/u, // Where the script changes.
  /(?<=[\p{sc=Han}\p{sc=Katakana}ー])/u, // Anywhere, in scripts that have no spaces.
];
const NAME_END = new RegExp(NAME_ENDS.map(({ source }) => source).join('|'), 'gu');
const ARTICLE_OR_QUOTES = /^(?:the|an?|our|de[rmnt]?|die|das|het|el|l[aeo]s?|os?)\s+|^l['’]|["“”]/gi;
const SEPARATOR = /,? (?:and|und|et|en|dan|[ey&+]) |[,;、，] ?/;
const QUALIFIER = /\([^()]*\)/g;
const LONGEST_NAME = 200;
const MOST_NAMES_ON_A_LINE = 50;

/** Every component's dependencies, matched to the components that they name. */
export function resolveDependencies(components: readonly Component[]): Map<Component, Dependency[]> {
  const known = indexByName(components);
  const resolve = (written: WrittenDependency): Dependency[] => {
    const own = matchNames(written, known).map(({ name, target }) => ({ name, target, line: written.line }));
    const grouped = own.some(({ target }) => target) ? [] : written.details.flatMap(resolve);
    if (grouped.some(({ target }) => target)) return grouped;
    return written.tentative ? own.filter(({ target }) => target) : own;
  };
  return new Map(components.map((component) => [component, component.dependencies.flatMap(resolve)]));
}

/** "Single Sign On (SSO)" also answers to either half, unless another component has that name. */
function indexByName(components: readonly Component[]): Map<string, Component> {
  const known = new Map<string, Component>();
  const add = (name: string | undefined, component: Component): void => {
    if (name && !known.has(nameKey(name))) known.set(nameKey(name), component);
  };
  for (const component of components) add(component.name, component);
  for (const component of components) {
    add(undecorated(component.name), component);
    for (const half of /^([^()]+)\(([^()]+)\)$/.exec(component.name)?.slice(1) ?? []) add(half, component);
  }
  return known;
}

/** A name may hold "to", "for" or parentheses, so the longest known name is tried before any clause is cut off. */
function matchName(written: string, known: Known): Match {
  for (const text of new Set([written, written.replace(ARTICLE_OR_QUOTES, '')])) {
    const ends = [...text.slice(0, LONGEST_NAME).matchAll(NAME_END)].map(({ index }) => index);
    for (const end of [text.length, ...ends.toReversed()]) {
      const [name, rest] = [text.slice(0, end), text.slice(end)];
      const target = known.get(nameKey(name));
      if (target && isClause(name, rest)) return { name, target, rest };
    }
  }
  const end = written.search(CLAUSE_START);
  return end > 0 ? { name: written.slice(0, end), rest: written.slice(end) } : { name: written, rest: '' };
}

/** "Hub Cache Cluster" is not Hub Cache. "Hub Cache pour les sessions" is: the capitals stop where the name does. */
function isClause(name: string, rest: string): boolean {
  return (
    OPENS_CLAUSE.test(rest) || /^\s*\p{Lo}/u.test(rest) || (/\p{Lu}|\p{Lo}/u.test(name) && /^\s+\p{Ll}/u.test(rest))
  );
}

/** "A, B and C" is three names, but in "A for orders and payments" the "and" belongs to the clause. */
function matchNames({ text, inline }: WrittenDependency, known: Known): Match[] {
  const matches: Match[] = [];
  let inClause = false;
  let remaining = text;
  for (let count = 0; remaining !== '' && count < MOST_NAMES_ON_A_LINE; count++) {
    const whole = matchName(remaining, known);
    // A bullet of its own is one entry, unless known names follow each other.
    if (!inline && (inClause || !whole.target)) return count === 0 ? [whole] : matches;
    const [head, tail] = splitAtSeparator((whole.target ? whole.rest : remaining).replace(QUALIFIER, ''));
    const match = whole.target ? { ...whole, rest: head } : matchName(head, known);
    const isName: boolean = count === 0 || match.target !== undefined || (!inClause && /^\p{Lu}/u.test(head));
    if (isName) matches.push(match);
    inClause = !isName || /\p{L}/u.test(match.rest);
    remaining = tail;
  }
  return matches;
}

function splitAtSeparator(text: string): [string, string] {
  const separator = SEPARATOR.exec(text);
  return separator ? [text.slice(0, separator.index), text.slice(separator.index + separator[0].length)] : [text, ''];
}
