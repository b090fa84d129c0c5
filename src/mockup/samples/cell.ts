import type { Field } from '../../blueprint/entity.ts';
import { wordsOf } from '../../text/names.ts';

/** An entity, an embedded object or a report: whatever has rows. */
export interface Subject {
  slug: string;
  label: string;
  fields: Field[];
  titleField?: string;
}

/** One value to make up. */
export interface Cell {
  subject: Subject;
  field: Field;
  row: number;
}

export function seedOf({ subject, field }: Omit<Cell, 'row'>): string {
  return `${subject.slug}.${field.name}`;
}

/** Lower-case words, for matching. */
export function phraseOf({ label }: { label: string }): string {
  return wordsOf(label).join(' ');
}
