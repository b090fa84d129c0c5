import { readMention } from '../language/mentions.ts';
import { cutAt } from '../language/words.ts';
import { addField, type Draft, findField } from './draft.ts';

const SORTED_BY =
  /\b(?:(?:sort(?:ed|s)?|ordered|order (?:them|it)|listed)(?: [\w-]+){0,3}? by|(?:ascending|descending) order (?:of|by)) ((?:(?!\b(?:ordered|sorted)\b)[^.;])+)/gi;
const SORT_KEY_END =
  /,| (?:in|with|set|from|and|ascending|descending|asc|desc|newest|oldest|latest|earliest|highest|lowest|soonest|most|alphabetically|by default)\b| ?\(/i;
const DESCENDING = /\b(?:desc(?:ending)?|newest|latest|most recent|highest|largest|z ?(?:-|to) ?a)\b/i;
const BY_AGE = /\b(newest|latest|most recent|oldest|earliest|soonest)(?: \w+)? first\b/i;
const PAGE_SIZE =
  /\b(\d{1,3}) (?:[a-z]+ ){0,2}(?:per|a|to a|on each) page\b|\bpage size (?:of |is )?(\d{1,3})\b|\bpages of (\d{1,3})\b/i;
const CARDS =
  /\b(?:(?:as|in|on) (?:an? )?(?:\w+ )?cards|cards? (?:format|layout|view|grid)|grid (?:layout|of|view)|(?:as|in) an? (?:\w+ )?(?:grid|gallery|carousel)|be a carousel|as tiles)\b/i;
const TABLE = /\b(?:(?:as|in) an? (?:\w+ )?table|table (?:format|layout|view)|tabular)\b/i;
const GRID_COLUMNS = /\b([1-6]|two|three|four|five|six)[ -](?:columns?|(?:cards )?(?:per|to a|in a) row)\b/i;
const NUMBER_WORDS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six'];

/** Notes the layout, page size and order that a sentence gives a list. Returns whether it gave any. */
export function noteListing(sentence: string, draft: Draft, source: string): boolean {
  const { listing } = draft;
  const layout = CARDS.test(sentence) ? 'cards' : TABLE.test(sentence) ? 'table' : undefined;
  if (layout) listing.layout = layout;
  const columns = layout === 'cards' ? GRID_COLUMNS.exec(sentence)?.[1]?.toLowerCase() : undefined;
  if (columns) listing.gridColumns = Number(columns) || NUMBER_WORDS.indexOf(columns);
  const pageSize = Number(PAGE_SIZE.exec(sentence)?.slice(1).find(Boolean));
  if (pageSize) listing.pageSize = pageSize;
  const sort = sortIn(sentence, draft, source);
  if (sort.length > 0) listing.sort = sort;
  return layout !== undefined || pageSize > 0 || sort.length > 0;
}

function sortIn(sentence: string, draft: Draft, source: string): Draft['listing']['sort'] {
  const createdAt = (): Draft['entity']['fields'][number] =>
    findField(draft, 'created at', 4) ?? Object.assign(addField(draft, 'created at', source), { entry: 'audit' });
  const keys = [...sentence.matchAll(SORTED_BY)].flatMap(([whole, list = '']) =>
    list
      .split(/,? (?:and )?then (?:by )?/i)
      .map((key) => ({ key, isDescending: DESCENDING.test(key) || /^descending/i.test(whole) })),
  );
  const sort = keys.flatMap(({ key, isDescending }) => {
    const name = readMention(cutAt(key, SORT_KEY_END)[0])?.name ?? '';
    const field = /^(?:creation|created) (?:date|time)$|^date (?:created|added)$/i.test(name)
      ? createdAt()
      : findField(draft, name, 1);
    return field ? { field, direction: isDescending ? ('descending' as const) : ('ascending' as const) } : [];
  });
  const age = BY_AGE.exec(sentence)?.[1];
  if (sort.length > 0 || !age) return sort;
  const field =
    draft.entity.fields.find(
      ({ type, label }) => type.startsWith('date') && !/birth|due|expir|end|deadline/i.test(label),
    ) ?? createdAt();
  return [{ field, direction: DESCENDING.test(age) ? 'descending' : 'ascending' }];
}
