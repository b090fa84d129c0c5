import { nameKey } from '../text/names.ts';
import type { Catalog } from './entities/catalog.ts';
import { addField, cite, type Draft, findField, newField } from './entities/draft.ts';
import { nounsIn } from './entities/part-steps.ts';
import { fieldsFrom, referTo } from './entities/state-fields.ts';
import type { Field } from './entity.ts';
import { allTextsOf } from './intent-text.ts';
import { isStatusName } from './language/field-types.ts';
import { readNoun } from './language/nouns.ts';
import { leadsTo } from './language/verbs.ts';
import { readWish } from './language/wish.ts';
import { cutAt, withoutDeterminers } from './language/words.ts';
import { capitalised, inSentence } from './names.ts';
import type { Wanted } from './operations.ts';
import type { Operation } from './screen.ts';
import { isListing, mentionsOf, type Step, type Story } from './story.ts';

export type Asked = Omit<Wanted, 'roles' | 'sources'>;

const CRUD: Operation['kind'][] = ['list', 'view', 'create', 'edit', 'delete'];
const NEW_STATE =
  /^(?:as|to) (?:being |an? )?["“]?([^,.;()]{2,30}?)["”]?(?:$|,| (?:with|when|once|after|and|or|if|by) )/i;
const LINK = /^(?:an? )?(?:link|button|action|option) to (?:the )?(edit|delete)\b/i;
const TELLING_VERB =
  /^(?:submit|book|reserve|request|report|log|record|raise|upload|register|schedule|make|place|send|enroll?|invite|admit|sign up)$/;
const CIRCUMSTANCE =
  /^(?:since|because|given|as|when(?:ever)?|if|while|once|after|before|for|in order to) [^,]+, (?:then |please )?(?=\S+ \S)/i;
const ON = /^(?:active|enabled|on|available|published|visible)$/i;

/** What one step asks for. Nothing if it fits no pattern. */
export function operationsOf(step: Step, story: Story, catalog: Catalog): Asked[] {
  const { draft, kind, noun, verb } = step;
  if (!draft || draft.entity.kind === 'internal' || !catalog.withSlug(draft.entity.slug)) return [];
  const plain = (...kinds: Operation['kind'][]): Asked[] => kinds.map((each) => ({ kind: each, draft }));
  if (draft.entity.kind === 'single') {
    if (kind === 'view' || kind === 'list') return plain('view');
    return /^(?:edit|manage|configure|create|toggle)$/.test(kind ?? '') ? plain('view', 'edit') : [];
  }
  if (draft.entity.kind === 'log') {
    const main = catalog.mainOf(draft.module);
    return main ? [{ kind: 'history', draft: main }] : plain('list');
  }
  switch (kind) {
    case 'manage':
    case 'configure':
      return plain(...CRUD);
    case 'list':
    case 'view':
      if (noun?.aspect === 'history') return plain('history');
      return plain(isListing(step) ? 'list' : 'view', ...linkedFrom(story));
    case 'create':
      return [{ kind, draft, label: creationLabel(step, draft) }];
    case 'toggle':
      return [toggleOf(draft, story)];
    case 'map':
      return mappingOf(step, draft) ?? [actOf(step, draft, story, catalog)];
    case 'export':
      return noun?.plural || noun?.aspect === 'list' || !noun?.countable
        ? plain('export')
        : [actOf(step, draft, story, catalog)];
    case 'edit':
    case 'delete':
    case 'reorder':
    case 'import':
      return plain(kind);
    default:
      return (
        (verb === 'assign' && noun?.plural ? mappingOf(step, draft) : undefined) ?? [actOf(step, draft, story, catalog)]
      );
  }
}

/** In the story's own verb, where that says more than "add". */
function creationLabel({ verb, about }: Step, { entity }: Draft): string | undefined {
  if (!TELLING_VERB.test(verb)) return undefined;
  if (about && !/^(?:book|reserve)$/.test(verb)) return undefined;
  return `${capitalised(verb)} ${inSentence(about?.name ?? entity.label)}`;
}

/** "Link to edit the category", among what a list shows. */
function linkedFrom({ intent }: Story): Operation['kind'][] {
  const links = allTextsOf(intent).map((text) => LINK.exec(text)?.[1]?.toLowerCase());
  return (['edit', 'delete'] as const).filter((kind) => links.includes(kind));
}

function mappingOf({ related: [other] }: Step, draft: Draft): Asked[] | undefined {
  return (
    other && [
      {
        kind: 'map',
        draft,
        verb: `map * to ${other.entity.label}`,
        label: `Map to ${inSentence(other.entity.pluralLabel)}`,
        other,
      },
    ]
  );
}

function toggleOf(draft: Draft, { intent }: Story): Asked {
  const { fields } = draft.entity;
  const known =
    fields.find(({ type, label }) => type === 'boolean' && /active|enabled/i.test(label)) ??
    fields.find(({ options }) => options?.some(({ value }) => ON.test(value)));
  const field = known ?? Object.assign(addField(draft, 'active', intent.key, 'boolean'), { defaultValue: 'true' });
  cite(field, intent.key);
  return {
    kind: 'toggle',
    draft,
    label: field.type === 'boolean' ? field.label : 'Active',
    sets: { field: field.name },
  };
}

function actOf(step: Step, draft: Draft, story: Story, catalog: Catalog): Asked {
  const { verb, tail, attributes } = step;
  const { key } = story.intent;
  const attribute = attributes[0] && findField(draft, attributes[0].name, 1);
  if (attribute) {
    const object = inSentence(attribute.label);
    return {
      kind: 'act',
      draft,
      verb: `${verb} * ${object}`,
      label: `${capitalised(verb)} ${object}`,
      sets: { field: attribute.name },
      inputs: [inputFor(attribute)],
    };
  }
  const hasForm = story.steps.some(({ kind }) => kind === 'create' || kind === 'edit' || kind === 'manage');
  const inputs = fieldsFrom(hasForm ? [] : mentionsOf(story, step), key).map((input) => {
    const own = findField(draft, input.label, 4);
    return own ? inputFor(own) : input;
  });
  const state = NEW_STATE.exec(tail)?.[1];
  const sets = stateAfter(verb, state, draft);
  if (state && (verb === 'mark' || (sets && verb === 'move'))) {
    const flag = sets
      ? undefined
      : (findField(draft, state, 4) ?? Object.assign(addField(draft, state, key, 'boolean'), { entry: 'system' }));
    const words = `${verb === 'mark' ? 'as' : 'to'} ${state.toLowerCase()}`;
    return {
      kind: 'act',
      draft,
      verb: `${verb} * ${words}`,
      label: `${capitalised(verb)} ${words}`,
      sets: sets ?? (flag && { field: flag.name, value: 'true' }),
      inputs,
    };
  }
  if (sets === undefined && tail !== '' && !/^(?:as|to|for|with|by) /.test(tail)) {
    // "Take a vehicle out of service" ends in a status.
    const reached = stateAfter('', tail, draft);
    if (reached)
      return {
        kind: 'act',
        draft,
        verb: `${verb} * ${tail}`,
        label: capitalised(`${verb} ${tail}`),
        sets: reached,
        inputs,
      };
  }
  if (verb === 'rate' && inputs.length === 0) inputs.push(inputFor(newField('rating', key)));
  const receiver = /^(?:assign|reassign|allocate|transfer)$/.test(verb)
    ? receiverOf(step, draft, key, catalog)
    : undefined;
  if (receiver) inputs.unshift(inputFor(receiver));
  return {
    kind: 'act',
    draft,
    verb,
    label: capitalised(verb),
    sets: sets ?? (receiver && { field: receiver.name }),
    inputs,
  };
}

function stateAfter(verb: string, state: string | undefined, { entity }: Draft): Operation['sets'] {
  const enums = entity.fields
    .filter(({ options }) => options)
    .sort((a, b) => Number(isStatusName(b.label)) - Number(isStatusName(a.label)));
  for (const { name, options = [] } of enums) {
    const option =
      options.find(({ value }) => nameKey(value) === nameKey(state ?? '')) ??
      options.find(({ value }) => leadsTo(verb, value));
    if (option) return { field: name, value: option.value };
  }
  return undefined;
}

/** The field for the agent in "assign a ticket to an agent". */
function receiverOf({ tail }: Step, draft: Draft, source: string, catalog: Catalog): Field | undefined {
  const noun =
    /^to /i.test(tail) && !/^to (?:myself|me)\b/i.test(tail)
      ? (nounsIn(tail)[0] ?? readNoun(tail.slice(3)).noun)
      : undefined;
  if (!noun) return undefined;
  const known = findField(draft, noun.name, 3) ?? findField(draft, 'assignee', 4);
  if (known) return known;
  const field = addField(draft, noun.name, source);
  const target = catalog.find(noun.name, draft.module);
  if (target) referTo(field, target);
  draft.setByVerb.add(field);
  return field;
}

function inputFor(field: Field): Field {
  return { ...field, entry: 'person', required: true };
}

/** A story that fits no pattern keeps the words of its main clause. */
export function customOf({ goal, intent }: Story): Asked {
  const [words] = cutAt(
    withoutDeterminers(CIRCUMSTANCE.test(goal) ? readWish(goal.replace(CIRCUMSTANCE, '')).goal : goal) || intent.text,
    /(?<=.{24})[,;:(]|(?<=.{12})(?: (?:that|which|when|where|so|with|(?<!side )by|using|at the) )/,
  );
  return { kind: 'custom', verb: words, label: capitalised(words) || 'Untitled story' };
}
