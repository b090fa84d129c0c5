import type { Draft } from './entities/draft.ts';
import { accessKindsOf, type Clause, readClauses } from './language/clauses.ts';
import { type Mention, readMentions } from './language/mentions.ts';
import type { Noun } from './language/nouns.ts';
import { readBullets, type Statement, type Use } from './language/statements.ts';
import type { VerbKind } from './language/verbs.ts';
import { anyOf, cutAt, DETERMINER, remembered } from './language/words.ts';
import type { LiveModule } from './live-modules.ts';
import type { Intent } from './requirement.ts';

/** A clause of a story, once it is known which entity it is about. */
export interface Step extends Clause {
  draft?: Draft;
  /** The other entities that it names: the order in "add a line to an order". */
  related: Draft[];
  /** What the new record is about: the room in "reserve a room". */
  about?: Noun;
  /** The fields that are its object: the status in "change the status of an order". */
  attributes: Mention[];
}

export interface Story {
  intent: Intent;
  module: LiveModule;
  roles: string[];
  goal: string;
  /** Signing in, and looking after one's own account. A story that is about these has no steps. */
  access: VerbKind[];
  steps: Step[];
  /** What its sub-bullets say. */
  statements: Statement[];
}

const USES: Partial<Record<VerbKind, Use>> = { list: 'columns', view: 'details', report: 'columns', export: 'columns' };
const GIVING = anyOf(
  'entering providing giving specifying stating filling_in choosing selecting supplying uploading attaching',
);
const FIELDS_OPENING = new RegExp(
  `(?:^|,? )(?:(?:together |along )?with|including|containing|capturing|recording|noting|describing|showing|listing|having|(?:by )?${GIVING}|(?:that|which) (?:has|have|shows?|includes?|contains?|lists?|records?)|(?:and|to) see|consisting of|such as):? |^and (?:its|their) | [-–—] (?=.*,)|(?<!tabs): ?|^\\( ?|\\((?=[^()]*,)|^[-–—] `,
  'i',
);
const FIELDS_END =
  /,? (?:and )?(?:filter(?:ed|able|s)?|sort(?:ed|able)?|ordered|grouped|searchable|paginated|newest|oldest|latest first|most recent|\d+ (?:\w+ )?per page|as (?:cards|an? )|in an? (?:table|grid|card)|(?:for|to|on|against) (?:an?|each) )/i;
const WHEN =
  /\b(?:at|on|for) an? (?:(?:given|specific|chosen|particular) )?((?:\w+ )?(?:date and time|date|time))\b(?! range)/i;
/** In "by describing my problem with a subject and ...", the fields are still to come. */
const DESCRIBED = /^(?:my|the|their) \w+ with (?=an? )/i;
const FIELDS_PREAMBLE = new RegExp(
  `^(?:(?:${DETERMINER} )?(?:following )?(?:fields|details|information|columns)(?: such as| like| including|:|$) ?)`,
  'i',
);

export function readStoryOf(intent: Intent, module: LiveModule, roles: string[], goal: string): Story {
  const access = accessKindsOf(goal);
  const steps =
    access.length > 0 ? [] : readClauses(goal).map((clause) => ({ ...clause, related: [], attributes: [] }));
  const [first] = steps;
  const isList = first !== undefined && isListing(first);
  const isAboutFilters = /\b(?:filter|search)\w*\b.*\b(?:by|on|following \w+):?$/i.test(goal);
  const use = isAboutFilters ? 'filters' : isList ? 'columns' : (USES[first?.kind ?? 'custom'] ?? 'form');
  return { intent, module, roles, goal, access, steps, statements: readBullets(intent.details, use, '') };
}

export function isListing({ kind, noun }: Clause): boolean {
  return (
    kind === 'list' ||
    (kind === 'view' && (noun?.aspect === 'list' || (noun?.plural === true && noun.aspect === undefined)))
  );
}

/** The fields that follow a verb's object: "with a date, customer and outcome". */
export const inlineMentions = remembered((tail): readonly Mention[] => {
  const opening = FIELDS_OPENING.exec(tail);
  const moment = WHEN.exec(tail.slice(0, opening?.index))?.[1];
  return [...readMentions(moment ?? ''), ...listedAfter(opening, tail)];
});

function listedAfter(opening: RegExpExecArray | null, tail: string): Mention[] {
  if (!opening || /\b(?:filter|sort|search)\w*[^,]*$/i.test(tail.slice(0, opening.index))) return [];
  const rest = tail.slice(opening.index + opening[0].length);
  const [list] = cutAt(` ${opening[0].startsWith('(') ? rest.replace(/\)[^)]*$/, '') : rest}`, FIELDS_END);
  return readMentions(list.replace(FIELDS_PREAMBLE, '').replace(DESCRIBED, ''));
}

/** Every field that a story names for one of its steps. */
export function mentionsOf({ statements }: Story, step: Pick<Step, 'tail'>): Mention[] {
  const listed = statements.flatMap((each) =>
    each.kind === 'fields' && each.use !== 'filters' && !each.mayBeLooks ? each.mentions : [],
  );
  return [...inlineMentions(step.tail), ...listed];
}
