import type { Component } from '../documents/components.ts';
import type { WrittenDependency } from '../documents/depends-on.ts';
import { nameKey } from '../text/names.ts';

export interface Dependency {
  /** As written, without its qualifier or clause. */
  name: string;
  line: number;
  /** Absent when CLAUDE.md defines no such thing. */
  target?: Component;
}

const CLAUSE_WORD = 'for|to|when|as|via|with|which|that|in|on|if|using|used|because|so';
const CLAUSE_START = new RegExp(`\\s*[(:,;[]|\\s+(?:\\p{Pd}|->|→|(?:${CLAUSE_WORD})\\s)|\\.(?:\\s|$)`, 'u');
const OPENS_CLAUSE = new RegExp(`^(?:\\s*$|\\s*[^\\s\\p{L}\\p{N}_-]|\\s+-|\\s+(?:${CLAUSE_WORD})\\b|\\s+v?\\d)`, 'iu');
const NAME_END =
  /(?<=[\p{L}\p{N})+#])(?![\p{L}\p{N}])|(?<=[\p{sc=Latin}\p{N}])(?=[^\P{L}\p{sc=Latin}])|(?<=[\p{sc=Han}\p{sc=Katakana}])/gu;
const SEPARATOR = /\s*(?:,\s*and\s|[,;、]|\sand\s|\s&\s)\s*/;
const LONGEST_NAME = 200;

/** Every component's dependencies, matched to the components that they name. */
export function resolveDependencies(components: readonly Component[]): Map<Component, Dependency[]> {
  const known = indexByName(components);
  const resolve = (written: WrittenDependency): Dependency[] =>
    (written.inline ? splitList(written.text, known) : [written.text]).map((text) => ({
      ...matchName(text, known),
      line: written.line,
    }));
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
    for (const half of /^([^()]+)\(([^()]+)\)$/.exec(component.name)?.slice(1) ?? []) add(half, component);
  }
  return known;
}

/** A name may hold "to", "for" or parentheses, so the longest known name is tried before any clause is cut off. */
function matchName(
  written: string,
  known: ReadonlyMap<string, Component>,
): Omit<Dependency, 'line'> & { rest: string } {
  for (const text of new Set([written, written.replace(/^(?:the|an?|our)\s+|["“”]/gi, '')])) {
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
function splitList(text: string, known: ReadonlyMap<string, Component>): string[] {
  const { name, rest } = matchName(text, known);
  const whole = known.has(nameKey(name));
  const [first = '', ...others] = (whole ? rest : text).replace(/\([^()]*\)/g, '').split(SEPARATOR);
  const entries = [whole ? name + first : first];
  for (const part of others) {
    const inClause = /\p{L}/u.test(matchName(entries.at(-1) ?? '', known).rest);
    if (matchName(part, known).target || (!inClause && /^\p{Lu}/u.test(part))) entries.push(part);
  }
  return entries;
}
