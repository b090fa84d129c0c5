import names from '../../../templates/mockup/shared/words/names.json' with { type: 'json' };
import rules from '../../../templates/mockup/shared/words/rules.json' with { type: 'json' };
import topics from '../../../templates/mockup/shared/words/topics.json' with { type: 'json' };
import type { Limits } from '../../blueprint/entity.ts';
import { wordsOf } from '../../text/names.ts';
import { type Cell, phraseOf, seedOf } from './cell.ts';
import { colleague, PEOPLE, personAt } from './people.ts';
import { between, deal } from './random.ts';

/** `field` and `entity` match whole words of a label, `{people}` in them any kind of person. */
interface Rule {
  field?: string;
  entity?: string;
  /** It knows the kind of name: a "user name" is not the name of a user. */
  exact?: boolean;
  /** The field types that it is for. Without any, it is for text that is not long. */
  types?: string[];
  /** Patterns, in which `{token}` is one of `tokenOf` or a list in topics.json, `#` a digit and `?` a capital. */
  values: string[];
}

const LISTS: Record<string, string[]> = topics;
const PLACEHOLDER = /\{(\w+)\}|#(?![\da-f]{6})|\?(?=[?#-])|(?<=\?)\?/g;
const PERSONAL_DETAIL = /\b(?:first|last|full|name|e ?mail|address|^contact(?= e ?mail))\b/g;
const LETTERS = 'ABCDEFGHJKLMNPRSTUVWXYZ';
const DANGLING_WORD = /(?:[\s,:]+(?:a|an|and|at|by|for|from|in|of|on|the|to|with|your|our))*[\s,:]*$/i;

const patterns = new Map<string, RegExp>();

/** Chooses the words for a field once, and returns what writes each row. `attempt` varies a value that is taken. */
export function textSampler(
  column: Omit<Cell, 'row'>,
  titleAt: (row: number) => string,
): (row: number, attempt: number) => string {
  const { values } = ruleFor(column);
  return (row, attempt) => {
    const turn = row + attempt * 31;
    const fill = (pattern: string): string =>
      pattern.replace(PLACEHOLDER, (mark, token: string | undefined, at: number) => {
        const seeds = [seedOf(column), turn, at];
        if (mark === '#') return String(between(pattern[at - 1] === '#' ? 0 : 1, 9, ...seeds));
        if (!token) return LETTERS.charAt(between(0, LETTERS.length - 1, ...seeds));
        const list = LISTS[token];
        if (list) return fill(deal(list, `${column.subject.slug}.${token}`, turn));
        return tokenOf(token, { ...column, row: turn }, () => titleAt(row));
      });
    const text = fill(deal(values, seedOf(column), row));
    return fitted(text, column.field.limits, () => deal(topics.remark, seedOf(column), row + 1));
  };
}

function ruleFor({ subject, field }: Omit<Cell, 'row'>): Rule {
  const label = phraseOf(field);
  // "Product name" is a name of a product, whichever entity has it.
  const owner =
    /^(?!(?:short|long|internal) \w+$)(.+) (?:name|title)$/.exec(label)?.[1] ??
    (field.type === 'reference' ? label : undefined);
  const type = field.type === 'reference' ? 'text' : field.type;
  const find = (name: string, entity: string, isSpecific = false): Rule | undefined =>
    (rules as Rule[]).find(
      (rule) =>
        (rule.types ?? ['text']).includes(type) &&
        matches(rule.field, name) &&
        matches(rule.entity, entity) &&
        (!isSpecific || rule.entity !== undefined),
    );
  const own = find(label, phraseOf(subject));
  const isOwnBest = owner === undefined ? own?.field !== undefined : own?.exact;
  return (isOwnBest ? own : find('name', owner ?? label, true)) ?? own ?? { values: ['{qualifier}'] };
}

function matches(source: string | undefined, phrase: string): boolean {
  if (source === undefined) return true;
  const pattern = patterns.get(source) ?? new RegExp(`\\b(?:${source.replace('{people}', () => PEOPLE.source)})s?\\b`);
  patterns.set(source, pattern);
  return pattern.test(phrase);
}

function tokenOf(token: string, cell: Cell, title: () => string): string {
  const { subject, field, row } = cell;
  const place = deal(names.places, subject.slug, row);
  const person = personAt(whoseOf(cell), row);
  const kind = /^(?:short )?(?:name|title)$/i.test(field.label)
    ? subject.label
    : field.label.replace(/ (?:name|title)$/, '');
  const tokens: Record<string, () => string> = {
    person: () => person.name,
    first: () => person.first,
    last: () => person.last,
    email: () => person.email,
    phone: () => personAt(seedOf(cell), row).phone,
    username: () => `${person.first[0]}${person.last}`.toLowerCase(),
    colleague: () => colleague(seedOf(cell), row).name,
    entity: () => kind.toLowerCase(),
    kind: () => kind,
    ordinal: () => String(row + 1),
    prefix: () =>
      prefixOf(/^(?:code|number|reference|id|name|title)$/i.test(field.label) ? subject.label : field.label),
    serial: () => String(between(1000, 8000, seedOf(cell)) + row * 7 + between(0, 6, seedOf(cell), row)),
    title,
    slug: () => slugOf(title()) || `item-${row + 1}`,
    mailbox: () => slugOf(title()).split('-').slice(0, 2).join('.') || 'hello',
  };
  return tokens[token]?.() ?? (place as Record<string, string>)[token] ?? token;
}

/** "Sender name" and "Sender email" are one person, and "Doctor" and "Patient" are two. */
function whoseOf({ subject, field }: Cell): string {
  const whose = phraseOf(field).replace(PERSONAL_DETAIL, '').trim();
  return PEOPLE.test(whose) && !phraseOf(subject).endsWith(whose) ? `${subject.slug}.${whose}` : subject.slug;
}

function slugOf(text: string): string {
  return wordsOf(text.normalize('NFD').replace(/[^ -~]/g, '')).join('-');
}

function prefixOf(label: string): string {
  return slugOf(label).replaceAll('-', '').slice(0, 3).toUpperCase() || 'REF';
}

/** Cuts at a sentence or a word where it can. */
function fitted(
  text: string,
  { minLength = 0, maxLength = Number.POSITIVE_INFINITY }: Limits,
  more: () => string,
): string {
  let whole = text;
  while (whole.length < Math.min(minLength, 2000)) whole += text.includes(' ') ? ` ${more()}` : '0';
  if (whole.length <= maxLength) return whole;
  const domain = /@example\.com$/.exec(whole)?.[0] ?? '';
  if (domain && maxLength > domain.length) return whole.slice(0, maxLength - domain.length).replace(/\.$/, '') + domain;
  const head = whole.slice(0, maxLength + 1);
  const cuts = [
    head.slice(0, head.lastIndexOf('. ') + 1),
    head.slice(0, Math.max(0, head.lastIndexOf(' '))).replace(DANGLING_WORD, ''),
  ];
  return cuts.find((cut) => cut.length >= Math.max(minLength, 3)) ?? whole.slice(0, maxLength);
}
