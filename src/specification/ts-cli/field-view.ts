import type { DataTable, Field } from '../../blueprint/cli/command.ts';
import { labelOf, Namer, slugOf } from '../../blueprint/names.ts';
import { literal, memberName, typeName } from './source-text.ts';

export interface FieldView extends Field {
  property: string;
  label: string;
  schema: string;
  /** A JSON value that shows its shape. */
  sample: unknown;
}

export interface TableView {
  name: string;
  variable: string;
  type: string;
  file: string;
  columns: (FieldView & { column: string; sqlType: string; builder: string })[];
  uniqueColumns: string[];
}

const SCHEMAS: Record<Field['type'], string> = {
  string: 'z.string()',
  integer: 'z.number().int()',
  number: 'z.number()',
  boolean: 'z.boolean()',
  date: 'z.string()',
  list: 'z.array(z.unknown())',
  object: 'z.record(z.unknown())',
};
const SAMPLES: Partial<Record<Field['type'], unknown>> = {
  integer: 0,
  number: 0,
  boolean: false,
  date: '<ISO 8601 date>',
  list: [],
  object: {},
};
const STORAGE: Record<Field['type'], [sqlType: string, mode?: string]> = {
  string: ['text'],
  integer: ['integer'],
  number: ['real'],
  boolean: ['integer', 'boolean'],
  date: ['integer', 'timestamp'],
  list: ['text', 'json'],
  object: ['text', 'json'],
};

export function fieldViews(fields: readonly Field[]): FieldView[] {
  const names = new Namer(['constructor'], '');
  return fields.map((field) => ({
    ...field,
    property: names.claim(memberName(field.name)),
    label: labelOf(field.name),
    schema: field.choices ? `z.enum([${field.choices.map(literal).join(', ')}])` : SCHEMAS[field.type],
    sample: field.choices?.[0] ?? SAMPLES[field.type] ?? `<${field.name}>`,
  }));
}

/** Settings arrive as text from `config set`, so their schemas convert it. */
export function settingViews(fields: readonly Field[]): FieldView[] {
  const distinct = fields.filter(
    ({ name }, index) => fields.findIndex((other) => memberName(other.name) === memberName(name)) === index,
  );
  return fieldViews(distinct).map((field) => {
    const base = field.type === 'boolean' ? 'booleanSetting' : field.schema.replace('z.number', 'z.coerce.number');
    const value = defaultOf(field);
    return {
      ...field,
      default: value && field.default,
      schema: value ? `${base}.default(${value})` : `${base}.optional()`,
    };
  });
}

/** Every table gets a UUID key and its two timestamps, so a model's own are dropped. */
export function tableViews(tables: readonly DataTable[]): TableView[] {
  const merged = new Map<string, Field[]>();
  for (const { name, columns } of tables) {
    const key = slugOf(memberName(name).replace(/[A-Z]/g, '-$&'), 'table');
    const known = merged.get(key) ?? [];
    const taken = ['id', 'createdAt', 'updatedAt', ...known.map((each) => memberName(each.name))];
    merged.set(key, [...known, ...columns.filter((each) => !taken.includes(memberName(each.name)))]);
  }
  const views = [...merged].map(([file, fields]) => ({
    name: file.replaceAll('-', '_'),
    variable: `${memberName(file)}Table`,
    type: typeName(file),
    file,
    columns: fieldViews(fields).map((field) => {
      const column = field.property.replace(/[A-Z]/g, '_$&').toLowerCase();
      const [sqlType, mode] = STORAGE[field.choices ? 'string' : field.type];
      const settings = field.choices
        ? `, { enum: [${field.choices.map(literal).join(', ')}] }`
        : mode
          ? `, { mode: '${mode}' }`
          : '';
      const value = defaultOf(field);
      const modifiers = `${field.required ? '.notNull()' : ''}${field.unique ? '.unique()' : ''}${value ? `.$defaultFn(() => ${value})` : ''}`;
      return { ...field, column, sqlType, builder: `${sqlType}('${column}'${settings})${modifiers}` };
    }),
  }));
  return views.map((view) => ({
    ...view,
    uniqueColumns: view.columns.flatMap(({ unique, column }) => (unique ? column : [])),
  }));
}

function defaultOf({ type, choices, default: value }: Field): string | undefined {
  if (value === undefined) return undefined;
  if (choices) return choices.includes(value) ? literal(value) : undefined;
  if (type === 'string') return literal(value);
  if (type === 'boolean') return /^(?:true|false)$/.test(value) ? value : undefined;
  return (type === 'integer' || type === 'number') && /^-?\d+(?:\.\d+)?$/.test(value)
    ? String(Number(value))
    : undefined;
}
