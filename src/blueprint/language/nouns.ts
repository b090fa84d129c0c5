import {
  anyOf,
  cutAt,
  DETERMINER,
  hasVerb,
  isPlural,
  remembered,
  singularOf,
  stemsOf,
  withoutDeterminers,
  wordSet,
} from './words.ts';

/** The thing that a verb is done to. */
export interface Noun {
  /** Singular, without determiners and passing adjectives. */
  name: string;
  plural: boolean;
  /** "A list of", "the details of" or "the history of" it. */
  aspect?: 'list' | 'details' | 'history' | 'order' | 'form';
  /** In "the due date of a loan": the due date, if it is no record itself. */
  owner?: Noun;
  /** With "a", "each" or the like, so there are several. */
  countable: boolean;
  /** With "my". */
  own: boolean;
}

const ADJECTIVE =
  anyOf(`new existing current past previous upcoming recent latest available unavailable open closed pending
  overdue active inactive outstanding unpaid paid individual single specific particular selected given full complete
  whole entire old obsolete unused own (?:today|tonight|tomorrow|yesterday|week|month)['’]s un[a-z]{3,}ed submitted assigned registered published approved rejected
  expired archived completed cancelled received saved associated related linked incoming unread wrong duplicate
  daily weekly monthly quarterly`);
const ADJECTIVES = new RegExp(`^(?:${ADJECTIVE}(?:,| and| or)? )+(?=\\S)`, 'i');
const ASPECTS: [NonNullable<Noun['aspect']>, RegExp][] = [
  [
    'list',
    /^(?:\w+ )?(?:list|listing|table|directory|catalog(?:ue)?|grid|queue|register|inventory|roster|overview|timetable|calendar|feed|backlog) of |(?<=\S) (?:list|directory)$/i,
  ],
  ['details', /^(?:details?|information) (?:page )?(?:of|for|about|on) |(?<=\S) details?(?: page| screen| view)?$/i],
  [
    'history',
    /^(?:\w+ )?(?:history|audit(?: trail| log)?|changes|timeline)(?: of changes)?(?: made)? (?:of|for|to|on) |(?<=\S) (?:change |audit |status |edit )?(?:history|audit trail|audit log)$/i,
  ],
  ['order', /^(?:display |sort )?(?:order|sequence) of /i],
  ['form', /(?<=\S) form$/i],
];
const PREPOSITION =
  anyOf(`with without including containing having by for to from in into on onto at as of against under via
  through using per about across between within over during before after when whenever while once if unless until where
  which that who whose so because and_then and_its and_their towards? based sorted ordered grouped filtered showing listing giving capturing
  out off up down back away describing specifying providing recording entering stating along together such like I we online quickly easily directly
  automatically manually here there anytime again only is are`);
const PARTICIPLE = /\w{3,}ed (?:to|with|by|for|in|on|at|from|under|against)\b|due (?:to|in|on|this|next)\w*\b|made /
  .source;
export const NOUN_END = new RegExp(
  `(?<!\\b(?:${DETERMINER}|check|sign|walk|add|opt|time|follow|top|drop|pick|write|day))(?: (?:${PREPOSITION}(?= |$)|${PARTICIPLE}|[-–—] ))|, (?=\\w+ing |each )|,? (?:newest|oldest|latest|earliest|most \\w+) first|[:;(.](?![^\\s]*\\w\\))|\\s?\\(`,
  'i',
);
const PORTION = /^(?:pieces?|items?) of (?=\w)/i;
const POSSESSIVE = /^(.+?)(?:['’]s|(?<=s)['’]) (.+)$/;
const LONGEST_NAME = 5;

/** Words that add nothing to the name of a record: "hero section content" is the hero. */
const FILLERS = wordSet('content section information info detail data record entry management page module and profile');
/** Things that people look at or use, which are not records. */
const NOT_RECORDS =
  wordSet(`dashboard overview summary chart graph statistic stat analytic metric insight trend total system
  application app website site portal page screen menu button sidebar everything anything something nothing it them thing
  way mode theme language calendar map progress performance number count sure track look time care advantage help access
  draft spreadsheet spend usage login report breakdown kpi workload availability balance change result me us what how who which whether why where when`);

/** Reads the noun phrase that opens `text`, and returns what follows it too. */
export function readNoun(text: string): { noun?: Noun; rest: string } {
  const bare = withoutDeterminers(text).replace(ADJECTIVES, '').replace(PORTION, '');
  for (const [aspect, pattern] of ASPECTS) {
    const opening = pattern.exec(bare);
    if (opening?.index !== 0) continue;
    const { noun, rest } = readNoun(bare.slice(opening[0].length));
    return { noun: noun && { ...noun, aspect }, rest };
  }
  const [phrase, rest] = cutAt(bare, NOUN_END);
  const [, possessor, possessed] = POSSESSIVE.exec(phrase) ?? [];
  const opening = text.slice(0, text.length - bare.length);
  if (possessor && possessed) {
    const owner = nounOf(possessor, opening);
    const aspect = ASPECTS.find(([, pattern]) => pattern.exec(`x ${possessed}`)?.index === 1)?.[0];
    if (aspect || /^(?:record|data|information)$/i.test(possessed))
      return { noun: owner && { ...owner, aspect }, rest };
    const noun = nounOf(possessed.replace(ADJECTIVES, ''), '');
    return { noun: noun && { ...noun, owner }, rest };
  }
  const noun = nounOf(phrase, opening);
  if (!noun || !/^of /i.test(rest)) return { noun, rest };
  const after = readNoun(rest.slice('of '.length));
  return { noun: { ...noun, owner: after.noun }, rest: after.rest };
}

function nounOf(phrase: string, opening: string): Noun | undefined {
  const [aspect, pattern] = ASPECTS.find(([, each]) => (each.exec(phrase)?.index ?? 0) > 0) ?? [];
  const name = (pattern ? phrase.replace(pattern, '') : phrase).replace(/^["“']|["”',]$/g, '');
  if (!/\p{L}/u.test(name) || name.split(' ').length > LONGEST_NAME || hasVerb(name)) return undefined;
  const plural = isPlural(name) || /\b(?:all|every|multiple|several|many)\b/i.test(opening);
  const countable = plural || /^(?:an?|each|every|any|one|new)\b/i.test(opening);
  return { name: singularOf(name), plural, aspect, countable, own: /^my\b/i.test(opening) };
}

/** The words that tell one kind of record from another. */
export function keyWordsOf(name: string): readonly string[] {
  const stems = stemsOf(name);
  const telling = stems.filter((stem) => !FILLERS.has(stem));
  return telling.length > 0 ? telling : stems;
}

export const keyOf = remembered((name): string => keyWordsOf(name).join(' '));

/** Whether it could be a kind of record. An "application" can, where there are several. */
export function couldBeRecord({ name, countable }: Noun): boolean {
  const stems = stemsOf(name);
  const head = stems.at(-1) ?? '';
  if (/^(?:what|how|who|which|whether|why|where|when|if|that)$/.test(stems[0] ?? '')) return false;
  return (
    !NOT_RECORDS.has(head) ||
    (countable && /^(?:application|site|page|menu|report|result|language|theme|count|track|change)$/.test(head))
  );
}

/** "The information", "each record": whatever the story is about. */
export function isVague(name: string): boolean {
  return (
    /^(?:it|them|one|they|item|list|card|form|table|row|slide|field)$/i.test(name) ||
    stemsOf(name).every((stem) => FILLERS.has(stem))
  );
}
