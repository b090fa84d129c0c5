import type { Field, Row, Sort, Value } from '@/lib/types.ts';
import { asList, isBlank, isDate, read, textOf } from '@/lib/values.ts';

export interface Criterion {
  equals?: string;
  contains?: string;
  from?: string;
  until?: string;
}

export interface Query {
  search: string;
  /** By field name. */
  criteria: ReadonlyMap<string, Criterion>;
}

export const EMPTY_QUERY: Query = { search: '', criteria: new Map() };

const collator = new Intl.Collator('en', { numeric: true });

export function isFiltered({ search, criteria }: Query): boolean {
  return search !== '' || [...criteria.values()].some((criterion) => Object.values(criterion).some(Boolean));
}

export function filterRecords(records: Row[], columns: Field[], filters: Field[], query: Query): Row[] {
  const searched = [...columns, ...filters].filter((field) => field.type !== 'image');
  return records.filter(
    (record) =>
      includes(searched.map((field) => textOf(field, read(record, field.name))).join('\n'), query.search) &&
      filters.every((field) => meets(field, read(record, field.name), query.criteria.get(field.name) ?? {})),
  );
}

function includes(text: string, part: string): boolean {
  return text.toLowerCase().includes(part.trim().toLowerCase());
}

function meets(field: Field, value: Value, { equals, contains, from, until }: Criterion): boolean {
  if (equals) return asList(value).map(String).includes(equals);
  if (contains) return includes(textOf(field, value), contains);
  if (!from && !until) return true;
  if (isBlank(value)) return false;
  const scale = (point: Value): number => (isDate(field) ? Date.parse(String(point).slice(0, 10)) : Number(point));
  return (!from || scale(value) >= scale(from)) && (!until || scale(value) <= scale(until));
}

/** Blank values come last in either direction. A status sorts in the order of its lifecycle. */
export function sortRecords(records: Row[], order: Sort[], columns: Field[]): Row[] {
  const compare = (a: Row, b: Row, { field: name, direction }: Sort): number => {
    const field = columns.find((column) => column.name === name);
    const [x, y] = [sortKey(field, read(a, name)), sortKey(field, read(b, name))];
    if (x === '' || y === '') return Number(x === '') - Number(y === '');
    const difference = typeof x === 'number' && typeof y === 'number' ? x - y : collator.compare(`${x}`, `${y}`);
    return direction === 'ascending' ? difference : -difference;
  };
  return records.toSorted((a, b) => order.reduce((result, sort) => result || compare(a, b, sort), 0));
}

function sortKey(field: Field | undefined, value: Value): string | number {
  if (typeof value === 'object') return field ? textOf(field, value) : '';
  if (field?.type === 'enum' && field.options) return field.options.findIndex((option) => option.value === value);
  return typeof value === 'boolean' ? Number(value) : value;
}
