import type { Finding } from '../../plan/finding.ts';
import { nameKey } from '../../text/names.ts';
import type { Field } from '../entity.ts';
import { inContext, isStatusName, typeOfName } from '../language/field-types.ts';
import { keyOf, keyWordsOf } from '../language/nouns.ts';
import { isPlural } from '../language/words.ts';
import type { Step } from '../story.ts';
import type { Catalog } from './catalog.ts';
import { type Draft, newField } from './draft.ts';
import { referTo } from './state-fields.ts';

const TITLES = [
  /^(?:title|name|full name|headline|subject)$/i,
  /(?<!user|file) ?name$| title$/i,
  /(?:number|code|reference|ID|plate)$/,
  /^(?:summary|question|label)$/i,
];
const NAME_PARTS = [/^(?:first |given |fore)name$/i, /^(?:last |family |sur)name$/i];
const KEEPING_VERB =
  /^(?:create|add|manage|maintain|register|define|set up|submit|log|record|write|post|place|raise|book|request|edit|delete)$/;
const USUALLY_OPTIONAL = /\b(?:notes?|comments?|remarks?|attachments?|tags|special requests)$/i;
const PERSON = /^\w+(?:er|or|ee|ent|ist|ian)$/;
const SETTINGS = /\b(?:settings?|preferences?|configuration|information|info|policy)$/i;

/** Drops the fields that nothing live supports, and decides what the requirements left open. */
export function settleFields(draft: Draft, catalog: Catalog): Finding[] {
  const { entity, doubted, defined, marked } = draft;
  const dropped = entity.fields.filter((field) => doubted.has(field) && !defined.has(field));
  entity.fields = entity.fields.filter((field) => !dropped.includes(field));
  const names = new Set(entity.fields.map(({ name }) => name));
  entity.indexes = entity.indexes
    .map(({ fields, unique }) => ({
      fields: fields.filter((name) => names.has(name)),
      unique: unique && fields.every((name) => names.has(name)),
    }))
    .filter(({ fields }) => fields.length > 0);
  // Where a PRD marks the required fields, the others are optional.
  const marksRequired = [...marked].some(({ required }) => required) && [...marked].every(({ required }) => required);
  for (const field of entity.fields) {
    if (field.limits.after && !names.has(field.limits.after)) delete field.limits.after;
    if (field.type === 'enum' && !field.options?.length)
      Object.assign(field, { type: 'text', options: undefined, typeName: undefined });
    field.options &&= inContext(field.options);
    settleDefault(field);
    field.unique ||= entity.indexes.some(
      ({ fields, unique }) => unique && fields.length === 1 && fields[0] === field.name,
    );
    if (field.origin === 'model') continue;
    linkReference(field, draft, catalog);
    const isNeeded =
      defined.has(field) && !field.many && field.type !== 'boolean' && !USUALLY_OPTIONAL.test(field.label);
    if (!marked.has(field)) field.required = isNeeded && (!marksRequired || field.unique || field.type === 'reference');
  }
  return dropped.flatMap((field) => draft.notices.get(field)?.() ?? []);
}

function settleDefault(field: Field): void {
  const { defaultValue, options, type } = field;
  if (defaultValue === undefined) return;
  if (options) field.defaultValue = options.find(({ value }) => nameKey(value) === nameKey(defaultValue))?.value;
  else if (type === 'boolean') field.defaultValue = String(/^(?:true|yes|on)$/i.test(defaultValue));
  else if (/^(?:integer|decimal|money|percent|rating)$/.test(type))
    field.defaultValue = /-?\d+(?:\.\d+)?/.exec(defaultValue)?.[0];
  else if (type !== 'text') field.defaultValue = undefined;
}

/** A field that is named for an entity refers to it: the customer of a visit. */
function linkReference(field: Field, draft: Draft, catalog: Catalog): void {
  for (const part of field.fields ?? []) linkReference(part, draft, catalog);
  if (field.type !== 'text') return;
  const name = field.label.replace(
    /^(?:assigned|parent|primary|preferred|home|source|destination|from|to|origin) /i,
    '',
  );
  const target = catalog.find(name, draft.module) ?? kindredOf(name, draft, catalog);
  const isOwnName = target === draft && !/^parent /i.test(field.label);
  if (!target || isOwnName || target.entity.kind !== 'collection' || /\b(?:information|details|content)$/i.test(name))
    return;
  referTo(field, target);
  field.many ||= isPlural(field.label);
}

/** The category of an expense claim is an expense category, and a member's plan a membership plan. */
function kindredOf(name: string, { entity }: Draft, catalog: Catalog): Draft | undefined {
  const [own = ''] = keyWordsOf(entity.label);
  return catalog.all().find((other) => {
    const key = keyOf(other.entity.label);
    return key.endsWith(` ${keyOf(name)}`) && key.startsWith(own);
  });
}

/** An entity that is only ever configured, or shown as "the" one, has a single record. */
export function settleKind({ entity }: Draft, steps: readonly Step[]): void {
  if (entity.kind !== 'collection' || steps.length === 0) return;
  const isNamedLikeSettings = (name = ''): boolean => SETTINGS.test(name);
  const isOne = steps.every(({ kind, noun }) => {
    const isSettings = /setting|preference/i.test(noun?.name ?? '') && kind !== 'delete';
    return (
      isSettings || (/^(?:configure|edit|view|manage)$/.test(kind ?? '') && !noun?.countable && noun?.aspect !== 'list')
    );
  });
  const isTold = steps.some(
    ({ kind, noun, attributes }) =>
      attributes.length === 0 &&
      (kind === 'configure' ||
        kind === 'edit' ||
        (kind === 'view' && isNamedLikeSettings(noun?.name)) ||
        /setting|preference|profile|configuration/i.test(noun?.name ?? '')),
  );
  if (isOne && isTold) Object.assign(entity, { kind: 'single', pluralLabel: entity.label });
}

/**
 * Settings of which nothing is stated would be an empty form, and a thing that one story names in passing a table of
 * bare names. Their stories are better shown in their own words.
 */
export function dropEmptyEntities(catalog: Catalog, steps: readonly Step[]): void {
  const drafts = catalog.all();
  const targets = new Set(drafts.flatMap(({ entity }) => entity.fields.map(({ target }) => target)));
  for (const draft of drafts) {
    const { kind, fields, slug, origin } = draft.entity;
    if (fields.length > 0 || targets.has(slug)) continue;
    if (kind === 'single' || (origin === 'inferred' && isPassing(draft, steps))) catalog.drop(draft);
  }
}

function isPassing(draft: Draft, steps: readonly Step[]): boolean {
  const { entity, module } = draft;
  if (entity.sources.length > 1 || keyWordsOf(module.name).includes(keyWordsOf(entity.label).at(-1) ?? ''))
    return false;
  return !steps.some((step) => step.related.includes(draft) || (step.draft === draft && KEEPING_VERB.test(step.verb)));
}

export function settleTitle({ entity }: Draft): void {
  const isWriting = entity.origin === 'inferred' && typeOfName(entity.label) === 'longText';
  // A note of which nothing is stated still has its words.
  if (isWriting && entity.fields.every(({ type, entry }) => type === 'reference' || entry !== 'person'))
    entity.fields.push({
      ...newField('text', undefined, entity.fields, 'longText'),
      required: true,
      origin: 'assumed',
    });
  const shown = entity.fields.filter(({ entry, many }) => entry !== 'hidden' && entry !== 'audit' && !many);
  const texts = shown.filter(({ type, label }) => type === 'text' && !isStatusName(label));
  const own = texts.find(({ label }) => keyOf(label.replace(/ (?:name|title|number)$/, '')) === keyOf(entity.label));
  const named = TITLES.map((pattern) => texts.find(({ label }) => pattern.test(label)));
  const body = shown.find(({ label }) => /^(?:body|text|message|comment|note|content)$/i.test(label));
  const fallback = [
    texts.find(({ label }) => !PERSON.test(label)),
    body,
    ...['email', 'reference', 'longText', 'date'].map((wanted) => shown.find(({ type }) => type === wanted)),
  ];
  const title = [
    named[0],
    own,
    ...named,
    ...fallback,
    shown.find(
      ({ type }) => !/^(?:enum|boolean|object|image|file|password|integer|decimal|money|percent|rating)$/.test(type),
    ),
  ].find(Boolean);
  const needsName = !title && entity.origin === 'inferred' && entity.kind === 'collection';
  const assumed = needsName
    ? { ...newField('name', undefined, entity.fields), required: true, origin: 'assumed' as const }
    : undefined;
  if (assumed) entity.fields.unshift(assumed);
  entity.titleField = (title ?? assumed ?? entity.fields[0])?.name;
  const [first, last] = NAME_PARTS.map((pattern) => texts.find(({ label }) => pattern.test(label)));
  if (first && last && (title === first || title === last || /^title$/i.test(title?.label ?? '')))
    Object.assign(entity, { titleField: first.name, titleParts: [first.name, last.name] });
}
