import type { FieldType } from '../../blueprint/entity.ts';
import type { PageField } from '../site.ts';
import { member } from './markup.ts';

/** A field as it is shown. */
export interface Fact extends PageField {
  /** Its template in `values/`. */
  display: string;
  /** The function of the mockup's `$format` that writes it as text. */
  format: string;
  /** The Alpine expression for its value. */
  path: string;
  classes: string;
  stars: number;
  isNumber: boolean;
  isStatus: boolean;
  isWide: boolean;
  facts: Fact[];
}

const DISPLAYS: Partial<Record<FieldType, string>> = {
  enum: 'choice',
  boolean: 'boolean',
  icon: 'icon',
  image: 'image',
  file: 'file',
  url: 'url',
  color: 'color',
  rating: 'rating',
};
const NUMBERS: readonly FieldType[] = ['integer', 'decimal', 'money', 'percent'];
const DATES: readonly FieldType[] = ['date', 'dateTime'];
const LONG: readonly FieldType[] = ['longText', 'richText', 'object'];
const STATUS = /status$/i;
const CHANGED_FIELD = /^(?:fieldChanged|changedField)$/;
const MOST_STARS = 10;
/** A year takes no thousands separator. */
const YEAR = /\byear\b/i;

export const isNumber = ({ type }: PageField): boolean => NUMBERS.includes(type);
export const isDate = ({ type }: PageField): boolean => DATES.includes(type);
export const starsOf = ({ limits }: PageField): number => Math.min(limits.max ?? 5, MOST_STARS);

/** In full, as on a detail page. `owner` is the expression for the object that has the field. */
export function factOf(field: PageField, owner = 'record'): Fact {
  const path = owner + member(field.name);
  const inner = `${path}?`;
  return {
    ...field,
    display: field.type === 'richText' ? 'rich-text' : (DISPLAYS[field.type] ?? 'text'),
    format: formatOf(field),
    path: path.replace('?[', '?.['),
    classes: field.type === 'longText' ? 'whitespace-pre-line' : '',
    stars: starsOf(field),
    isNumber: isNumber(field),
    isStatus: field.type === 'enum' && new Set(field.options?.map(({ tone }) => tone)).size > 1,
    isWide: LONG.includes(field.type),
    facts: (field.fields ?? [])
      .filter(({ entry }) => entry !== 'hidden')
      .map((part) => (field.many ? cellOf(part, 'row') : factOf(part, inner))),
  };
}

/** In brief, as in a table. */
export function cellOf(field: PageField, owner = 'record'): Fact {
  const fact = factOf(field, owner);
  const isUnbreakable = isNumber(field) || isDate(field) || field.type === 'phone' || field.type === 'time';
  return {
    ...fact,
    display: CHANGED_FIELD.test(field.name) ? 'code' : (DISPLAYS[field.type] ?? 'text'),
    format: field.type === 'object' && field.many ? 'count' : fact.format,
    classes: isUnbreakable ? 'nowrap' : `clip${fact.isWide && !field.many ? ' long' : ''}`,
  };
}

/** The one that says where a record stands. */
export function statusAmong(facts: Fact[]): Fact | undefined {
  return facts.find(({ type, name }) => type === 'enum' && STATUS.test(name)) ?? facts.find((fact) => fact.isStatus);
}

function formatOf(field: PageField): string {
  if (field.type === 'password') return 'secret';
  if (field.type === 'integer' && YEAR.test(field.label)) return 'text';
  return isNumber(field) || isDate(field) ? field.type : 'text';
}
