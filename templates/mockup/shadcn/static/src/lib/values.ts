import type { Dataset, Field, Option, Row, Value, Values } from '@/lib/types.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d:\d\d))?/;
const cents = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** Safe for a field named like a member of every object, such as `constructor`. */
export function read(values: Values | undefined, name: string): Value {
  return values && Object.hasOwn(values, name) ? (values[name] ?? null) : null;
}

export function asValues(value: Value): Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : {};
}

export function asList(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  return value === null || value === '' ? [] : [value];
}

export function isBlank(value: Value): boolean {
  if (typeof value === 'object') return Object.values(value ?? {}).every((part) => part === false || isBlank(part));
  return String(value).trim() === '';
}

export function isNumeric({ type }: Field): boolean {
  return type === 'integer' || type === 'decimal' || type === 'money' || type === 'percent';
}

export function isDate({ type }: Field): boolean {
  return type === 'date' || type === 'dateTime';
}

export function isProse({ type }: Field): boolean {
  return type === 'longText' || type === 'richText';
}

/** The field that describes one item of a list field. */
export function itemOf(field: Field): Field {
  return { ...field, many: false };
}

export function optionOf(field: Field, value: Value): Option {
  return field.options?.find((option) => option.value === value) ?? { value: String(value), label: String(value) };
}

/** A value as a person reads it. */
export function textOf(field: Field, value: Value): string {
  if (value === null || value === '') return '';
  if (Array.isArray(value)) return value.map((item) => textOf(field, item)).join(', ');
  if (typeof value === 'object') {
    if (field.type === 'richText') return String(read(value, 'text'));
    const parts = (field.fields ?? []).filter((part) => part.type !== 'boolean' && part.type !== 'image');
    return parts.flatMap((part) => textOf(part, read(value, part.name)) || []).join(', ');
  }
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (field.type === 'password') return '••••••••';
  if (field.type === 'money') return cents.format(Number(value));
  if (field.type === 'percent') return `${value}%`;
  if (isDate(field)) return formatDate(String(value), field.type === 'dateTime');
  if (typeof value === 'number') return /\byear\b/i.test(field.label) ? String(value) : value.toLocaleString('en');
  return optionOf(field, value).label;
}

export function formatDate(iso: string, withTime: boolean): string {
  const [, year, month, day, time] = ISO_DATE.exec(iso) ?? [];
  if (!year) return iso;
  return `${day} ${MONTHS[Number(month) - 1]} ${year}${withTime && time ? ` ${time}` : ''}`;
}

export function titleOf(dataset: Dataset, record: Row): string {
  const title = read(record, dataset.titleField ?? '');
  return typeof title === 'string' && title ? formatDate(title, true) : `${dataset.label} ${record._id}`;
}

/** What a new record starts with. */
export function initialValues(fields: Field[], record?: Values): Values {
  return Object.fromEntries(fields.map((field) => [field.name, record ? read(record, field.name) : initial(field)]));
}

function initial(field: Field): Value {
  if (field.type === 'object') {
    const blank = initialValues(field.fields ?? []);
    return field.many ? [blank] : blank;
  }
  const stated = field.defaultValue ?? '';
  if (field.many) return [];
  if (field.type === 'boolean') return stated.toLowerCase() === 'true';
  if (field.options) return field.options.find((option) => option.value === stated)?.value ?? null;
  if (isNumeric(field) || field.type === 'rating')
    return stated && !Number.isNaN(Number(stated)) ? Number(stated) : null;
  return isDate(field) && !ISO_DATE.test(stated) ? null : stated || null;
}

/** What the application itself would fill in on a new record: its first status, the date, the next number. */
export function systemValues(fields: Field[], id: number, example: Values | undefined): Values {
  const fill = (field: Field): Value => {
    const sample = read(example, field.name);
    if (field.type === 'enum') return field.options?.[0]?.value ?? null;
    if (isDate(field)) return field.required ? new Date().toISOString() : null;
    if (field.type === 'integer' && field.required) return 0;
    if (field.type !== 'text' || typeof sample !== 'string' || !/\d$/.test(sample)) return null;
    return sample.replace(/\d+$/, (digits) => String(Number(digits) + id).padStart(digits.length, '0'));
  };
  return Object.fromEntries(fields.map((field) => [field.name, initial(field) ?? fill(field)]));
}
