import { pascalCase } from 'change-case';
import type { Model, ModelField, ModelRow } from '../../documents/model.ts';
import { nameKey } from '../../text/names.ts';
import type { Field, FieldType } from '../entity.ts';
import { optionOf, typeOfName } from '../language/field-types.ts';
import { readQualities, readValues } from '../language/qualifiers.ts';
import { isLater, type LivePrd } from '../live-modules.ts';
import { labelOf, slugOf } from '../names.ts';
import { newField } from './draft.ts';

const SYSTEM_FIELD = /^(?:_.*|id|(?:is_?)?deleted(?:_?(?:at|by))?|(?:lock_?|row_?)?version)$/i;
const AUDIT_FIELD = /^(?:created|updated|(?:last_?)?modified)_?(?:at|by|on|date)$/i;
const SECRET_FIELD = /(?:token|hash|salt|secret)$|^thumbnail/i;
const ARRAY = /^(?:array|list|set)\s*(?:<(.+)>|of (.+))|^(.+)\[\]/i;
const FOREIGN_KEY = /\b(?:FK|foreign key|ref(?:erences?|s)?)\b(?: to| →| ->|:)? ?([^\s.,;:()]+)/i;
const CITED = /\b([A-Z]{2,}[A-Z\d]*?)(\d+)(?: ?(?:[-–]|\.\.|to) ?(?:[A-Z]+)?(\d+))?\b/g;
const LONGEST_RANGE = 3000;
const DEEPEST_EMBEDDING = 3;

const NUMBERS: FieldType[] = ['integer', 'decimal', 'money', 'percent', 'rating'];
/** A model's type, what it means, and the closer types that a field's name may choose. */
const TYPES: [RegExp, FieldType, FieldType[]][] = [
  [/^bool/i, 'boolean', []],
  [/^(?:int|long|short|bigint|smallint)/i, 'integer', ['rating', 'percent']],
  [/^(?:big)?decimal|^(?:double|float|numeric|money)/i, 'decimal', ['money', 'percent']],
  [/^number/i, 'integer', NUMBERS],
  [/^(?:instant|timestamp|isodate|(?:local|zoned|offset)?datetime)/i, 'dateTime', ['date']],
  [/^(?:local)?date/i, 'date', ['dateTime']],
  [/^(?:local)?time/i, 'time', []],
  [/^(?:byte|blob|binary)/i, 'file', ['image']],
  [/^(?:text|clob)|\(text\)/i, 'longText', []],
  [/^/, 'text', ['longText', 'email', 'url', 'phone', 'password', 'image', 'file', 'icon', 'color']],
];

/** The PRD's IDs among those that a row cites, with ranges such as NFRA00111-132 spelled out. */
export function citedIds({ cites }: Pick<ModelRow, 'cites'>, { standing }: LivePrd): string[] {
  return [...cites.matchAll(CITED)].flatMap(([, prefix, first = '', last = first]) => {
    const from = Number(first);
    const to = Number(first.slice(0, Math.max(0, first.length - last.length)) + last);
    const count = Math.min(Math.max(to - from, 0), LONGEST_RANGE) + 1;
    const ids = Array.from({ length: count }, (_, step) => prefix + String(from + step).padStart(first.length, '0'));
    return ids.filter((id) => standing.has(id));
  });
}

export function liveIds(row: Pick<ModelRow, 'cites'>, prd: LivePrd): string[] {
  return [...new Set(citedIds(row, prd))].filter((id) => prd.standing.get(id) === 'live');
}

/** Whether a row is of a later version, or rests only on requirements that are. */
export function isYetToCome(row: ModelRow, prd: LivePrd): boolean {
  const ids = citedIds(row, prd);
  return isLater(row.version, prd.version) || (ids.length > 0 && ids.every((id) => prd.standing.get(id) === 'later'));
}

export interface ModelledField {
  field: Field;
  row: ModelField;
  /** For a reference: the model's name for its target. */
  targetName?: string;
}

export function modelFields(rows: readonly ModelField[], model: Model, prd: LivePrd, depth = 0): ModelledField[] {
  const fields: ModelledField[] = [];
  for (const row of rows) {
    const isSystem = SYSTEM_FIELD.test(row.name) && (!/version/i.test(row.name) || row.source !== 'EXPLICIT');
    // An audit block that the model does not spell out has nothing to show.
    const isOpaque =
      /^audit/i.test(row.type) && !model.embedded.some(({ name }) => nameKey(name) === nameKey(row.type));
    if (isSystem || isOpaque || isYetToCome(row, prd)) continue;
    fields.push(
      modelField(
        row,
        fields.map(({ field }) => field),
        model,
        prd,
        depth,
      ),
    );
  }
  for (const { field, row } of fields) {
    const earlier = nameKey(readQualities(row.constraints).after?.split(/[ .,]/)[0] ?? '');
    const after = fields.find((other) => nameKey(other.row.name) === earlier)?.field.name;
    if (after) field.limits.after = after;
  }
  return fields;
}

function modelField(
  row: ModelField,
  siblings: readonly Field[],
  model: Model,
  prd: LivePrd,
  depth: number,
): ModelledField {
  const element = ARRAY.exec(row.type)?.slice(1).find(Boolean);
  const written = element ?? row.type;
  const typeKey = nameKey(/^enum ?[(<:] ?(\w+)/i.exec(written)?.[1] ?? written.replace(/ ?\(.*/, ''));
  const isKey = /^(?:uuid|objectid)/i.test(written) && /(?:Id|_id)s?$/.test(row.name);
  const stem = row.name.replace(/(?<=.)(?:Id|_id)(s?)$/, '$1');
  const targetName =
    (isKey || stem !== row.name || /\bFK\b/.test(row.constraints)
      ? FOREIGN_KEY.exec(row.constraints)?.[1]
      : undefined) ?? (isKey ? stem : undefined);
  const field = newField(labelOf(targetName ? stem : row.name), undefined, siblings);
  const { type, limits, unique = false, entry, defaultValue } = readQualities(row.constraints);
  const [, plain = 'text', closer = []] = TYPES.find(([pattern]) => pattern.test(written)) ?? [];
  const named = typeOfName(field.label);
  Object.assign(field, { many: element !== undefined, required: row.required, unique, origin: 'model', limits });
  field.sources = liveIds(row, prd);
  field.type = closer.includes(named) ? named : plain;
  if (type && (type === 'richText' || (plain === 'text' && closer.includes(type)))) field.type = type;
  if (defaultValue && field.type !== 'password') field.defaultValue = defaultValue;
  if (field.type === 'image' || field.type === 'file') {
    field.label = field.label.replace(/(?<=.) (?:path|data|URL)$/, '');
    delete field.limits.maxLength;
  }

  const listed = model.enums.find(
    ({ name }) =>
      nameKey(name) === typeKey || (/^(?:enum|string)$/.test(typeKey) && row.constraints.split(/\W+/).includes(name)),
  );
  const embedded = depth < DEEPEST_EMBEDDING ? model.embedded.find(({ name }) => nameKey(name) === typeKey) : undefined;
  const typeName = (name: string): string =>
    pascalCase(slugOf(labelOf(name), 'type'), { mergeAmbiguousCharacters: true });
  const inline = /enum/i.test(written)
    ? (readValues(/\((.*,.*)\)/.exec(written)?.[1] ?? '') ?? readValues(row.constraints))
    : undefined;
  if (listed) {
    const isStruck = (value: ModelRow): boolean => citedIds(value, prd).length > 0 && liveIds(value, prd).length === 0;
    const current = listed.values.filter((value) => !isYetToCome(value, prd));
    const live = current.every(isStruck) ? current : current.filter((value) => !isStruck(value));
    const options = live.map(({ name, description }) => optionOf(name, prd.clean(description)));
    Object.assign(field, { type: 'enum', typeName: typeName(listed.name), options });
  } else if (inline) {
    Object.assign(field, { type: 'enum', options: inline.options });
  } else if (embedded) {
    const fields = modelFields(embedded.fields, model, prd, depth + 1)
      .filter((inner) => inner.field.sources.length > 0 || citedIds(inner.row, prd).length === 0)
      .map((inner) => inner.field);
    Object.assign(field, { type: 'object', typeName: typeName(embedded.name), fields });
  } else if (targetName) field.type = 'reference';
  field.entry = entryOf(row, field, entry);
  return { field, row, targetName };
}

function entryOf(row: ModelField, field: Field, stated: Field['entry'] | undefined): Field['entry'] {
  if (/^audit/i.test(row.type) || (AUDIT_FIELD.test(row.name) && row.source !== 'EXPLICIT')) return 'audit';
  if (SECRET_FIELD.test(row.name) && row.source !== 'EXPLICIT') return 'hidden';
  if (stated) return stated;
  if (AUDIT_FIELD.test(row.name) || (row.source === 'OPERATION_INFERENCE' && /^(?:dateTime|boolean)$/.test(field.type)))
    return 'system';
  const isIdentity = field.unique && /(?:^| )(?:number|no|code|ID|SKU|ISBN|VIN|key|reference)$/i.test(field.label);
  return isIdentity || /\b(?:identity|natural|business) key\b/i.test(row.constraints) ? 'once' : 'person';
}
