import type { Field, Value, Values } from '@/lib/types.ts';
import { inSentence } from '@/lib/utils.ts';
import { asList, asValues, isBlank, isNumeric, itemOf, read, textOf } from '@/lib/values.ts';

/** Messages by the path of their field, such as `lines.0.quantity`. */
export type Errors = ReadonlyMap<string, string>;

const FORMATS: Partial<Record<Field['type'], [RegExp, string]>> = {
  email: [/^[^\s@]+@[^\s@]+\.[^\s@]+$/, 'Enter an email address, such as name@example.com.'],
  url: [/^(https?:\/\/[^\s/]+|\/)\S*$/, 'Enter a web address, such as https://example.com.'],
  phone: [/^\+?[\d\s().-]{6,}$/, 'Enter a phone number, such as +1 555 0100.'],
  integer: [/^-?\d+$/, 'Enter a whole number.'],
  color: [/^#[\da-f]{6}$/i, 'Enter a colour, such as #2563eb.'],
};

/** `others` are the records that a unique value must differ from. */
export function validate(fields: Field[], values: Values, others: Values[] = []): Errors {
  return new Map(groupErrors(fields, values, '', others));
}

function groupErrors(fields: Field[], values: Values, prefix: string, others: Values[]): [string, string][] {
  return fields.flatMap((field): [string, string][] => {
    const path = prefix + field.name;
    const value = read(values, field.name);
    if (field.readOnly) return [];
    if (field.type === 'object') return objectErrors(field, value, path);
    const message = valueError(field, value) ?? relationError(field, fields, values, others);
    return message ? [[path, message]] : [];
  });
}

function objectErrors(field: Field, value: Value, path: string): [string, string][] {
  const parts = field.fields ?? [];
  if (!field.required && isBlank(value)) return [];
  if (!field.many) return groupErrors(parts, asValues(value), `${path}.`, []);
  if (asList(value).length === 0) return [[path, 'Add at least one.']];
  return asList(value).flatMap((item, index) => groupErrors(parts, asValues(item), `${path}.${index}.`, []));
}

function valueError(field: Field, value: Value): string | undefined {
  if (isBlank(value)) return field.required && field.type !== 'boolean' ? `${field.label} is required.` : undefined;
  if (field.many)
    return asList(value)
      .map((item) => valueError(itemOf(field), item))
      .find(Boolean);
  const text = field.type === 'richText' ? textOf(field, value) : String(value);
  const [pattern, advice] = FORMATS[field.type] ?? [];
  if (pattern && !pattern.test(text.trim())) return advice;
  if (isNumeric(field)) {
    if (field.min !== undefined && Number(value) < field.min) return `Enter ${field.min} or more.`;
    if (field.max !== undefined && Number(value) > field.max) return `Enter ${field.max} or less.`;
  }
  if (field.options || field.type === 'image' || field.type === 'file') return undefined;
  if (field.minLength && text.length < field.minLength) return `Use at least ${field.minLength} characters.`;
  if (field.maxLength && text.length > field.maxLength) return `Use at most ${field.maxLength} characters.`;
  return undefined;
}

function relationError(field: Field, fields: Field[], values: Values, others: Values[]): string | undefined {
  const value = read(values, field.name);
  if (isBlank(value)) return undefined;
  const earlier = fields.find(({ name }) => name === field.after);
  const start = earlier ? read(values, earlier.name) : null;
  if (earlier && start && String(value) <= String(start)) {
    return `${field.label} must be after the ${inSentence(earlier.label)}.`;
  }
  const previous = fields[fields.indexOf(field) - 1];
  const repeatsPassword = field.type === 'password' && previous?.type === 'password' && /confirm/i.test(field.name);
  if (repeatsPassword && value !== read(values, previous.name)) return 'The passwords do not match.';
  if (field.unique && !field.options && others.some((other) => read(other, field.name) === value)) {
    return `This ${inSentence(field.label)} is already in use.`;
  }
  return undefined;
}
