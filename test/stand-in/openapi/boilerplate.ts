import type { Schema } from './description.ts';

type NamedSchemas = ReadonlyMap<string, Schema>;

const PLACEHOLDER_BY_FORMAT: Record<string, string> = {
  uri: 'https://placeholder.invalid/',
  email: 'placeholder@placeholder.invalid',
  'date-time': '2020-01-01T00:00:00Z',
};
const PLACEHOLDER_BY_TYPE: Record<string, unknown> = { string: '', integer: 0, number: 0, boolean: false, array: [] };

/** Adds the required fields that a value leaves out. What it does give is never corrected. */
export function withBoilerplate(schema: Schema, value: unknown, named: NamedSchemas): unknown {
  if (schema.$ref) return withBoilerplate(named.get(schema.$ref) ?? {}, value, named);
  if (value === undefined) return placeholder(schema, named);
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => withBoilerplate(schema.items ?? {}, item, named));

  const fields: Record<string, unknown> = { ...value };
  for (const [name, property] of Object.entries(schema.properties ?? {})) {
    if (fields[name] === undefined && !schema.required?.includes(name)) continue;
    fields[name] = withBoilerplate(property, fields[name], named);
  }
  return applicableParts(schema).reduce<unknown>((filled, part) => withBoilerplate(part, filled, named), fields);
}

/** Among true alternatives there is no telling which was meant, so those values must come complete. */
function applicableParts(schema: Schema): Schema[] {
  const alternatives = (schema.anyOf ?? schema.oneOf ?? []).filter((part) => part.type !== 'null');
  return [...(schema.allOf ?? []), ...(alternatives.length === 1 ? alternatives : [])];
}

function placeholder(schema: Schema, named: NamedSchemas): unknown {
  if (schema.enum) return schema.enum[0];
  const [alternative] = schema.anyOf ?? schema.oneOf ?? [];
  if (alternative) return withBoilerplate(alternative, undefined, named);

  const types = [schema.type ?? 'object'].flat();
  if (types.includes('null')) return null;
  if (types.includes('object')) return withBoilerplate(schema, {}, named);
  return PLACEHOLDER_BY_FORMAT[schema.format ?? ''] ?? PLACEHOLDER_BY_TYPE[String(types[0])];
}
