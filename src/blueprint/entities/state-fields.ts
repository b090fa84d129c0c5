import type { Field, Option } from '../entity.ts';
import { isChoiceName } from '../language/field-types.ts';
import type { Mention } from '../language/mentions.ts';
import { isVague, keyOf, readNoun } from '../language/nouns.ts';
import type { Qualities } from '../language/qualifiers.ts';
import type { Use } from '../language/statements.ts';
import { cutAt, isPlural, stemsOf } from '../language/words.ts';
import type { Catalog } from './catalog.ts';
import { addField, cite, type Draft, findField, fitOf, newField } from './draft.ts';

const NOT_A_FIELD =
  /^(?:id|keywords?|(?:search|free) (?:text|terms?)|parameters?|criteria|details?|information|data|filters?|fields?|confirm(?:ation)? password|password confirmation|following\b.*)$/i;
const CREATED = /^(?:(?:creation|created) (?:date|time|at|on)|date (?:created|added))$/i;
const NUMERIC = /^(?:integer|decimal|money|percent|rating)$/;
const TEXTUAL = /^(?:text|longText|richText|email|url|phone|password)$/;

/** Finds each mentioned field in the entity, or adds it. Returns them in order. */
export function stateFields(
  draft: Draft,
  mentions: readonly Mention[],
  use: Use,
  source: string,
  catalog: Catalog,
): Field[] {
  const named = mentions
    .map((mention) => ({ mention, name: nameIn(draft, mention) }))
    .filter(({ name }) => !NOT_A_FIELD.test(name));
  const visible = (): Field[] => draft.entity.fields.filter(({ entry }) => entry !== 'hidden' || use === 'form');
  // A field that is named exactly is nobody else's twin.
  const claimed = new Set(named.map(({ name }) => findField(draft, name, 4, visible())));
  return named.flatMap(({ mention, name }) => {
    const free = visible().filter((field) => !claimed.has(field));
    const found = findField(draft, name, 4, visible()) ?? twinOf(draft, name, free, use, source);
    const isGone = !found && use !== 'form' && draft.gone.some((gone) => keyOf(gone) === keyOf(name));
    if (isGone || (!found && use === 'filters' && draft.keys.has(keyOf(name)))) return [];
    const field = found ?? addField(draft, CREATED.test(name) ? 'created at' : name, source);
    claimed.add(field);
    if (!found && CREATED.test(name)) field.entry = 'audit';
    if (use === 'form') draft.defined.add(field);
    if (use === 'form' || !found) cite(field, source);
    if (use === 'form' || !found || (field.type === 'text' && field.origin !== 'model'))
      describe(field, mention, draft, source, catalog);
    return field;
  });
}

function twinOf(draft: Draft, name: string, free: readonly Field[], use: Use, source: string): Field | undefined {
  if (use !== 'form') return findField(draft, name, 1, free);
  const fits = (field: Field): boolean => {
    const fit = fitOf(name, field, draft);
    if (field.origin !== 'model') return fit === 3 && !field.sources.includes(source);
    return field.sources.includes(source) || field.sources.length === 0
      ? fit > 0
      : fit > 1 && !draft.defined.has(field);
  };
  return findField(draft, name, 1, free.filter(fits));
}

/** "The name of the sender" is the sender name, but "the name of the category" is a category's name. */
export function nameIn({ keys }: Pick<Draft, 'keys'>, { name, of }: Pick<Mention, 'name' | 'of'>): string {
  if (!of || isVague(of)) return name;
  const key = keyOf(of);
  return [...keys].some((each) => each === key || each.endsWith(` ${key}`) || key.endsWith(` ${each}`))
    ? name
    : `${of} ${name}`;
}

function describe(field: Field, mention: Mention, draft: Draft, source: string, catalog: Catalog): void {
  if (field.origin !== 'model') {
    field.many ||= mention.many || (isPlural(mention.name) && /^(?:image|file)$/.test(field.type));
    if (mention.options) setOptions(field, mention.options);
    if (mention.parts.length > 0) Object.assign(field, { type: 'object', fields: fieldsFrom(mention.parts, source) });
    const chosen = mention.chosenFrom && readNoun(mention.chosenFrom).noun;
    const target = chosen && catalog.find(chosen.name, draft.module);
    if (target) referTo(field, target);
    if (target && / name$/.test(field.label)) {
      const { name, label } = newField(field.label.replace(/ name$/, ''), source, draft.entity.fields);
      Object.assign(field, { name, label });
    }
  }
  applyQualities(field, mention.qualities, draft);
}

/** Fields that belong to no entity: those of an embedded object, an action or a report. */
export function fieldsFrom(mentions: readonly Mention[], source: string): Field[] {
  const fields: Field[] = [];
  for (const mention of mentions) {
    const name = nameIn({ keys: new Set() }, mention);
    if (NOT_A_FIELD.test(name) || fields.some(({ label }) => label.toLowerCase() === name.toLowerCase())) continue;
    const field = { ...newField(name, source, fields), required: true, many: mention.many };
    if (mention.options) setOptions(field, mention.options);
    applyQualities(field, mention.qualities);
    fields.push(field);
  }
  return fields;
}

export function referTo(field: Field, target: Draft): void {
  Object.assign(field, { type: 'reference', target: target.entity.slug, limits: {} });
}

export function setOptions(field: Field, options: readonly Option[]): void {
  const known = (option: Option): Option | undefined =>
    field.options?.find(({ label }) => stemsOf(label).join() === stemsOf(option.label).join());
  Object.assign(field, { type: 'enum', options: options.map((option) => known(option) ?? option), limits: {} });
  delete field.target;
}

/** Returns whether they said anything that applies. */
export function applyQualities(field: Field, qualities: Qualities, draft?: Draft): boolean {
  const before = JSON.stringify(field);
  const { type, required, unique, entry, defaultValue, limits } = qualities;
  const isOpen = field.origin !== 'model' && !/^(?:enum|reference|object|rating)$/.test(field.type);
  if (type && isOpen && !(type === 'integer' && field.type === 'money') && !(type === 'url' && field.type === 'image'))
    field.type = type;
  const hasRange = limits.min !== undefined && !isChoiceName(field.label);
  if (isOpen && field.type === 'text' && (hasRange || (limits.min !== undefined && limits.max !== undefined)))
    field.type = 'integer';
  if (isOpen && limits.maxLength !== undefined && !TEXTUAL.test(field.type)) field.type = 'text';
  if (isOpen && field.type === 'text' && limits.width) field.type = 'image';
  const { min, max, minLength, maxLength, width, height } = limits;
  const fitting = NUMERIC.test(field.type)
    ? { min: min && /^(?:integer|rating)$/.test(field.type) ? Math.ceil(min) : min, max }
    : TEXTUAL.test(field.type)
      ? { minLength, maxLength: maxLength ?? max }
      : field.type === 'image'
        ? { width, height }
        : {};
  const stated = Object.entries(fitting).filter(([, value]) => value !== undefined);
  Object.assign(field.limits, Object.fromEntries(stated));
  if (required !== undefined) {
    field.required = required;
    draft?.marked.add(field);
  }
  if (unique) field.unique = true;
  if (entry && field.entry === 'person') field.entry = entry;
  if (defaultValue && field.type !== 'password') field.defaultValue = defaultValue;
  if (draft && field.type.startsWith('date')) orderDates(field, qualities, draft);
  return stated.length > 0 || type !== undefined || required !== undefined || JSON.stringify(field) !== before;
}

function orderDates(field: Field, { after, before }: Qualities, draft: Draft): void {
  const dates = draft.entity.fields.filter((other) => other !== field && other.type.startsWith('date'));
  const other = findField(draft, readNoun(cutAt(after ?? before ?? '', /,| and /)[0]).noun?.name ?? '', 2, dates);
  if (other && after) field.limits.after = other.name;
  else if (other) other.limits.after = field.name;
}
