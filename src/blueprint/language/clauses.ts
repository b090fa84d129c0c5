import { NOUN_END, type Noun, readNoun } from './nouns.ts';
import { baseFormOf, kindOfVerb, PASSIVE_VERBS, type VerbKind } from './verbs.ts';
import { anyOf, cutAt, DETERMINER, remembered, splitList, splitOutside } from './words.ts';

/** One verb of a goal, with its object. "Edit and delete tags" is two. */
export interface Clause {
  verb: string;
  /** Absent for a verb that is not in the lexicon. */
  kind?: VerbKind;
  noun?: Noun;
  /** The further objects of "manage rooms and floors". */
  others: Noun[];
  /** The object and all that follows it. */
  text: string;
  /** What follows the object. */
  tail: string;
}

const OWN = '(?:(?:my|their|his|her|the|a|own|user|new|forgotten|lost|account) )*';
const ACCESS: [VerbKind, RegExp][] = [
  [
    'resetPassword',
    new RegExp(
      `\\b(?:(?:reset|recover) ${OWN}password(?! (?:of|for) )|forg[eo]t\\w* ${OWN}password|password reset)`,
      'i',
    ),
  ],
  [
    'changePassword',
    new RegExp(
      `\\b(?:change|update|set) ${OWN}password(?! (?:of|for|policy))|^(?:view|see|open) my account(?: information| settings| details)?$`,
      'i',
    ),
  ],
  [
    'signIn',
    /(?:^|\b(?:and|or) |, )(?:(?:log|sign)[ -]?(?:in|on)(?:to)?\b(?! (?:history|attempts?|an? ))|authenticate\b)|^an? (?:login|sign-in) (?:page|screen|form)/i,
  ],
  ['signOut', /(?:^|\b(?:and|or) |, )(?:log|sign)[ -]?out\b(?! an? )|^(?:log|sign) ?(?:off$|in\b.*(?:and |\/)out\b)/i],
  [
    'viewProfile',
    /\b(?:view|see|open|check|manage)\b[\w ,/]{0,20} (?:my|their|own) (?:user )?(?:profile|personal (?:details|information))/i,
  ],
  [
    'editProfile',
    /\b(?:edit|update|change|manage|maintain|upload)\b[\w ,/]{0,20} (?:my|their|own) (?:user )?(?:profile|avatar|account (?:details|information|settings)|(?:personal|contact) (?:details|information))/i,
  ],
];
/** Turns of phrase, and the same in the grammar's own words. */
const IDIOMS: [RegExp, string][] = [
  [/^(?:sign[ -]?up|register)(?: for an account| an account| myself)?(?=$| with| using| by| as)/i, 'create an account'],
  [/^(?:get |have )?((?:an?|the) (?:\w+ )?(?:list|table|directory|history|overview|catalog(?:ue)?) of )/i, 'view $1'],
  [
    /^move (.+?) (?:through|between) (?:the |these )?(?:\w+ )?(?:pipeline|workflow|stages|statuses|states):? \(?([^()]+)\)?$/i,
    'change the status of $1 ($2)',
  ],
  [/^(?:(?:get|receive|have) )?((?:an?|the) (?:[\w-]+ ){0,4}report\b)/i, 'generate $1'],
  [/^list (?=an? )/i, 'add '],
  [/^(?:upload|load) an? (?:spreadsheet|(?:csv|excel)(?: file)?|file|list) (?:of|with) /i, 'import '],
  [/^(book|reserve) (?:an?|my) (?:spot|place|seat|slot|space) (?:in|on|at|for) (?=an? |the )/i, '$1 '],
  [/^((?:close|complete|finish|resolve|reject|decline|cancel) .+?) and (?:enter|give|provide|state) /i, '$1 giving '],
  [/^keep (.+?) (?:up[ -]to[ -]date|current|updated|accurate)\b/i, 'update $1'],
  [/^keep (?:an? )?(?:record|log|list|register)s? of /i, 'manage '],
  [/\bnarrow (?:down )?(\w+(?: \w+)??)(?: down)? by\b/i, 'filter $1 by'],
  [/^(?:drag and drop|drag) (.+?) to (?:reorder|change the order).*/i, 'reorder $1'],
  [/^(?:switch|turn) (.+?) on (?:or|and) off/i, 'toggle $1'],
];
const PRONOUN = /^(?:it|them|one|those|these)\b ?/i;
const OPENS_OBJECT = new RegExp(`^(?:${DETERMINER}|it|them|new|existing)\\b`, 'i');
const NEXT_CLAUSE =
  /(?:,? (?:and|or|then)(?: then| also| later)?|,) (?=[a-z-]+(?:(?:,| and| or|\/) ?[a-z-]+)*(?: in| out| up)? \S)/gi;
const JOINER = /^(?:,? (?:and|or|and\/or|&) |, ?| ?\/ ?)/;
const OBJECT_PREPOSITION = new RegExp(`^${anyOf('to for on in from with')} (?=${DETERMINER} )`, 'i');
/** After "and" these may well open the name of a field: "and due date", "and order number". */
const SURELY_VERB =
  /^(?:edit|update|delete|remove|view|see|create|add|export|import|approve|reject|filter|sort|search|manage)$/;

/** The ways of signing in and of looking after one's own account that a goal asks for. */
export const accessKindsOf = remembered((goal): VerbKind[] => {
  const kinds = ACCESS.filter(([, pattern]) => pattern.test(goal)).map(([kind]) => kind);
  // A password that is changed because it is forgotten is reset.
  return kinds.filter(
    (kind) =>
      kind !== 'changePassword' ||
      !kinds.includes('resetPassword') ||
      /\b(?:change (?:or|and) reset|reset (?:or|and) change)\b/i.test(goal),
  );
});

export function readClauses(goal: string): Clause[] {
  const text = IDIOMS.reduce((plain, [idiom, meaning]) => plain.replace(idiom, meaning), goal);
  const clauses: Clause[] = [];
  for (const part of splitClauses(text)) {
    const { verbs, rest } = readVerbs(part);
    const refersBack = PRONOUN.test(rest) || rest === '' || /^by /.test(rest);
    const object = refersBack
      ? { noun: clauses.at(-1)?.noun, others: [], tail: rest.replace(PRONOUN, '') }
      : readObjects(rest);
    for (const verb of verbs) clauses.push({ verb, kind: kindOfVerb(verb), text: rest, ...object });
  }
  return clauses;
}

function splitClauses(goal: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let position = 0;
  for (const piece of splitOutside(goal, NEXT_CLAUSE)) {
    const at = goal.indexOf(piece, position);
    const { verbs, rest } = readVerbs(goal.slice(at));
    const [verb = ''] = verbs;
    const opensClause =
      kindOfVerb(verb) &&
      !/^\w+ing /.test(piece) &&
      (OPENS_OBJECT.test(rest) || (SURELY_VERB.test(verb) && !/^(?:date|time|count|term|order)\b|^$/.test(rest)));
    if (at > 0 && opensClause && readVerbs(goal.slice(start, position)).rest !== '') {
      parts.push(goal.slice(start, position));
      start = at;
    }
    position = at + piece.length;
  }
  return [...parts, goal.slice(start)];
}

/** The verbs that open `text`, as in "create/update" and "add, edit or remove". */
function readVerbs(text: string): { verbs: string[]; rest: string } {
  const verbs: string[] = [];
  let rest = text;
  for (let next = readVerb(rest); next; ) {
    verbs.push(next.verb);
    const joiner = JOINER.exec(next.rest)?.[0];
    rest = next.rest;
    next = joiner ? readVerb(rest.slice(joiner.length)) : undefined;
  }
  return { verbs, rest: rest.trim() };
}

function readVerb(text: string): { verb: string; rest: string } | undefined {
  const words = /^[a-z-]+(?: [a-z]+){0,2}(?![a-z\u00c0-\u024f'’])/i.exec(text)?.[0].toLowerCase().split(' ') ?? [];
  const [first = ''] = words;
  const base = baseFormOf(first);
  for (let count = words.length; count > 0; count--) {
    const verb = [base ?? first, ...words.slice(1, count)].join(' ');
    const rest = text.slice(words.slice(0, count).join(' ').length);
    if (kindOfVerb(verb) || verb === 'sign up') return { verb, rest };
  }
  // Any other word is a verb if an object follows it.
  const [, particle = '', after = ''] = /^( (?:up|off|out|down|back)\b)?(.*)/.exec(text.slice(first.length)) ?? [];
  const hasObject = OPENS_OBJECT.test(after.trim().replace(OBJECT_PREPOSITION, '')) || JOINER.test(after);
  const isVerb = first !== '' && hasObject && !PASSIVE_VERBS.has(first) && !OPENS_OBJECT.test(first);
  return isVerb ? { verb: first + particle, rest: after } : undefined;
}

function readObjects(written: string): Pick<Clause, 'noun' | 'others' | 'tail'> {
  const text = written.replace(OBJECT_PREPOSITION, '');
  const { noun, rest } = readNoun(text);
  const [phrase] = cutAt(text.slice(0, text.length - rest.length).replace(/^.*\b(?:list|details) of /i, ''), NOUN_END);
  const parts = splitList(phrase).map((part) => readNoun(part).noun);
  const [first, ...others] = parts.filter((part) => part !== undefined);
  // "Product and service content" is one thing, and "rooms and floors" are two.
  const areSeveral =
    first &&
    others.length > 0 &&
    !noun?.owner &&
    (first.plural || (others.every(({ countable }) => countable) && !noun?.plural) || !noun);
  if (!areSeveral) return { noun, others: [], tail: rest };
  return {
    noun: { ...first, aspect: first.aspect ?? (noun?.aspect === 'form' ? undefined : noun?.aspect) },
    others,
    tail: rest,
  };
}
