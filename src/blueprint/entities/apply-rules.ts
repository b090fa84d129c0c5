import type { Field } from '../entity.ts';
import { isChoiceName, isStatusName } from '../language/field-types.ts';
import { readMention } from '../language/mentions.ts';
import { isVague, keyOf, readNoun } from '../language/nouns.ts';
import { readQualities } from '../language/qualifiers.ts';
import type { Statement } from '../language/statements.ts';
import { anyOf, cutAt, isPlural, singularOf, splitList, withoutDeterminers } from '../language/words.ts';
import type { LiveModule } from '../live-modules.ts';
import type { Catalog } from './catalog.ts';
import { addField, cite, type Draft, findField } from './draft.ts';
import { applyQualities, nameIn, referTo, setOptions } from './state-fields.ts';

/** Where a statement was made. */
export interface Context {
  catalog: Catalog;
  module: LiveModule;
  source: string;
  /** An NFR lists many things that are no data: browsers, protocols, file formats. */
  isAboutQuality: boolean;
  /** The entity and the roles of the story that it belongs to. */
  topic?: Draft;
  roles?: string[];
}

const BELONGS = new RegExp(
  `\\b(?:belongs? to|${anyOf('associated linked assigned attached tied related')} (?:with|to)|references?|refers? to) (.+)`,
  'i',
);
const ONE_RECORD = /\b(?:a single|only one|exactly one) (?:record|row|document)\b|\bsingleton\b/i;
const UNDELETABLE = /\b(?:cannot|can't|not) be (?:deleted|removed)\b(.*)/i;
const SUBJECT_DRESS =
  /^for [^,]+, |^(?:both|valid|allowed|possible) | (?:uploaded|entered|provided|values?|options|lifecycle|flow)$/gi;
const NOT_DATA =
  /\b(?:system|thumbnail|page|list|report|export|notification|session|token|request|response|search|quer(?:y|ies)|backup|log|it|they|this|which|that)s?\b/i;

/** The entity that some words stand for, if they stand for one and not for a field. */
export function entityFor(subject: string, { catalog, module, topic }: Context): Draft | undefined {
  const { noun } = readNoun(
    subject.replace(SUBJECT_DRESS, '').replace(/ (?:fields|attributes|properties|columns)$/i, ' information'),
  );
  if (!noun) return undefined;
  const name = noun.aspect === 'form' ? noun.name.replace(/^contact$/i, 'contact message') : noun.name;
  const found =
    catalog.find(name, module) ?? (noun.owner && isVague(name) ? catalog.find(noun.owner.name, module) : undefined);
  return found ?? (isVague(name) || keyOf(name) === keyOf(module.name) ? (topic ?? catalog.mainOf(module)) : undefined);
}

interface Target {
  draft: Draft;
  name: string;
  field?: Field;
}

/** The fields that a subject such as "the title and summary of a post" names. One that is missing has no `field`. */
function targetsOf(subject: string, context: Context): Target[] {
  const { catalog, module, topic } = context;
  const bare = withoutDeterminers(subject.replace(SUBJECT_DRESS, ''));
  const [, possessor, possessed] = /^(.+?)(?:['’]s|(?<=s)['’]) (.+)/.exec(bare) ?? [];
  const [names, ending] = cutAt(
    possessed ?? bare,
    /(?<!\b(?:date|number)) (?:of|for|on(?! hand)|in(?! stock| charge| use)) /i,
  );
  const of = possessor ?? readMention(ending.replace(/^\w+ /, '').replace(/ button$/, ''))?.name;
  const owner = of ? catalog.findLoosely(of, module) : undefined;
  return splitList(names).flatMap((phrase): Target[] => {
    const mention = readMention(phrase.replace(SUBJECT_DRESS, ''));
    if (!mention) return [];
    const [prefix, head] = cutAt(mention.name, / (?=\S+$)/);
    const prefixed = head ? catalog.find(prefix, module) : undefined;
    const home = owner ?? topic ?? (prefixed?.module === module ? prefixed : undefined) ?? catalog.mainOf(module);
    const drafts = owner
      ? [owner]
      : [...new Set([home, prefixed, ...catalog.of(module)])].filter((draft) => draft !== undefined);
    const nameFor = (draft: Draft): string => nameIn(draft, { name: mention.name, of: owner ? undefined : of });
    for (const least of [4, 3, 2]) {
      const found = drafts.flatMap((draft) => {
        const field = findField(draft, nameFor(draft), least);
        return field ? { draft, name: field.label, field } : [];
      });
      if (found.length > 0) return found.slice(0, topic || prefixed || isChoiceName(mention.name) ? 1 : undefined);
    }
    if (prefixed && isChoiceName(head)) return [{ draft: prefixed, name: head }];
    return home ? [{ draft: home, name: nameFor(home) }] : [];
  });
}

export function applyValues(
  { subject, options, defaultValue }: Extract<Statement, { kind: 'values' }>,
  context: Context,
): void {
  const whole = isChoiceName(withoutDeterminers(subject)) ? undefined : entityFor(subject, context);
  const status = whole?.entity.fields.find(({ label }) => isStatusName(label));
  const named = targetsOf(subject, context);
  const isField = named.some(({ field }) => field && field.type !== 'reference');
  const targets =
    whole && !(isField && !whole.keys.has(keyOf(withoutDeterminers(subject))))
      ? [{ draft: whole, name: nameOfValues(options), field: nameOfValues(options) === 'status' ? status : undefined }]
      : named;
  for (const { draft, name, field: known } of targets) {
    if (
      !known &&
      (NOT_DATA.test(name) ||
        (!isChoiceName(name) && (context.isAboutQuality || isPlural(name))) ||
        /\bformats?$/i.test(name))
    )
      continue;
    const field = known ?? addField(draft, singularOf(name), context.source);
    if (field.origin === 'model' && field.type !== 'enum' && field.type !== 'text') continue;
    // A model knows values that one sentence may leave out, unless it rests on that sentence.
    const keeps = field.origin === 'model' && !field.sources.includes(context.source) ? (field.options ?? []) : [];
    setOptions(field, options);
    field.options = [...new Set([...keeps, ...(field.options ?? [])])];
    if (defaultValue) field.defaultValue = defaultValue;
    draft.defined.add(field);
    cite(field, context.source);
    cite(draft.entity, context.source);
  }
}

/** "A room is Single or Double" gives a type, and "an order is Pending or Shipped" a status. */
function nameOfValues(options: Field['options'] = []): string {
  return options.some(({ tone, value }) => tone !== 'info' || /ed$|^(?:open|new)$/i.test(value)) ? 'status' : 'type';
}

export function applyRule({ subject, predicate }: Extract<Statement, { kind: 'rule' }>, context: Context): void {
  const draft = entityFor(subject, context);
  if (draft && applyToEntity(draft, predicate, context)) cite(draft.entity, context.source);
  const qualities = readQualities(predicate);
  const { limits, unique, entry, required } = qualities;
  const isDefinition =
    limits.maxLength !== undefined ||
    unique ||
    required !== undefined ||
    (entry === 'system' && /\b(?:slug|number|code|total|reference)$/i.test(subject));
  for (const target of targetsOf(subject, context)) {
    if (draft && (!target.field || !/\bcontent$/.test(subject))) continue;
    const isNew =
      isDefinition &&
      !NOT_DATA.test(target.name) &&
      target.name.split(' ').length <= 3 &&
      !target.draft.gone.some((gone) => keyOf(gone) === keyOf(target.name));
    const isOnlyRequired =
      required !== undefined &&
      !/^(?:is|are) (?:required|mandatory|optional)$/i.test(predicate) &&
      limits.maxLength === undefined &&
      !unique;
    const field =
      target.field ??
      (isNew && !isOnlyRequired ? addField(target.draft, withoutOwnName(target), context.source) : undefined);
    if (!field || !applyQualities(field, qualities, target.draft)) continue;
    if (!target.field) target.draft.defined.add(field);
    cite(field, context.source);
    cite(target.draft.entity, context.source);
  }
}

/** A "blog slug" is a blog's slug, but an "order number" stays one. */
function withoutOwnName({ draft, name }: Target): string {
  const [prefix, head] = cutAt(name, / (?=\S+$)/);
  if (!head || !draft.keys.has(keyOf(prefix))) return name;
  return singularOf(/^(?:number|id|date)s?$/i.test(head) ? name : head);
}

function applyToEntity(draft: Draft, predicate: string, { catalog, module, source }: Context): boolean {
  if (ONE_RECORD.test(predicate)) {
    draft.entity.kind = 'single';
    return true;
  }
  // "A class holds at most 30 participants" limits the number that counts them.
  const counted = /\d ([a-z]+s)$/i.exec(predicate)?.[1];
  const numbers = draft.entity.fields.filter(({ type }) => type === 'integer');
  const count = counted ? findField(draft, counted, 3, numbers) : undefined;
  if (count && applyQualities(count, { limits: readQualities(predicate).limits })) cite(count, source);
  const condition = UNDELETABLE.exec(predicate)?.[1];
  const holder = condition
    ? catalog.namedIn(condition.replace(/^.*?\b(?:has|have|any)\b/, ''), module, true)
    : undefined;
  if (holder && holder !== draft) {
    const existing = holder.entity.fields.find(
      ({ target, label }) => target === draft.entity.slug || draft.keys.has(keyOf(label)),
    );
    if (existing) existing.onTargetDelete = 'restrict';
    return true;
  }
  const start =
    /^(?:starts?|begins?|is created|defaults?) (?:out |off )?(?:as|in|to|with status) (?:the )?["“]?([\w -]+?)["”]?(?: stat\w+)?(?:$|,| and)/i.exec(
      predicate,
    )?.[1];
  const status = draft.entity.fields.find(({ label }) => isStatusName(label));
  if (start && status) status.defaultValue = start;
  const { noun } = readNoun(BELONGS.exec(predicate)?.[1] ?? '');
  const target = noun && catalog.find(noun.name, module);
  if (target && target !== draft) {
    const field = referenceTo(draft, target, source);
    if (field.origin !== 'model') field.many = noun.plural;
  }
  return condition !== undefined || target !== undefined || (start !== undefined && status !== undefined);
}

/** The entity's reference to another, which is added if there is none. */
export function referenceTo(draft: Draft, target: Draft, source: string): Field {
  const { fields } = draft.entity;
  const field =
    fields.find((each) => each.target === target.entity.slug) ??
    findField(
      draft,
      target.entity.label,
      4,
      fields.filter(({ origin, type }) => origin !== 'model' && type !== 'enum'),
    );
  const reference = field ?? addField(draft, target.entity.label, source);
  if (!field) fields.unshift(...fields.splice(-1));
  if (reference.type !== 'reference') referTo(reference, target);
  draft.defined.add(reference);
  cite(reference, source);
  return reference;
}
