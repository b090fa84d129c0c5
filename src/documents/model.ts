import { blocksOf, descendantsOf, type Section } from '../markdown/outline.ts';
import { nameKey } from '../text/names.ts';
import { parseVersion } from '../text/version.ts';
import type { Document } from './document.ts';
import { titleKey } from './headings.ts';
import { type Row, tableRows } from './table.ts';

/** A row of a model, with the requirements and the version that it rests on. */
export interface ModelRow {
  name: string;
  line: number;
  /** IDs and ranges of IDs, as written. */
  cites: string;
  version?: string;
}

export interface ModelField extends ModelRow {
  type: string;
  required: boolean;
  constraints: string;
  /** EXPLICIT, CONVENTION, OPERATION_INFERENCE and so on. */
  source: string;
}

export interface ModelEntity extends ModelRow {
  /** "Aggregate Root", "Audit Collection" and so on. */
  type: string;
  fields: ModelField[];
}

/** A module's model.md, relational or document. */
export interface Model {
  document: Document;
  entities: ModelEntity[];
  embedded: { name: string; fields: ModelField[] }[];
  enums: { name: string; values: (ModelRow & { description: string })[] }[];
  relationships: { from: string; to: string; cardinality: string; cascade: string; cites: string }[];
  indexes: { entity: string; fields: string[]; unique: boolean }[];
}

const CITES = /^(?:source)?stor(?:y|ies)|^sourceids?$|^requirements?$/;
const HEADING_DRESS = /^\d+(?:\.\d+)*[.)]?\s+|(?:collection|entity|enum|table|embedded(?: document)?):\s*/gi;
const HEADING_REMARK = /\s(?:\(|\p{Pd}\s).*$|\s(?:collection|entity|enum|table)$/iu;

export function readModel(document: Document): Model {
  const titled = (title: RegExp): Section[] => document.sections.filter(({ heading }) => title.test(titleKey(heading)));
  const rowsIn = (title: RegExp): Row[] => titled(title).flatMap((section) => tableRows(blocksOf(section)));
  const tablesIn = (title: RegExp): Table[] => titled(title).flatMap(namedTables);
  const catalog = rowsIn(/^(?:entity|collection)catalog(?:ue)?$/);
  const entities = tablesIn(/^(?:attribute|field)details?/).map(({ name, line, rows }): ModelEntity => {
    const entry = catalog.find(({ cells }) => cells.slice(0, 2).some((cell) => nameKey(cell) === nameKey(name)));
    // A lone table needs no heading of its own.
    const row = entry ?? (name === '' ? catalog[0] : undefined);
    const described = row ? modelRow(row) : { name, line, cites: '' };
    return { ...described, name: name || described.name, type: row?.under(/type$/) ?? '', fields: rows.map(readField) };
  });
  return {
    document,
    entities: entities.filter(({ name }) => name !== ''),
    embedded: tablesIn(/^(?:embedded|valueobject)/).map(({ name, rows }) => ({ name, fields: rows.map(readField) })),
    enums: tablesIn(/^enum(?:eration)?(?:s|definitions?)$/).flatMap(readEnums),
    relationships: rowsIn(/^relationshipcatalog(?:ue)?$/).map((row) => ({
      from: withoutRemark(row.cells[0] ?? ''),
      to: withoutRemark(row.cells[1] ?? ''),
      cardinality: row.under(/^cardinality/),
      cascade: row.under(/^cascade/),
      cites: row.under(CITES),
    })),
    indexes: rowsIn(/^index(?:es|recommendations?)$/).map((row) => ({
      entity: row.under(/^(?:collection|entity|table)/),
      fields: row.under(/^(?:field|column|attribute)/).match(/\p{L}[\p{L}\p{N}_.]*/gu) ?? [],
      unique: /(?<!non-?)unique/i.test(row.under(/type$/)) || /^yes/i.test(row.under(/^unique/)),
    })),
  };
}

interface Table {
  name: string;
  line: number;
  rows: Row[];
}

function namedTables(section: Section): Table[] {
  return [section, ...descendantsOf(section)]
    .map((each) => ({
      name: each === section ? '' : withoutRemark(each.heading.text.replace(HEADING_DRESS, '')),
      line: each.heading.line,
      rows: tableRows(each.body).filter(({ cells: [first] }) => first && !first.startsWith('~~')),
    }))
    .filter(({ rows }) => rows.length > 0);
}

/** An enum is a table of its own, or one row of a table of enums. */
function readEnums({ name, rows }: Table): Model['enums'] {
  if (name) return [{ name, values: rows.map((row) => ({ ...modelRow(row), description: row.under(/^desc/) })) }];
  return rows.map((row) => ({
    name: row.cells[0] ?? '',
    values: row
      .under(/values$/)
      .split(/[,/|]/)
      .map((value) => ({ ...modelRow(row), name: value.trim(), description: '' })),
  }));
}

function readField(row: Row): ModelField {
  const required = row.under(/^required/);
  return {
    ...modelRow(row),
    type: row.under(/type$/),
    required: required ? /^(?:y|true|✓|✅)/i.test(required) : /^(?:no?|false)\b/i.test(row.under(/^nullable/)),
    constraints: row.under(/^(?:constraint|note|description)/),
    source: row.under(/^source$/).toUpperCase(),
  };
}

function modelRow(row: Row): ModelRow {
  const version = parseVersion(/\d+\.\d+\.\d+/.exec(row.under(/^version/))?.[0] ?? '');
  return { name: row.cells[0] ?? '', line: row.line, cites: row.under(CITES) || row.under(/^source$/), version };
}

function withoutRemark(name: string): string {
  return name.replace(HEADING_REMARK, '').trim();
}
