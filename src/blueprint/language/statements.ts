import type { Option } from '../entity.ts';
import type { Detail } from '../requirement.ts';
import { isChoiceName } from './field-types.ts';
import { type Mention, readDetail, readMention, readMentions } from './mentions.ts';
import { readValues, valuesOf } from './qualifiers.ts';
import { baseFormOf } from './verbs.ts';
import {
  anyOf,
  cutAt,
  DETERMINER,
  hasVerb,
  MODAL,
  sentencesOf,
  singularOf,
  splitList,
  splitOutside,
  withoutDeterminers,
} from './words.ts';

/** Where fields are said to appear. Only a `form` defines them; the others may just refer to them. */
export type Use = 'form' | 'columns' | 'details' | 'filters';

/** One thing that a requirement says about records. A `subject` is the words for the record or the field. */
export type Statement =
  | { kind: 'fields'; use: Use; subject: string; mentions: Mention[]; mayBeLooks?: boolean }
  | { kind: 'values'; subject: string; options: Option[]; defaultValue?: string }
  | { kind: 'rule'; subject: string; predicate: string }
  | { kind: 'remove'; what: string; sentence: string }
  | { kind: 'add'; what: string; to: string }
  | { kind: 'tabs'; tabs: { name: string; mentions: Mention[] }[] };

const HAS = anyOf(
  'has have contains? includes? records? stores? captures? holds? carr(?:y|ies) consists?_of comprises? needs? requires? keeps? tracks? asks?_for collects? specif(?:y|ies) is_made_up_of',
);
const SHOWS = anyOf('shows? displays? lists? (?:be|is|are)_(?:displayed|shown)');
const PREDICATE = new RegExp(
  ` (?:${MODAL}|${HAS}(?! (?:${MODAL}|is|are|has)\\b)|${SHOWS}(?! (?:${MODAL}|is|are|shows)\\b)|is|are|defaults?_to|belongs?|moves?|goes|go|progress(?:es)?|starts?|ranges?|accepts?)\\b|:`.replace(
    '_',
    ' ',
  ),
  'i',
);
const LEADING_MODAL = new RegExp(`^(?:${MODAL} )?(?:(?:also|always|now|only) )?`, 'i');
const OWNS = new RegExp(
  `^(?:${HAS}|${SHOWS})\\b:? ?(?:(?:the following|these|the) (?:\\w+ )?(?:fields|information|details|attributes|columns|data):? ?)?`,
  'i',
);
const SYSTEM_KEEPS = new RegExp(
  `^(?:for (?:each |every )?(.+?),? )?(?:the system|the application|we) (?:${MODAL} )?(?:record|store|capture|keep|hold|need|track|collect)s? (.+?)(?: (?:for|of|about) (?:each|every) (.+))?$`,
  'i',
);
const FIELDS_LABEL =
  /(?:^| )(?:fields?|information|details|attributes|properties|data|columns|inputs?)(?: (?:of|for|are|include)\b.*| (?:captured|required|shown))?$/i;
const FILTERING =
  /\b(?:filter(?:s|ed|able|ing)?|search(?:ed|es|able|ing)?)\b[^.:]{0,80}?(?: by | based on |: | (?:only )?(?:have|are|include) )(.+)/i;
const REMOVAL =
  /^(?:remove|drop|delete) (.+)|\bno longer (?:any|an?|has|have|needs?|requires?|collects?) (.+)|^(.+?) (?:is|are|has been|will be) (?:removed|dropped|no longer (?:needed|used|collected|stored|available|offered|an option))/i;
const ADDITION = /^(?:also (?:add|capture|record|include|store|collect)|add) (.+?)(?: (?:to|on|as) (?=[^()]*$)(.+))?$/i;
const TABS =
  /\btabs(?: for|:| named| called|, namely) (.+)|\b(?:with|has|have|into|in|shows?) (?:the )?([^.:]+?(?:,| and) [^.:]+?) tabs\b/i;
const CLAUSE_BREAK = new RegExp(
  `,? (?:and|but|while) (?=(?:${DETERMINER} (?:[\\w-]+ ){1,5}|[\\w-]+ )(?:${MODAL}|is|are) )`,
  'gi',
);
const CHOICE_OF =
  /^(?:has|have|be in|is in|are in) (?:one of )?(?:the following|these|an?|two|three|four|five) ((?:\w+ )?\w+)(?::| of| that is| which is) (.+)/i;
const ENDS_IN_HAVING = new RegExp(`\\b(?:${HAS}|${SHOWS})$`, 'i');
const NEXT_PREDICATE = new RegExp(`,? and (?=belongs? |is |${MODAL} )`, 'i');
/** Turns of phrase, and the same in the grammar's own words. */
const IDIOMS: [RegExp, string][] = [
  [
    /^there (?:are|will be) (?:two|three|four|five|six|seven|\d+) (?:possible )?([\w ]+?)(?::| \p{Pd}|, namely) /iu,
    '$1 are ',
  ],
  [
    /^(.+?) (?:longer than|over) (\d+ char\w+) (?:is|are|\w+ be) (?:rejected|refused|not \w+)/i,
    '$1 must be at most $2',
  ],
  [
    /^(.+?) (?:starts?|begins?) (?:as|in) ([\w -]+?),? (?:and )?(?:then )?(?:moves?|go(?:es)?|becomes?)(?: to| through)? /i,
    '$1 is one of $2 (default), ',
  ],
];
const FLOW = /→|⇒|-+>/;

/** What a text and its sub-bullets say. `use` is what bare sub-bullets are taken for, if anything. */
export function readStatements({ text, details }: Detail, use?: Use): Statement[] {
  const sentences = sentencesOf(text).map((sentence) =>
    IDIOMS.reduce((plain, [idiom, meaning]) => plain.replace(idiom, meaning), sentence),
  );
  const heading = details.length > 0 ? readHeading(sentences.at(-1) ?? '', details) : undefined;
  const own = (heading ? sentences.slice(0, -1) : sentences).flatMap(readSentence);
  return [...own, ...(heading ?? readBullets(details, use, ''))];
}

export function readBullets(details: readonly Detail[], use: Use | undefined, subject: string): Statement[] {
  return details.flatMap((detail): Statement[] => {
    const [head] = cutAt(detail.text, /\s?[(:]| \p{Pd} /u);
    const [first = ''] = head.toLowerCase().split(' ');
    const isInstruction =
      baseFormOf(first) === first &&
      / (?:an?|the|by|it|to|as|in|only|all) /.test(`${head} `) &&
      !/ (?:of|for) the /.test(head);
    const isAboutListing =
      /^(?:filter|search|sort|order(?:ed)? by|newest|oldest|latest|most recent|paginat|shown?|display(?:ed)? |only|no |tabs)|per page|\b(?:cards|layout)\b/i.test(
        head,
      );
    const isLabel =
      FIELDS_LABEL.test(head) && (detail.details.length > 0 || /^(?:\w+ )?(?:fields|columns|attributes)$/i.test(head));
    const mentions =
      use && !isInstruction && !isAboutListing && !isLabel && !(detail.details.length > 0 && hasVerb(head))
        ? readDetail(detail)
        : [];
    return use && mentions.length > 0 ? [{ kind: 'fields', use, subject, mentions }] : readStatements(detail);
  });
}

/** A sentence that introduces its sub-bullets. */
function readHeading(sentence: string, details: readonly Detail[]): Statement[] | undefined {
  const heading = sentence.replace(/:$/, '');
  if (/\btabs\b/i.test(heading)) {
    const tabs = details.map(({ text, details: inner }) => {
      const [name, rest] = cutAt(text, /\s?[(:]| \p{Pd} /u);
      return { name, mentions: [...readMentions(rest.replace(/^\W+|\)$/g, '')), ...inner.flatMap(readDetail)] };
    });
    return [{ kind: 'tabs', tabs }];
  }
  const [subject, predicate] = cutAt(heading, PREDICATE);
  if (/^(?:\w+ )?(?:filter|search)|\b(?:filtered|searched) by$/i.test(heading))
    return readBullets(details, 'filters', heading);
  const values = valuesOf(details.map(({ text }) => text));
  const choice = /\b(?:following|these) (\w+(?: \w+)?)$/i.exec(predicate)?.[1] ?? '';
  if (values && isChoiceName(choice))
    return [{ kind: 'values', subject: `${singularOf(choice)} of the ${withoutDeterminers(subject)}`, ...values }];
  const [field] = cutAt(subject.replace(/ (?:values|options)$/i, ''), / (?:of|for) /);
  const isCopula = /^(?:$|(?:be|is|are)\b)/i.test(predicate.replace(LEADING_MODAL, ''));
  if (values && isCopula && (isChoiceName(field) || /\bone of\b|\b(?:values|options)\b|(?:can|may) be$/i.test(heading)))
    return [{ kind: 'values', subject, ...values }];
  const verb = predicate.replace(LEADING_MODAL, '');
  const introduces =
    OWNS.test(verb) ||
    ENDS_IN_HAVING.test(verb) ||
    (isCopula && FIELDS_LABEL.test(subject)) ||
    /\bfollowing (?:\w+ )?(?:fields|information|details|attributes)\b/i.test(heading);
  return introduces ? readBullets(details, useOf(heading), subject) : undefined;
}

function useOf(words: string): Use {
  if (/\bdetails? (?:page|screen|view|will show|shows)/i.test(words)) return 'details';
  return /\b(?:list|cards?|table|rows?|columns?|grid|shows?|shown|displays?|displayed)\b/i.test(words)
    ? 'columns'
    : 'form';
}

function readSentence(sentence: string): Statement[] {
  const [, reason, main = sentence] = /^(?:since|because|as) (.+?), (.+)/i.exec(sentence) ?? [];
  const removed = REMOVAL.exec(reason ?? main)
    ?.slice(1)
    .find(Boolean);
  const removal: Statement[] = removed ? [{ kind: 'remove', what: removed, sentence }] : [];
  if (removed && !reason) return removal;
  const [, what, to = ''] = ADDITION.exec(main) ?? [];
  if (what) return [{ kind: 'add', what, to }];
  const tabs = TABS.exec(main)?.slice(1).find(Boolean);
  if (tabs) return [{ kind: 'tabs', tabs: splitList(tabs).map((name) => ({ name, mentions: [] })) }];
  const filters = filtersIn(main);
  if (filters.length > 0) return [...removal, { kind: 'fields', use: 'filters', subject: main, mentions: filters }];
  const [, each, kept, keptFor] = SYSTEM_KEEPS.exec(main) ?? [];
  if (kept && (each ?? keptFor))
    return [{ kind: 'fields', use: 'form', subject: each ?? keptFor ?? '', mentions: readMentions(kept) }];
  const shared = /^no two (.+?) (?:\w+ )?(?:share|have) (?:the same|an?) (.+)/i.exec(main);
  if (shared) return [{ kind: 'rule', subject: `${shared[2]} of the ${shared[1]}`, predicate: 'is unique' }];
  const checked = main.replace(/^(?:the system \w+ )?(?:validates?|ensures?|checks?)\b.*?\bthat /i, '');
  return [...removal, ...clausesOf(checked).flatMap(readClause)];
}

/** "The title and the summary are required" is one clause, since its first half has no verb. */
function clausesOf(sentence: string): string[] {
  const clauses: string[] = [];
  for (const part of splitOutside(sentence, CLAUSE_BREAK)) {
    const previous = clauses.at(-1);
    if (previous !== undefined && !PREDICATE.test(previous)) clauses[clauses.length - 1] = `${previous} and ${part}`;
    else clauses.push(part);
  }
  return clauses;
}

export function filtersIn(text: string): Mention[] {
  const [list] = cutAt(
    FILTERING.exec(text)?.[1] ?? '',
    /,? (?:and )?(?:it |they |are |is |will be )*(?:sort(?:ed)?|ordered|newest|oldest|paginated|shown|showing|will|with \d|\d+ per)\b/i,
  );
  return readMentions(list.replace(/\b(?:by|parameters(?: such as| like|:)?) /gi, '').replace(/ range\b/gi, ''));
}

function readClause(clause: string): Statement[] {
  const [subject, predicate] = cutAt(clause, PREDICATE);
  const verb = predicate.replace(LEADING_MODAL, '');
  if (predicate === '') {
    const shown = /^shows? (.+)/i.exec(clause)?.[1];
    if (shown) return [{ kind: 'fields', use: 'columns', subject: '', mentions: readMentions(shown) }];
    // A terse rule has no verb: "Title max 80 characters".
    const [field, rule] = cutAt(clause, / (?:max|min|up to|unique|required|optional|between|at (?:least|most)|\()/i);
    return rule ? [{ kind: 'rule', subject: field, predicate: rule }] : [];
  }
  if (verb.startsWith(':') && FIELDS_LABEL.test(subject)) {
    return [{ kind: 'fields', use: useOf(subject), subject, mentions: readMentions(verb.slice(1)) }];
  }
  const rule: Statement = { kind: 'rule', subject, predicate };
  const [, choice, choices = ''] = CHOICE_OF.exec(verb) ?? [];
  const offered = choice && isChoiceName(choice) ? readValues(choices) : undefined;
  if (offered)
    return [
      { kind: 'values', subject: `${singularOf(choice ?? '')} of the ${withoutDeterminers(subject)}`, ...offered },
    ];
  const owned = OWNS.exec(verb)?.[0];
  if (owned && !/^(?:be|is|are) /i.test(owned)) {
    const [list, more] = cutAt(verb.slice(owned.length), NEXT_PREDICATE);
    // "Each table has ..." is about looks, unless tables are records.
    const mayBeLooks =
      /^ha/.test(owned) &&
      /\b(?:it|they|page|screen|card|section|list|form|table)$/i.test(subject) &&
      !/fields|columns/.test(owned);
    const mentions = /^(?:no|only|at most|more than|up to|to|been|be|\d+)\b/i.test(list) ? [] : readMentions(list);
    const fields: Statement = {
      kind: 'fields',
      use: mayBeLooks ? 'form' : useOf(`${subject} ${owned}`),
      subject,
      mentions,
      mayBeLooks,
    };
    return [fields, rule, ...(more ? readClause(`${subject} ${more.replace(/^,? ?and /i, '')}`) : [])];
  }
  const [, copula, listed = ''] = /^(be|is|are|:|moves?|go(?:es)?|progress(?:es)?)(?: |(?<=:))(.+)/i.exec(verb) ?? [];
  const values = copula
    ? readValues(
        listed.trim().replace(/^(?:through )?(?:the |these )?(?:following )?(?:statuses|states|stages):? /i, ''),
      )
    : undefined;
  const [field] = cutAt(subject, / (?:of|for) /);
  const areNames = values?.options.every(({ value }) => !/^\p{Ll}/u.test(value));
  const isChoice =
    areNames ||
    isChoiceName(readMention(field)?.name ?? '') ||
    /^(?:either|one of|from)\b/i.test(listed) ||
    FLOW.test(listed);
  return values && isChoice ? [{ kind: 'values', subject, ...values }, rule] : [rule];
}
