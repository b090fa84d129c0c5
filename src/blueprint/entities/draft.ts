import type { Finding } from '../../plan/finding.ts';
import type { Entity, Field, FieldType } from '../entity.ts';
import { typeOfName } from '../language/field-types.ts';
import { keyOf } from '../language/nouns.ts';
import { remembered, stemsOf } from '../language/words.ts';
import type { LiveModule } from '../live-modules.ts';
import { identifierOf, labelOf, Namer } from '../names.ts';
import type { Listing } from '../screen.ts';

/** An entity while the requirements are still being read. */
export interface Draft {
  entity: Entity;
  module: LiveModule;
  /** The keys of the names that it goes by. */
  keys: Set<string>;
  /** Fields that a live requirement defines, rather than only shows. */
  defined: Set<Field>;
  /** Fields that are said to be required, or optional. */
  marked: Set<Field>;
  /** Fields that only a verb such as "assign" sets. */
  setByVerb: Set<Field>;
  /** Model fields that rest on something struck. They go unless a live requirement defines them. */
  doubted: Set<Field>;
  /** What to say if a model's field is left out. */
  notices: Map<Field, () => Finding>;
  /** The names of fields that were struck or removed. Merely showing one does not bring it back. */
  gone: string[];
  listing: Partial<Pick<Listing, 'layout' | 'gridColumns' | 'pageSize'>> & {
    columns: Field[];
    filters: Field[];
    sort: { field: Field; direction: 'ascending' | 'descending' }[];
  };
  /** The fields that its detail page is said to show. */
  detailFields: Field[];
  /** The number that reordering changes. */
  orderField?: Field;
  tabs: { name: string; fields: Field[]; source: string; roles?: string[] }[];
  /** The keys of the NFRs and constraints that shape its list. */
  listSources: string[];
}

export function newDraft(entity: Entity, module: LiveModule): Draft {
  return {
    entity,
    module,
    keys: new Set([keyOf(entity.label)]),
    defined: new Set(),
    marked: new Set(),
    setByVerb: new Set(),
    doubted: new Set(),
    notices: new Map(),
    gone: [],
    listing: { columns: [], filters: [], sort: [] },
    detailFields: [],
    tabs: [],
    listSources: [],
  };
}

const SYSTEM_NAMES = ['id', 'version'];

export function newField(
  name: string,
  source: string | undefined,
  siblings: readonly Field[] = [],
  type?: FieldType,
): Field {
  const names = new Namer([...SYSTEM_NAMES, ...siblings.map((field) => field.name)], '');
  const identifier = identifierOf(name, 'field');
  return {
    name: names.claim(identifier, `${identifier}Value`),
    label: labelOf(name),
    type: type ?? typeOfName(name),
    many: false,
    required: false,
    unique: false,
    entry: 'person',
    limits: {},
    origin: 'inferred',
    sources: source ? [source] : [],
  };
}

export function addField({ entity }: Draft, name: string, source: string, type?: FieldType): Field {
  const field = newField(name, source, entity.fields, type);
  entity.fields.push(field);
  return field;
}

export function cite({ sources }: { sources: string[] }, ...keys: string[]): void {
  for (const key of keys) if (!sources.includes(key)) sources.push(key);
}

const SYNONYMS: [RegExp, string][] = [
  [/\be mail\b|\bemail address\b/, 'email'],
  [/\b(?:tele)?phone(?: number| no)?\b/, 'phone'],
  [/\b(?:url link|link)\b/, 'url'],
  [/\b(?:picture|photo(?:graph)?)\b/, 'image'],
  [/\bqty\b/, 'quantity'],
  [/\bno$/, 'number'],
  [/\b(?:creation|created) (?:date|time|on)\b|\bdate (?:created|added)\b/, 'created at'],
  [/\bdate of birth\b|\bdob\b/, 'birth date'],
  [/\bexpir(?:y|ation)\b/, 'expiry'],
  [/\bcall to action\b/, 'cta'],
  [/(?<=.) (?:path|data)$/, ''],
];
const KINDRED = [
  ['description', 'summary'],
  ['content', 'body'],
  ['title', 'name'],
];

const wordsOf = remembered((name): readonly string[] =>
  SYNONYMS.reduce((text, [pattern, word]) => text.replace(pattern, word), stemsOf(name).join(' ')).split(' '),
);

/**
 * How well a name fits a field. 4: the same, but for the entity's own name. 3: a shorter form ("rating" for "customer
 * rating"). 2: a longer form. 1: a part of it, or a kindred word. 0: not at all.
 */
export function fitOf(name: string, field: Field, { keys }: Pick<Draft, 'keys'>): number {
  const [wanted, actual] = [wordsOf(name), wordsOf(field.label)];
  const own = [...keys].join(' ').split(' ');
  const telling = (words: readonly string[]): string =>
    words.filter((word) => !own.includes(word)).join('') || words.join('');
  if (telling(wanted) === telling(actual)) return 4;
  const within = (part: readonly string[], whole: readonly string[]): boolean =>
    part.every((word, at) => whole.includes(word) || (own.includes(word) && at < part.length - 1));
  const sameHead = wanted.at(-1) === actual.at(-1);
  if (sameHead && within(wanted, actual)) return 3;
  if (field.type === 'reference' && /^(?:name|id)$/.test(wanted.at(-1) ?? '') && wanted.at(-2) === actual.at(-1))
    return 3;
  if (sameHead && within(actual, wanted)) return 2;
  const isKindred =
    actual.length === 1 &&
    KINDRED.some((words) => words.includes(wanted.at(-1) ?? '') && words.includes(actual[0] ?? ''));
  const isOfType =
    wanted.length === 1 &&
    ((wanted[0] === 'date' && field.type === 'dateTime') || (wanted[0] === 'thumbnail' && field.type === 'image'));
  return within(wanted, actual) || isKindred || isOfType ? 1 : 0;
}

/** The field that fits best, if it fits at least as well as `least`. */
export function findField(
  draft: Draft,
  name: string,
  least = 2,
  among: readonly Field[] = draft.entity.fields,
): Field | undefined {
  let best: { field: Field; fit: number } | undefined;
  for (const field of among) {
    const fit = fitOf(name, field, draft);
    if (fit >= least && fit > (best?.fit ?? 0)) best = { field, fit };
  }
  return best?.field;
}
