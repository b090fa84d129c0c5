import { keyOf, keyWordsOf } from '../language/nouns.ts';
import { resultOf } from '../language/verbs.ts';
import { lastWord } from '../language/words.ts';
import type { LiveModule } from '../live-modules.ts';
import { mentionsOf, type Step, type Story } from '../story.ts';
import type { Catalog } from './catalog.ts';

export const MAKING = new Set(['create', 'manage', 'configure', 'import']);
/** With these verbs a report is a record that someone writes, such as an incident report. */
export const FILING = /^(?:submit|file|log|raise|lodge|write|record|draft|upload|add|manage)$/;

const ENTERING = /^(?:open|set|sign up|enroll?|admit|hire|invite|check in|publish|send)$/;

/** "Open a ticket with a subject and a priority" creates it, where no other story does. */
export function findCreations(stories: readonly Story[]): void {
  const made = new Set(
    stories.flatMap(({ steps }) =>
      steps.flatMap(({ kind, noun }) => (noun && MAKING.has(kind ?? '') && kind !== 'import' ? keyOf(noun.name) : [])),
    ),
  );
  for (const story of stories) {
    const [step] = story.steps;
    if (!step?.noun || step.noun.owner || made.has(keyOf(step.noun.name)) || !/^(?:an?|new) /i.test(step.text))
      continue;
    const isEntering = ENTERING.test(step.verb);
    if ((step.kind && step.kind !== 'act' && !isEntering) || (step.kind === 'view' && /^with its /i.test(step.tail)))
      continue;
    const isNamesake = keyWordsOf(story.module.name).includes(keyWordsOf(step.noun.name).at(-1) ?? '');
    if (resultOf(step.verb) && !isNamesake) continue;
    const isNew = /^(?:a )?new /i.test(step.text) && isEntering;
    if (isNew || mentionsOf(story, step).length > (isEntering ? 1 : 2)) step.kind = 'create';
  }
}

export function isReportModule({ name }: LiveModule): boolean {
  return /\b(?:report(?:s|ing)?|analytics)\b/i.test(name);
}

/** One step for each object, with forms and reports told apart from records. */
export function unfold(step: Step, story: Story): Step[] {
  const { noun, others } = step;
  if (!noun) return [step];
  const whole = [noun, ...others].map(({ name }) => name).join(' and ');
  if (others.length > 0 && keyOf(whole) === keyOf(story.module.name) && story.statements.length > 0) {
    return [{ ...step, noun: { ...noun, name: whole }, others: [] }];
  }
  // With one list of fields, "reviews and ratings" are one kind of record.
  const groups = new Set(story.statements.flatMap((each) => (each.kind === 'fields' ? each.subject : [])));
  const nouns = groups.size === 1 ? [noun] : [noun, ...others];
  return nouns.map((each): Step => {
    const single = { ...step, noun: each, others: [], related: [] };
    if (each.aspect === 'form')
      return {
        ...single,
        kind: 'create',
        verb: 'submit',
        noun: { ...each, name: each.name.replace(/^contact$/i, 'contact message'), countable: true },
      };
    return each.aspect === 'order' && /^(?:edit|manage|configure|create)$/.test(step.kind ?? '')
      ? { ...single, kind: 'reorder' }
      : single;
  });
}

export function isReport({ noun, verb, kind }: Step, { module }: Story, catalog: Catalog): boolean {
  if (!noun || kind === 'act' || kind === 'delete' || kind === 'edit') return false;
  if (!/\breport$/i.test(noun.name))
    return (
      isReportModule(module) &&
      !MAKING.has(kind ?? '') &&
      /^(?:summary|breakdown|statement|total)$/i.test(lastWord(noun.name))
    );
  const isRecord = FILING.test(verb) || (verb === 'create' && !isReportModule(module) && keyOf(noun.name) !== 'report');
  return !isRecord && (kind === 'report' || !catalog.local(noun.name, module));
}
