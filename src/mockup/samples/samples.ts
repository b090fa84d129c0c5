import type { Entity, Field } from '../../blueprint/entity.ts';
import { ICON_NAMES, type Value } from '../site.ts';
import { type Cell, phraseOf, type Subject, seedOf } from './cell.ts';
import { isoOf, TODAY, timeOfDay } from './dates.ts';
import { sampleNumber } from './numbers.ts';
import { sampleOption } from './options.ts';
import { type Picture, pictureFor } from './pictures.ts';
import { between, chance, deal, itemAt } from './random.ts';
import { textSampler } from './text.ts';
import { momentOf } from './timeline.ts';

export type Row = Record<string, Value>;
type Sampler = (row: number, attempt: number) => Value;

const MOST_ITEMS = 3;
/** References crowd on the first records, so that those have lists of their own to show. */
const POPULAR_TARGETS = 8;
const ATTEMPTS = 4;
const USUALLY_TRUE = /\b(?:active|enabled|visible|published|available|verified|accepts?|allow\w*)\b/;

/** Made-up records for an application. A value depends only on its entity, its field and its row. */
export class Samples {
  /** The images that values have named so far. */
  readonly pictures = new Map<string, Picture>();
  private readonly columns = new Map<string, Value[]>();

  constructor(private readonly entities: ReadonlyMap<string, Entity>) {}

  countOf(subject: Subject): number {
    return this.entities.get(subject.slug)?.kind === 'single' ? 1 : between(23, 26, subject.slug);
  }

  rowsOf(subject: Subject, fields = subject.fields, count = this.countOf(subject)): Row[] {
    const shown = fields.filter(({ entry }) => entry !== 'hidden');
    const columns = shown.map((field) => [field.name, this.columnOf(subject, field, count)] as const);
    return Array.from({ length: count }, (_, row) =>
      Object.fromEntries(columns.map(([name, values]) => [name, values[row] ?? null])),
    );
  }

  titlesOf(subject: Subject, count = this.countOf(subject)): string[] {
    const field = subject.fields.find(({ name }) => name === subject.titleField);
    const values = field ? this.columnOf(subject, field, count) : [];
    return Array.from({ length: count }, (_, row) => {
      const value = values[row];
      return value === undefined || typeof value === 'object' ? `${subject.label} ${row + 1}` : String(value);
    });
  }

  /** What a reference can point to. */
  choicesFor(field: Field): string[] {
    const target = this.entities.get(field.target ?? '');
    if (target) return [...new Set(this.titlesOf(target))];
    const subject = { slug: field.name, label: field.label, fields: [] };
    const sample = textSampler({ subject, field }, () => field.label);
    return [...new Set(Array.from({ length: POPULAR_TARGETS }, (_, row) => sample(row, 0)))];
  }

  private columnOf(subject: Subject, field: Field, count: number): Value[] {
    const key = `${seedOf({ subject, field })}/${field.type}/${count}`;
    const known = this.columns.get(key);
    if (known) return known;
    // Stored while still empty, so that titles that refer to each other come to an end.
    const column: Value[] = [];
    this.columns.set(key, column);
    const sample = this.samplerOf(subject, field, count);
    const isTitle = field.name === subject.titleField;
    const mayBeEmpty = !field.required && !isTitle && !/^(?:boolean|enum|image|icon)$/.test(field.type);
    const taken = new Set<Value>();
    for (let row = 0; row < count; row++) {
      // The first record is the one that most screens open with.
      if (mayBeEmpty && row > 0 && chance(key, row, 'empty') < 0.14) column.push(field.many ? [] : null);
      else if (field.many) {
        const length = row === 0 ? 2 : between(1, MOST_ITEMS, key, row);
        column.push([...new Set(Array.from({ length }, (_, item) => sample(row * MOST_ITEMS + item, 0)))]);
      } else column.push(field.unique || isTitle ? untaken(sample, row, taken, field) : sample(row, 0));
    }
    return column;
  }

  private samplerOf(subject: Subject, field: Field, count: number): Sampler {
    const seed = seedOf({ subject, field });
    const cell = (row: number): Cell => ({ subject, field, row });
    switch (field.type) {
      case 'password':
        return () => null;
      case 'boolean': {
        const odds = USUALLY_TRUE.test(phraseOf(field)) ? 0.8 : 0.35;
        return (row) => (row < 3 ? row < 2 === odds > 0.5 : chance(seed, row) < odds);
      }
      case 'integer':
      case 'decimal':
      case 'money':
      case 'percent':
      case 'rating':
        return (row) => sampleNumber(cell(row));
      case 'date':
      case 'dateTime':
        return (row) => isoOf(momentOf(cell(row)), field.type);
      case 'time':
        return (row) => isoOf(TODAY + timeOfDay(phraseOf(field), seed, row), 'time');
      case 'enum':
        return (row) => sampleOption(cell(row))?.value ?? null;
      case 'icon':
        return (row) => deal(ICON_NAMES, seed, row);
      case 'reference': {
        const choices = this.choicesFor(field);
        if (field.unique || field.name === subject.titleField) return (row) => itemAt(choices, row);
        const popular = choices.slice(0, POPULAR_TARGETS);
        if (field.target !== subject.slug) return (row) => itemAt(popular, row < 2 ? row : between(0, 7, seed, row));
        return (row) => (row === 0 && !field.required ? null : itemAt(popular, row === 0 ? 1 : (row - 1) >> 2));
      }
      case 'image':
        return (row) => {
          const picture = pictureFor(cell(row));
          this.pictures.set(picture.file, picture);
          return picture.file;
        };
      case 'object': {
        const fields = field.fields ?? [];
        const part = { slug: seed, label: field.label, fields };
        const rows = this.rowsOf(part, fields, field.many ? count * MOST_ITEMS : count);
        return (row) => itemAt(rows, row);
      }
      default: {
        let titles: string[] | undefined;
        return textSampler({ subject, field }, (row) => {
          titles ??= this.titlesOf(subject, count);
          return itemAt(titles, row);
        });
      }
    }
  }
}

function untaken(sample: Sampler, row: number, taken: Set<Value>, { type, limits }: Field): Value {
  let value = sample(row, 0);
  for (let attempt = 1; attempt < ATTEMPTS && taken.has(value); attempt++) value = sample(row, attempt);
  if (typeof value === 'string' && /^(?:text|longText|email|url)$/.test(type)) {
    const [, stem = '', domain = ''] = /^(.*?)(@example\.com)?$/s.exec(value) ?? [];
    for (let copy = 2; taken.has(value); copy++) {
      const ending = `${type === 'text' && (limits.maxLength ?? 9) > 8 ? ' ' : ''}${copy}${domain}`;
      value = stem.slice(0, Math.max(0, (limits.maxLength ?? Number.POSITIVE_INFINITY) - ending.length)) + ending;
    }
  }
  taken.add(value);
  return value;
}
