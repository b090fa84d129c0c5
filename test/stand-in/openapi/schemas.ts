import { Ajv, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import { withBoilerplate } from './boilerplate.ts';
import type { Excerpt, Schema } from './description.ts';

const SCHEMA_POINTER = '#/components/schemas/';

/** Validates and completes values against the schemas of one OpenAPI description. */
export class Schemas {
  private readonly named = new Map<string, Schema>();
  private readonly validators = new Map<Schema, ValidateFunction>();
  // Compiling dominates the cost here: each schema checks only a handful of values.
  private readonly ajv = new Ajv({
    strict: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
    formats: { 'uri-template': true, 'repo.nwo': true },
  });

  constructor(excerpt: Excerpt) {
    addFormats(this.ajv, ['date', 'date-time', 'uri', 'email', 'int32', 'int64']);
    for (const [pointer, part] of Object.entries(excerpt)) {
      if (!pointer.startsWith(SCHEMA_POINTER)) continue;
      const name = pointer.slice(SCHEMA_POINTER.length);
      const schema = toJsonSchema(part as Schema);
      this.named.set(name, schema);
      this.ajv.addSchema(schema, name);
    }
  }

  /** What is wrong with the value, if anything. */
  problem(schema: Schema, value: unknown, label: string): string | undefined {
    const validate = this.validators.get(schema) ?? this.ajv.compile(toJsonSchema(schema));
    this.validators.set(schema, validate);
    if (validate(value)) return undefined;
    return validate.errors
      ?.map((error) => `${label}${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`)
      .join('; ');
  }

  complete(schema: Schema, value: unknown): unknown {
    return withBoilerplate(toJsonSchema(schema), value, this.named);
  }
}

/** Rewrites OpenAPI's `nullable` as plain JSON Schema, and references as bare names. */
function toJsonSchema({ nullable, ...source }: Schema): Schema {
  if (source.$ref) return { $ref: source.$ref.replace(SCHEMA_POINTER, '') };

  const schema = { ...source };
  if (schema.items) schema.items = toJsonSchema(schema.items);
  if (typeof schema.additionalProperties === 'object') {
    schema.additionalProperties = toJsonSchema(schema.additionalProperties);
  }
  if (schema.properties) {
    const properties = Object.entries(schema.properties).map(([name, property]) => [name, toJsonSchema(property)]);
    schema.properties = Object.fromEntries(properties);
  }
  for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const) {
    if (schema[keyword]) schema[keyword] = schema[keyword].map(toJsonSchema);
  }

  if (!nullable) return schema;
  if (!schema.type) return { anyOf: [{ type: 'null' }, schema] };
  return { ...schema, type: [schema.type, 'null'].flat(), ...(schema.enum && { enum: [...schema.enum, null] }) };
}
