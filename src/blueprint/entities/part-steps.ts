import { isChoiceName, typeOfName } from '../language/field-types.ts';
import { readMentions } from '../language/mentions.ts';
import { couldBeRecord, type Noun, readNoun } from '../language/nouns.ts';
import { cutAt, DETERMINER } from '../language/words.ts';
import { inSentence } from '../names.ts';
import { mentionsOf, type Step, type Story } from '../story.ts';
import type { Catalog } from './catalog.ts';
import { findField } from './draft.ts';

const RELATION = new RegExp(
  `(?:^| )(?:to|for|of|on|in|into|against|under|from|at|with|by) (?=${DETERMINER} |\\w+s\\b)`,
  'gi',
);

/** The things that follow a preposition: the order in "to an order". */
export function nounsIn(tail: string): Noun[] {
  return [...tail.matchAll(RELATION)].flatMap(({ 0: opening, index }) => {
    const { noun } = readNoun(cutAt(tail.slice(index + opening.length), /, /)[0]);
    return [noun, noun?.owner].filter((each) => each !== undefined);
  });
}

export function isFieldLike({ name }: Noun): boolean {
  return isChoiceName(name) || typeOfName(name) !== 'text';
}

/** "The status of an order", "the order status" and "a photo to a product" are fields. */
export function resolveAttribute(step: Step, noun: Noun, story: Story, catalog: Catalog): boolean {
  const { module } = story;
  if (catalog.find(noun.name, module) || step.kind === 'manage' || step.kind === 'list') return false;
  // A thing with fields of its own is a record.
  if (step.kind === 'create' && mentionsOf(story, step).length > 1) return false;
  const isUpload = /^(?:image|file)$/.test(typeOfName(noun.name)) && mentionsOf(story, step).length === 0;
  const isChange =
    step.kind === 'edit' ||
    (step.kind === 'view' && !noun.plural) ||
    (/^(?:assign|record|enter)$/.test(step.verb) && isChoiceName(noun.name));
  if (!isUpload && !(isChange && (noun.owner || isFieldLike(noun)))) return false;
  const prefix = noun.name.split(' ').slice(0, -1).join(' ');
  const owners = [noun.owner, ...nounsIn(step.tail)].flatMap((each) => each?.name ?? []);
  const draft = [...owners, prefix].map((name) => name && catalog.findLoosely(name, module)).find(Boolean);
  const isOnlyShown = step.kind === 'view' && !isFieldLike(noun) && !(draft && findField(draft, noun.name));
  const owner =
    draft ||
    (noun.owner && !isOnlyShown && couldBeRecord(noun.owner)
      ? catalog.add(noun.owner.name, module, 'inferred')
      : undefined);
  if (!owner || isOnlyShown || !couldBeRecord(noun)) return false;
  step.draft = owner;
  step.attributes = readMentions(noun.name).map((mention) => ({ ...mention, many: noun.plural && isUpload }));
  if (step.kind !== 'view') step.kind = isUpload || isChoiceName(noun.name) ? 'act' : 'edit';
  step.noun = { ...(noun.owner ?? noun), plural: false };
  return true;
}

/** "Send a reminder to a member" and "reset a user's password" are done to the member and the user. */
export function resolveErrand(step: Step, noun: Noun, { module }: Story, catalog: Catalog): void {
  if ((step.kind !== 'act' && step.kind !== 'export' && (step.kind || !noun.owner)) || !couldBeRecord(noun)) return;
  const draft = [noun.owner, ...nounsIn(step.tail)]
    .map((each) => each && !each.plural && catalog.find(each.name, module))
    .find(Boolean);
  if (draft) Object.assign(step, { draft, kind: 'act', verb: `${step.verb} ${inSentence(noun.name)}` });
}
