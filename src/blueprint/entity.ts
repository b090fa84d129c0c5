export interface Entity {
  /** Unique in the application. */
  slug: string;
  /** For display, in sentence case: "Blog category", "Blog categories". */
  label: string;
  pluralLabel: string;
  /** `single` has exactly one record. `log` is another entity's history. `internal` has no screen, like a token. */
  kind: 'collection' | 'single' | 'log' | 'internal';
  origin: 'model' | 'inferred';
  /** Without system fields such as the ID, the lock version and soft-delete marks. */
  fields: Field[];
  /** The field that names a record. Absent if there are no fields. */
  titleField?: string;
  /** The fields that together name a record, where `titleField` alone does not: a first and a last name. */
  titleParts?: string[];
  /** Field names, from the model's recommendations. */
  indexes: { fields: string[]; unique: boolean }[];
  sources: string[];
}

export type FieldType =
  | 'text'
  | 'longText'
  | 'richText'
  | 'email'
  | 'url'
  | 'phone'
  | 'password'
  | 'integer'
  | 'decimal'
  | 'money'
  | 'percent'
  | 'rating'
  | 'boolean'
  | 'date'
  | 'dateTime'
  | 'time'
  | 'enum'
  | 'reference'
  | 'image'
  | 'file'
  | 'icon'
  | 'color'
  | 'object';

export interface Field {
  /** ASCII camelCase, unique in its entity. It may be a keyword of some language, such as `class`. */
  name: string;
  /** In sentence case: "Due date". */
  label: string;
  type: FieldType;
  /** A list of values, or of embedded objects. */
  many: boolean;
  required: boolean;
  unique: boolean;
  /**
   * Who sets it: a person at any time, a person `once` (an identity key), the `system` (shown, but in no form), or the
   * audit trail (shown on detail screens only). A `hidden` one is stored and never shown.
   */
  entry: 'person' | 'once' | 'system' | 'audit' | 'hidden';
  limits: Limits;
  defaultValue?: string;
  /** For an enum, in lifecycle order where there is one. */
  options?: Option[];
  /** The model's name for an enum or an embedded object, in PascalCase. */
  typeName?: string;
  /** For a reference: the entity's slug, which may be in another module. Absent if it is in no module. */
  target?: string;
  onTargetDelete?: 'restrict' | 'cascade';
  /** For an embedded object. */
  fields?: Field[];
  /** `assumed` is a field that nothing states, added because a record needs a name. */
  origin: 'model' | 'inferred' | 'assumed';
  sources: string[];
}

export interface Limits {
  minLength?: number;
  maxLength?: number;
  min?: number;
  max?: number;
  /** Of an image, in pixels. */
  width?: number;
  height?: number;
  /** The name of the date field that this one must follow. */
  after?: string;
}

export interface Option {
  /** Exactly as the model or the requirement has it. */
  value: string;
  label: string;
  description?: string;
  /** For a status, what its badge should convey. */
  tone: 'neutral' | 'info' | 'success' | 'warning' | 'danger';
}
