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

const VALUES = /^\((.+)\)$|^(?:to|as) (.+ or .+)$/;
const WORKER =
  /\b(?:agent|user|member|employee|technician|engineer|driver|teacher|doctor|nurse|rep|manager|contractor)$/i;

/** The things that follow a preposition: the order in "to an order". */
export function nounsIn(tail: string): Noun[] {
  return [...tail.matchAll(RELATION)].flatMap(({ 0: opening, index }) => {
    const [phrase] = cutAt(tail.slice(index + opening.length), /, /);
    const [first, second] = cutAt(phrase, /(?<=^\w+(?: \w+){1,2}) and (?=an? )/);
    const nouns = [first, second.replace(/^and /, '')].map((each) => readNoun(each).noun);
    return nouns.flatMap((noun) => [noun, noun?.owner]).filter((each) => each !== undefined);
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
  const type = typeOfName(noun.name);
  const isAttached = /^(?:attach|upload)$/.test(step.verb) && type === 'text' && !/(?:tag|label)$/i.test(noun.name);
  const isUpload = (type === 'image' || type === 'file' || isAttached) && mentionsOf(story, step).length === 0;
  const isChange =
    step.kind === 'edit' ||
    (step.kind === 'view' && !noun.plural) ||
    (/^(?:assign|record|enter)$/.test(step.verb) && (isChoiceName(noun.name) || (noun.owner && isFieldLike(noun))));
  if (!isUpload && !(isChange && (noun.owner || isFieldLike(noun)))) return false;
  if (!couldBeRecord(noun)) return false;
  const prefix = noun.name.split(' ').slice(0, -1).join(' ');
  const owners = [noun.owner, ...nounsIn(step.tail)].flatMap((each) => each?.name ?? []);
  const draft = [...owners, prefix].map((name) => name && catalog.findLoosely(name, module)).find(Boolean);
  const isOnlyShown = step.kind === 'view' && !isFieldLike(noun) && !(draft && findField(draft, noun.name));
  const owner =
    draft ||
    (noun.owner && !isOnlyShown && couldBeRecord(noun.owner)
      ? catalog.add(noun.owner.name, module, 'inferred')
      : undefined);
  if (!owner || isOnlyShown) return false;
  step.draft = owner;
  const values = isChoiceName(noun.name) ? (VALUES.exec(step.tail)?.slice(1).find(Boolean) ?? '') : '';
  step.attributes = readMentions(values ? `${noun.name} (${values})` : noun.name).map((mention) => ({
    ...mention,
    many: noun.plural && isUpload,
    ...(isAttached && { qualities: { ...mention.qualities, type: 'file' as const } }),
  }));
  if (step.kind !== 'view') step.kind = isUpload || isChoiceName(noun.name) ? 'act' : 'edit';
  step.noun = { ...(noun.owner ?? noun), plural: false };
  return true;
}

/** To "assign a vehicle to a shipment", in the shipments' module, is to set a shipment's vehicle. */
export function resolveAssignment(step: Step, noun: Noun, { module }: Story, catalog: Catalog): boolean {
  if (!/^(?:assign|reassign|allocate)$/.test(step.verb) || noun.plural || !/^to /i.test(step.tail)) return false;
  const [receiver] = nounsIn(step.tail);
  const owner = receiver && !receiver.plural ? catalog.find(receiver.name, module) : undefined;
  if (!receiver || !owner) return false;
  const given = catalog.find(noun.name, module);
  if (given === owner || given?.entity.fields.some(({ target }) => target === owner.entity.slug)) return false;
  const isStaffing = WORKER.test(noun.name) && !WORKER.test(receiver.name);
  const isAtHome = owner.module === module && given?.module !== module && !WORKER.test(receiver.name);
  if (!isStaffing && !isAtHome && !isChoiceName(noun.name)) return false;
  Object.assign(step, { draft: owner, noun: receiver, attributes: readMentions(noun.name), tail: '' });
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
