import type { FieldType } from '../../blueprint/entity.ts';
import type { PageField, Value } from '../site.ts';
import { html, member } from './markup.ts';
import { isDate, isNumber, starsOf } from './values.ts';

/** A field as it is edited. */
export interface Input extends PageField {
  /** Its template in `inputs/`. */
  control: string;
  /** The Alpine expression for its value. */
  model: string;
  id: string;
  /** The counters of the repeated rows that it is in. */
  indexes: string[];
  attributes: string;
  adornment?: string;
  counter?: number;
  stars: number[];
  isGroup: boolean;
  isNested: boolean;
  isWide: boolean;
  /** One value of a list, which has the list's label. */
  isItem?: boolean;
  inputs: Input[];
  /** For repeated rows: the names in their loop, and the expression for a new one. */
  row: string;
  index: string;
  emptyRow: string;
}

type Place = Pick<Input, 'model' | 'id' | 'indexes'>;

const CONTROLS: Partial<Record<FieldType, string>> = {
  longText: 'textarea',
  richText: 'rich-text',
  boolean: 'switch',
  rating: 'rating',
  image: 'upload',
  file: 'upload',
  color: 'color',
  object: 'object',
};
const TYPE_ATTRIBUTES: Partial<Record<FieldType, string>> = {
  email: 'type="email" placeholder="name@example.com"',
  url: 'type="url" placeholder="https://"',
  phone: String.raw`type="tel" pattern="\+?[0-9 \(\)\.\-]{6,}"`,
  password: 'type="password" autocomplete="off"',
  integer: 'type="number"',
  decimal: 'type="number" step="any"',
  money: 'type="number" step="any" placeholder="0.00"',
  percent: 'type="number" step="any"',
  date: 'type="date"',
  dateTime: 'type="datetime-local"',
  time: 'type="time"',
  color: 'type="text" pattern="#[0-9a-fA-F]{6}" placeholder="#000000"',
  longText: '',
  richText: '',
};
const ADORNMENTS: Partial<Record<FieldType, string>> = {
  email: 'envelope',
  url: 'link',
  phone: 'phone',
  password: 'lock-closed',
  money: 'banknotes',
  percent: 'percent-badge',
};
const GROUPS = ['checkboxes', 'icons', 'rating'];
const NESTED = ['object', 'rows'];
const NARROW = ['input', 'select', 'color', 'rating'];
/** Text that may be longer than this gets a row to itself. */
const SHORT_TEXT = 100;
const AFFIRMATIVE = /^(?:true|yes)$/i;

export function inputsOf(fields: PageField[], owner: Place = { model: 'draft', id: 'field', indexes: [] }): Input[] {
  return fields.map((field) =>
    inputOf(field, { ...owner, model: owner.model + member(field.name), id: `${owner.id}-${field.name}` }, owner),
  );
}

/** The stated defaults, as a new record holds them. */
export function defaultsOf(fields: PageField[]): Record<string, Value> {
  const entries = fields.flatMap((field) => {
    const value = defaultOf(field);
    return value === undefined ? [] : [[field.name, value] as const];
  });
  return Object.fromEntries(entries);
}

function defaultOf(field: PageField): Value | undefined {
  const { defaultValue: stated, options, type } = field;
  // A record enters its lifecycle at the first state.
  if (stated === undefined) return type === 'enum' && field.entry === 'system' ? options?.[0]?.value : undefined;
  if (field.many || isDate(field)) return undefined;
  if (options) return options.find(({ value }) => value.toLowerCase() === stated.toLowerCase())?.value;
  if (type === 'boolean') return AFFIRMATIVE.test(stated);
  if (isNumber(field) || type === 'rating') return Number.isFinite(Number(stated)) ? Number(stated) : undefined;
  return CONTROLS[type] === 'upload' ? undefined : stated;
}

function inputOf(field: PageField, place: Place, owner: Place): Input {
  const control = controlOf(field);
  const depth = place.indexes.length + 1;
  const [row, index] = [`row${depth}`, `index${depth}`];
  const isWide = !NARROW.includes(control) || (field.type === 'text' && (field.limits.maxLength ?? 0) > SHORT_TEXT);
  return {
    ...field,
    ...place,
    control,
    attributes: attributesOf(field, place, owner),
    adornment: ADORNMENTS[field.type],
    counter: control === 'textarea' || control === 'rich-text' ? field.limits.maxLength : undefined,
    stars: Array.from({ length: starsOf(field) }, (_, star) => star + 1),
    isGroup: GROUPS.includes(control),
    isNested: NESTED.includes(control),
    isWide,
    inputs: control === 'rows' ? rowOf(field, place, row, index) : inputsOf(partsOf(field), place),
    row,
    index,
    emptyRow: field.type === 'object' ? '$blank()' : "''",
  };
}

function controlOf({ type, many, options }: PageField): string {
  if (options?.length) {
    if (many) return 'checkboxes';
    return type === 'icon' ? 'icons' : 'select';
  }
  return many ? 'rows' : (CONTROLS[type] ?? 'input');
}

function partsOf({ fields = [], readOnly }: PageField): PageField[] {
  return fields
    .filter(({ entry }) => entry === 'person' || entry === 'once')
    .map((part) => (readOnly ? { ...part, readOnly } : part));
}

function rowOf(field: PageField, list: Place, row: string, index: string): Input[] {
  const place = { ...list, model: row, indexes: [...list.indexes, index] };
  if (field.type === 'object') return inputsOf(partsOf(field), place);
  const item = inputOf(
    { ...field, many: false, hint: undefined },
    { ...place, model: `${list.model}[${index}]` },
    list,
  );
  return [{ ...item, isItem: true, isWide: false }];
}

function attributesOf(field: PageField, { model }: Place, owner: Place): string {
  const { type, limits, required, readOnly, unique, name } = field;
  const bounds = isNumber(field)
    ? { min: limits.min, max: limits.max }
    : { minlength: limits.minLength, maxlength: limits.maxLength };
  return [
    TYPE_ATTRIBUTES[type] ?? 'type="text"',
    type === 'richText' ? `:value="$format.plain(${model})"` : `x-model${isNumber(field) ? '.number' : ''}="${model}"`,
    required && 'required',
    ...Object.entries(bounds).map(([attribute, bound]) => bound !== undefined && `${attribute}="${bound}"`),
    limits.after && `:data-after="${owner.model}${member(limits.after)}"`,
    unique && owner.model === 'draft' && `data-unique="${html(name)}"`,
    readOnly && 'readonly title="This cannot be changed."',
  ]
    .filter(Boolean)
    .join(' ');
}
