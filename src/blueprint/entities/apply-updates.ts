import { nameKey } from '../../text/names.ts';
import type { Field } from '../entity.ts';
import { isChoiceName, optionOf } from '../language/field-types.ts';
import { readMentions } from '../language/mentions.ts';
import { readQualities } from '../language/qualifiers.ts';
import type { Statement } from '../language/statements.ts';
import { cutAt, splitList, withoutDeterminers } from '../language/words.ts';
import type { Context } from './apply-rules.ts';
import { cite, type Draft, findField } from './draft.ts';
import { stateFields } from './state-fields.ts';

const WHAT_END = /,? (?:from|in|on|for|since|because|as)\b|, and (?:the|it) /i;
const OPTION_DRESS = /^(?:new )?(?:option|value|status) | (?:option|value)s?$|["“”']/gi;
const LISTING_PART = /\b(?:from|in|on|to) the (?:\w+ )?(list|table|cards?|filters?)\b|\b(column|filter)s?\b/i;

/** "Remove the fax number", "there is no longer any status", "remove the READY status". */
export function applyRemoval(
  { what, sentence }: Extract<Statement, { kind: 'remove' }>,
  draft: Draft,
  source: string,
): void {
  const [names] = cutAt(what, WHAT_END);
  for (const phrase of splitList(names).map(withoutDeterminers)) {
    const holder = draft.entity.fields.find((field) => optionIn(phrase, field) !== undefined);
    if (holder) {
      holder.options = holder.options?.filter(({ value }) => value !== optionIn(phrase, holder));
      cite(holder, source);
      continue;
    }
    const name = readMentions(phrase.replace(/ (?:filter|option)$/i, ''))[0]?.name ?? phrase;
    const field = findField(draft, name, 3);
    const part = LISTING_PART.exec(what)?.slice(1).find(Boolean);
    if (part) {
      const key = /^filter/i.test(part) ? 'filters' : 'columns';
      draft.listing[key] = draft.listing[key].filter((each) => each !== field);
    } else if (field && readQualities(sentence).entry === 'system') {
      field.entry = 'system';
      draft.defined.add(field);
      cite(field, source);
    } else {
      draft.gone.push(name);
      if (field) draft.doubted.add(field);
      if (field) draft.defined.delete(field);
    }
  }
}

function optionIn(phrase: string, { options, label }: Field): string | undefined {
  const key = nameKey(phrase.replace(OPTION_DRESS, ''));
  const last = label.split(' ').at(-1);
  return options?.find(({ value }) =>
    [value, `${value}${last}`, `${last}${value}`].some((form) => nameKey(form) === key),
  )?.value;
}

/** "Add an optional phone number", "add URGENT to the priorities", "add an On hold status". */
export function applyAddition(
  { what, to }: Extract<Statement, { kind: 'add' }>,
  draft: Draft,
  { catalog, source }: Context,
): void {
  const enums = draft.entity.fields.filter(({ type }) => type === 'enum');
  const phrase = withoutDeterminers(what).replace(/^new /i, '');
  const [before, last] = cutAt(phrase.replace(/ (?:option|value)s?$/i, ''), / (?=\S+$)/);
  const byTarget = findField(draft, withoutDeterminers(to).replace(/^new | (?:option|value|list)s?$/gi, ''), 3, enums);
  const byEnding =
    last && /^["“\p{Lu}]/u.test(before) && isChoiceName(last) ? findField(draft, last, 3, enums) : undefined;
  const defining = enums.filter(({ sources }) => sources.includes(source));
  const isValue =
    /\b(?:option|value)s?\b/i.test(`${what} ${to}`) ||
    (/^["“\p{Lu}]/u.test(phrase) && !/\bfield\b/i.test(what) && to === '');
  const holder = byTarget ?? byEnding ?? (isValue && defining.length === 1 ? defining[0] : undefined);
  if (holder) {
    const values = splitList(holder === byEnding ? before : phrase).map((value) => value.replace(OPTION_DRESS, ''));
    holder.options?.push(...values.filter((value) => !optionIn(value, holder)).map((value) => optionOf(value)));
    cite(holder, source);
    return;
  }
  const part = LISTING_PART.exec(`${what} to ${to}`)?.slice(1).find(Boolean);
  const mentions = readMentions(
    what.replace(/^(?:an? )?(?:new )?(?:fields?|filters?)(?: for| by| called| on|:) |\bnew | filters?$/gi, ''),
  );
  const use = part ? (/^filter/i.test(part) ? 'filters' : 'columns') : 'form';
  const fields = stateFields(draft, mentions, use, source, catalog);
  if (use === 'filters' || (use === 'columns' && draft.listing.columns.length > 0)) draft.listing[use].push(...fields);
}
