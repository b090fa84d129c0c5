import type { FieldType } from '../../blueprint/entity.ts';
import type { Selection } from './components.ts';
import { sqlName } from './names.ts';
import type { ModulePlan, Property, Resource } from './plan.ts';
import { findProperties, isScalar, longestOf } from './properties.ts';
import type { SourceFile } from './source-files.ts';
import { templates } from './templates.ts';

/** PostgreSQL's, then MySQL's where it differs. */
const SQL_TYPES: Partial<Record<FieldType, [string, string?]>> = {
  integer: ['BIGINT'],
  rating: ['BIGINT'],
  decimal: ['DECIMAL(19, 4)'],
  money: ['DECIMAL(19, 4)'],
  percent: ['DECIMAL(9, 4)'],
  boolean: ['BOOLEAN'],
  date: ['DATE'],
  time: ['TIME'],
  dateTime: ['TIMESTAMP WITH TIME ZONE', 'DATETIME(6)'],
  reference: ['UUID', 'CHAR(36)'],
  enum: ['VARCHAR(64)'],
  password: ['VARCHAR(255)'],
  image: ['VARCHAR(255)'],
  file: ['VARCHAR(255)'],
  object: ['JSONB', 'JSON'],
};
const LONGEST_VARCHAR = 1000;
const LONGEST_MYSQL_KEY = 255;
/** The first is that of the shared tables. */
const FIRST_NUMBER = 2;

export interface Index {
  name: string;
  unique: boolean;
  properties: Property[];
}

/** A module keeps its number for good, and a new one takes the next. */
export function numberMigrations(
  slugs: readonly string[],
  previous: Record<string, number> = {},
): Record<string, number> {
  const numbers = new Map(Object.entries(previous));
  let next = Math.max(FIRST_NUMBER - 1, ...numbers.values());
  for (const slug of slugs) if (!numbers.has(slug)) numbers.set(slug, ++next);
  return Object.fromEntries(numbers);
}

export function indexesOf({ entity, properties, table }: Resource): Index[] {
  const scalars = properties.filter(isScalar);
  const wanted = [
    ...scalars.filter(({ field }) => field.unique).map(({ field }) => ({ fields: [field.name], unique: true })),
    ...(entity?.indexes ?? []),
    ...scalars
      .filter(({ field }) => field.type === 'reference')
      .map(({ field }) => ({ fields: [field.name], unique: false })),
  ];
  const indexes = new Map<string, Index>();
  for (const { fields, unique } of wanted) {
    const found = findProperties(scalars, fields);
    const columns = found.map(({ column }) => column);
    if (found.length === 0 || found.length < fields.length || indexes.has(columns.join())) continue;
    indexes.set(columns.join(), {
      name: sqlName(unique ? 'uq' : 'ix', table, 'by', ...columns),
      unique,
      properties: found,
    });
  }
  return [...indexes.values()];
}

/** A foreign key to a later module's table has a migration of its own, numbered to run just after that module's. */
export function migrationsOf(
  home: ModulePlan,
  resources: ReadonlyMap<string, Resource>,
  numbers: Record<string, number>,
  { mysql }: Selection,
): SourceFile[] {
  const quote = (name: string): string => (mysql ? `\`${name}\`` : `"${name}"`);
  const typeOf = ({ field }: Property): string => {
    const [usual, inMysql = usual] = SQL_TYPES[field.many ? 'object' : field.type] ?? [];
    const length = longestOf(field) ?? Number.POSITIVE_INFINITY;
    const text = mysql ? 'MEDIUMTEXT' : 'TEXT';
    return (mysql ? inMysql : usual) ?? (length > LONGEST_VARCHAR ? text : `VARCHAR(${length})`);
  };
  const keyOf = ({ field, column }: Property): string => {
    const isLong = !SQL_TYPES[field.type] && (longestOf(field) ?? LONGEST_VARCHAR) > LONGEST_MYSQL_KEY;
    return quote(column) + (mysql && isLong ? `(${LONGEST_MYSQL_KEY})` : '');
  };
  const numberOf = ({ module }: ModulePlan): number => numbers[module.slug] ?? FIRST_NUMBER;
  const stored = home.resources.filter(({ entity }) => entity);
  const keys = stored.flatMap(({ table, properties }) =>
    properties.filter(isScalar).flatMap(({ field, column }) => {
      const target = field.type === 'reference' ? resources.get(field.target ?? '') : undefined;
      const names = { name: quote(sqlName('fk', table, 'by', column)), table: quote(table), column: quote(column) };
      return target ? [{ ...names, target: quote(target.table), targetHome: target.home }] : [];
    }),
  );
  const tables = stored.map((resource) => ({
    name: quote(resource.table),
    columns: resource.properties
      .filter(({ isInherited }) => !isInherited)
      .map((each) => ({ name: quote(each.column), type: typeOf(each), required: each.field.required })),
    indexes: indexesOf(resource).map(({ name, unique, properties }) => ({
      name: quote(name),
      unique,
      columns: properties.map(keyOf).join(', '),
    })),
  }));
  const file = (version: string, title: string, data: object): SourceFile => ({
    section: 'migration',
    path: `resources/db/migration/V${version}__${sqlName(title)}.sql`,
    text: templates.render('module/migration.sql', { mysql, ...data }),
  });
  const own = numberOf(home);
  const later = new Set(keys.map(({ targetHome }) => targetHome).filter((other) => numberOf(other) > own));
  return [
    file(`${own}`, `create ${home.module.slug}`, {
      tables,
      keys: keys.filter(({ targetHome }) => !later.has(targetHome)),
    }),
    ...[...later].map((other) =>
      file(`${numberOf(other)}.${own}`, `link ${home.module.slug} to ${other.module.slug}`, {
        keys: keys.filter(({ targetHome }) => targetHome === other),
      }),
    ),
  ];
}
