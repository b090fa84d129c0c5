import type { Entity, Field, FieldType, Option } from '../../blueprint/entity.ts';
import type { Value } from '../site.ts';
import { phraseOf, type Subject } from './cell.ts';
import { DAY, isoOf, TODAY, timeOfDay } from './dates.ts';
import { displayOf } from './display.ts';
import { colleague } from './people.ts';
import { between, itemAt } from './random.ts';
import type { Row, Samples } from './samples.ts';

export interface History {
  subject: Subject;
  /** The field that holds the title of the record that changed. */
  via: Field;
  when?: Field;
  /** Newest first. */
  rows: Row[];
}

interface Change {
  isFirst: boolean;
  field?: Field;
  before: Value;
  after: Value;
  moment: number;
  by: string;
}

const CREATION = /creat|insert|add|new|regist/i;
const REMOVAL = /delet|remov/i;
const CHANGE_TYPES: Option[] = [
  { value: 'CREATED', label: 'Created', tone: 'success' },
  { value: 'UPDATED', label: 'Updated', tone: 'info' },
];

/** Changes that lead up to each record as it is now, in the model's log or else in the usual columns. */
export function historyOf(entity: Entity, log: Entity | undefined, samples: Samples): History {
  const stated = log?.fields ?? [
    plainField('changedAt', 'Changed at', 'dateTime'),
    { ...plainField('changeType', 'Change', 'enum'), options: CHANGE_TYPES },
    plainField('fieldChanged', 'Field', 'text'),
    plainField('previousValue', 'Previous value', 'text'),
    plainField('newValue', 'New value', 'text'),
    plainField('changedBy', 'Changed by', 'text'),
  ];
  const via = stated.find(({ target }) => target === entity.slug) ?? {
    ...plainField('changedRecord', entity.label, 'reference'),
    target: entity.slug,
  };
  const fields = [via, ...stated.filter((field) => field !== via && field.entry !== 'hidden')];
  const subject = { slug: log?.slug ?? `${entity.slug}-history`, label: log?.label ?? 'Change', fields };
  const fillers = samples.rowsOf(subject);
  const changeable = entity.fields.filter(
    ({ name, entry, many, type }) =>
      entry === 'person' && !many && name !== entity.titleField && !/^(?:object|image|password|\w+Text)$/.test(type),
  );
  const records = samples.rowsOf(entity, changeable);
  const changes = samples
    .titlesOf(entity)
    .flatMap((title, row) => changesOf(entity.slug, changeable, records, row).map((change) => ({ title, change })))
    .sort((a, b) => b.change.moment - a.change.moment);
  const rows = changes.map(({ title, change }, index) => {
    const told = fields.map((field) => [field.name, valueIn(field, change)]).filter(([, value]) => value !== undefined);
    return { ...itemAt(fillers, index), ...Object.fromEntries(told), [via.name]: title };
  });
  return { subject, via, when: fields.find(({ type }) => type === 'dateTime' || type === 'date'), rows };
}

export function plainField(name: string, label: string, type: FieldType): Field {
  const rules = { many: false, required: true, unique: false, limits: {} };
  return { name, label, type, ...rules, entry: 'person', origin: 'assumed', sources: [] };
}

function changesOf(seed: string, changeable: readonly Field[], records: readonly Row[], row: number): Change[] {
  const state = { ...records[row] };
  // The first record has enough for a second page.
  const count = changeable.length === 0 ? 1 : row === 0 ? 13 : between(2, 4, seed, row);
  let day = TODAY - row * DAY;
  return Array.from({ length: count }, (_, step) => {
    const seeds = [seed, row, step];
    day -= between(1, 3, ...seeds) * DAY;
    const base = { moment: day + timeOfDay('', ...seeds), by: colleague(...seeds, 'by').name };
    if (step === count - 1) return { ...base, isFirst: true, before: null, after: null };
    const field = itemAt(changeable, row + step);
    const after = state[field.name] ?? null;
    const others = records.map((record) => record[field.name] ?? null).filter((value) => value !== after);
    const before = others.length > 0 ? itemAt(others, row + step) : null;
    state[field.name] = before;
    return { ...base, isFirst: false, field, before, after };
  });
}

/** What a column of the log says of a change, if it is about the change at all. */
function valueIn(column: Field, { isFirst, field, before, after, moment, by }: Change): Value | undefined {
  const phrase = phraseOf(column);
  if (column.type === 'dateTime' || column.type === 'date') return isoOf(moment, column.type);
  if (column.type === 'enum') {
    const values = column.options?.map(({ value }) => value) ?? [];
    if (!values.some((value) => CREATION.test(value))) return undefined;
    if (isFirst) return values.find((value) => CREATION.test(value));
    const edits = values.filter((value) => !CREATION.test(value) && !REMOVAL.test(value));
    return edits.find((value) => field && value.toLowerCase().includes(field.name.toLowerCase())) ?? edits[0];
  }
  if (column.many || (column.type !== 'text' && column.type !== 'longText')) return undefined;
  if (/\b(?:previous|old|before|from)\b/.test(phrase)) return (field && displayOf(field, before)) || null;
  if (/\b(?:new|after|to)\b/.test(phrase)) return (field && displayOf(field, after)) || null;
  if (/\b(?:field|attribute|property)\b/.test(phrase)) return field?.name ?? null;
  return /\b(?:by|user|actor)\b/.test(phrase) ? by : undefined;
}
