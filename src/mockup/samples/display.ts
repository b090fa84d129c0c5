import type { Field } from '../../blueprint/entity.ts';
import type { Value } from '../site.ts';
import { dateInWords } from './dates.ts';

const THOUSANDS = /\B(?=(?:\d{3})+$)/g;

/** A value as one line of text. Empty when there is none. */
export function displayOf(field: Field, value: Value | undefined): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map((item) => displayOf(field, item)).join('; ');
  if (typeof value === 'object') {
    const parts = (field.fields ?? []).slice(0, 2).map((part) => displayOf(part, value[part.name]));
    return parts.filter(Boolean).join(', ');
  }
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return numberInWords(field, value);
  if (field.type === 'date' || field.type === 'dateTime') return dateInWords(value);
  return field.options?.find((option) => option.value === value)?.label ?? value;
}

function numberInWords({ type, label }: Field, value: number): string {
  if (/\byear\b/i.test(label)) return String(value);
  const [whole = '', fraction] = (type === 'money' ? value.toFixed(2) : String(Number(value.toFixed(4)))).split('.');
  return whole.replace(THOUSANDS, ',') + (fraction ? `.${fraction}` : '') + (type === 'percent' ? '%' : '');
}
