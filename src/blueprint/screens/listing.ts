import type { Draft } from '../entities/draft.ts';
import type { Entity, Field } from '../entity.ts';
import { isStatusName } from '../language/field-types.ts';
import type { Listing } from '../screen.ts';

const PAGE_SIZE = 10;
const MOST_COLUMNS = 6;
const MOST_FILTERS = 3;
const BULKY = /^(?:longText|richText|file|url|object)$/;

export function isShown({ entry, type }: Field): boolean {
  return entry !== 'hidden' && type !== 'password';
}

export function isStatus({ label, type }: Field): boolean {
  return type === 'enum' && isStatusName(label);
}

/** The most identifying fields, with the title first and the status last. */
export function defaultColumns({ fields, titleField }: Entity): Field[] {
  const shown = fields.filter((field) => isShown(field) && field.entry !== 'audit' && field.type !== 'richText');
  const rank = (field: Field): number => {
    if (field.name === titleField || isStatus(field)) return 0;
    return BULKY.test(field.type) || field.many || (field.type === 'boolean' && field.entry === 'system') ? 2 : 1;
  };
  const chosen = shown
    .toSorted((a, b) => rank(a) - rank(b))
    .filter((field, at) => at < (rank(field) === 2 ? 4 : MOST_COLUMNS));
  const place = (field: Field): number =>
    field.type === 'image' ? -2 : field.name === titleField || field.name === 'lastName' ? -1 : Number(isStatus(field));
  return shown.filter((field) => chosen.includes(field)).sort((a, b) => place(a) - place(b));
}

/** What the requirements state of a list, and sensible choices for the rest. `via` is the same in every row. */
export function listingOf({ entity, listing, orderField }: Draft, via?: string): Listing {
  const namesOf = (fields: readonly Field[]): string[] => [
    ...new Set(
      fields
        .filter((field) => entity.fields.includes(field) && isShown(field) && field.name !== via)
        .map(({ name }) => name),
    ),
  ];
  const stated = namesOf(listing.columns).length > 0 ? listing.columns : defaultColumns(entity);
  const statuses = listing.layout === 'cards' ? [] : entity.fields.filter(isStatus);
  const indexed = entity.indexes.flatMap(({ fields }) =>
    entity.fields.filter(({ name, type, entry }) => fields.includes(name) && type !== 'object' && entry !== 'audit'),
  );
  const usual = entity.fields.filter(
    ({ name, type }) => type === 'enum' || type === 'reference' || (name === entity.titleField && type === 'text'),
  );
  const filters = namesOf([...listing.filters, ...indexed]);
  const columns = namesOf([...stated, ...statuses]);
  const sort =
    listing.sort.length > 0 || !orderField ? listing.sort : [{ field: orderField, direction: 'ascending' as const }];
  return {
    entity: entity.slug,
    layout: listing.layout ?? 'table',
    ...(listing.layout === 'cards' && listing.gridColumns && { gridColumns: listing.gridColumns }),
    columns: columns.length > 0 || !via ? columns : [via],
    filters: filters.length > 0 || listing.layout === 'cards' ? filters : namesOf(usual).slice(0, MOST_FILTERS),
    sort: sort
      .filter(({ field }) => entity.fields.includes(field))
      .map(({ field, direction }) => ({ field: field.name, direction })),
    pageSize: listing.pageSize ?? PAGE_SIZE,
  };
}
