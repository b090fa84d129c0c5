import type { Field, FieldType } from '../../blueprint/entity.ts';
import { capitalised, labelOf, Namer } from '../../blueprint/names.ts';
import { javaString } from './escape.ts';
import { camel, constant, JAVA_KEYWORDS, OBJECT_METHODS, pascal, sqlName } from './names.ts';
import type { ModulePlan, Property, ValueType } from './plan.ts';

const JAVA_TYPES: Partial<Record<FieldType, string>> = {
  integer: 'Long',
  rating: 'Long',
  decimal: 'BigDecimal',
  money: 'BigDecimal',
  percent: 'BigDecimal',
  boolean: 'Boolean',
  date: 'LocalDate',
  dateTime: 'Instant',
  time: 'LocalTime',
  reference: 'UUID',
};
const FORMATS: Partial<Record<FieldType, string>> = {
  email: '@Email',
  url: '@Pattern(regexp = Formats.WEB_ADDRESS, message = "must be a web address")',
  phone: '@Pattern(regexp = Formats.PHONE, message = "must be a phone number")',
  color: '@Pattern(regexp = Formats.COLOR, message = "must be a colour such as #336699")',
};
const AUDIT = new Map<string, FieldType>([
  ['createdAt', 'dateTime'],
  ['createdBy', 'text'],
  ['updatedAt', 'dateTime'],
  ['updatedBy', 'text'],
]);
const TAKEN = [...JAVA_KEYWORDS, ...OBJECT_METHODS, ...AUDIT.keys(), 'id', 'version', 'page', 'recordTitle'];
const LONGEST: Partial<Record<FieldType, number>> = { url: 1000, password: 72 };
const USUAL_LENGTH = 255;

export function plainField(name: string, type: FieldType, rest: Partial<Field> = {}): Field {
  const flags = { many: false, required: false, unique: false };
  return {
    name,
    label: labelOf(name),
    type,
    ...flags,
    entry: 'person',
    limits: {},
    origin: 'assumed',
    sources: [],
    ...rest,
  };
}

/** An entity's fields, then the audit fields that every entity inherits. */
export function storedProperties(fields: readonly Field[], stem: string, home: ModulePlan): Property[] {
  const isInherited = ({ name, type, entry }: Field): boolean =>
    entry === 'audit' ? name === 'audit' || AUDIT.has(name) : entry === 'system' && AUDIT.get(name) === type;
  const inherited = [...AUDIT].map(([name, type]) => ({
    ...propertyOf(plainField(name, type, { entry: 'audit' }), name, stem, home, false),
    isInherited: true,
  }));
  const own = fields.filter((field) => !isInherited(field));
  return [...propertiesOf(own, stem, home), ...inherited];
}

export function propertiesOf(fields: readonly Field[], stem: string, home: ModulePlan, isPart = false): Property[] {
  const names = new Namer(TAKEN, '');
  return fields.map((field) => {
    const name = camel(
      field.type === 'reference' ? field.name.replace(/(?:Ids?)?$/, field.many ? 'Ids' : 'Id') : field.name,
    );
    return propertyOf(field, names.claim(name, `${name}Value`), stem, home, isPart);
  });
}

export function findProperties(properties: readonly Property[], names: readonly string[]): Property[] {
  return names.flatMap((name) => properties.find(({ field }) => field.name === name) ?? []);
}

export function isShown({ field, isSecret }: Property): boolean {
  return !isSecret && field.entry !== 'hidden';
}

/** Whether a database can compare and index it. */
export function isScalar({ field }: Property): boolean {
  return !field.many && field.type !== 'object';
}

export function longestOf({ type, limits }: Field): number | undefined {
  return limits.maxLength ?? (type === 'longText' || type === 'richText' ? undefined : (LONGEST[type] ?? USUAL_LENGTH));
}

/** A value as Java, if it is one that the property can hold. */
export function literalOf(
  { element, valueType }: Pick<Property, 'element' | 'valueType'>,
  value: string,
): string | undefined {
  const options = valueType?.options ?? [];
  const option =
    options.find((each) => each.value === value) ?? options.find((each) => each.constant === constant(value));
  if (option) return `${element}.${option.constant}`;
  if (element === 'Boolean') return /^(?:true|false)$/.test(value) ? value : undefined;
  if (element === 'Long') return /^-?\d{1,18}$/.test(value) ? `${BigInt(value)}L` : undefined;
  if (element === 'BigDecimal') return /^-?\d+(?:\.\d+)?$/.test(value) ? `new BigDecimal("${value}")` : undefined;
  return element === 'String' ? javaString(value) : undefined;
}

function propertyOf(written: Field, name: string, stem: string, home: ModulePlan, isPart: boolean): Property {
  const isHollow =
    (written.type === 'object' && !written.fields?.length) || (written.type === 'enum' && !written.options?.length);
  const field: Field = isHollow ? { ...written, type: 'longText' } : written;
  const valueType = valueTypeOf(field, stem, home);
  const element = valueType?.name ?? JAVA_TYPES[field.type] ?? 'String';
  const isSecret = field.type === 'password' && !isPart && !field.many;
  const isUpload = (field.type === 'image' || field.type === 'file') && !isPart;
  const stated = field.defaultValue ?? (field.type === 'boolean' ? 'false' : undefined);
  // A default would make the blank row of an embedded list look filled in.
  const single = stated === undefined || isSecret || isPart ? undefined : literalOf({ element, valueType }, stated);
  return {
    field,
    name,
    accessor: capitalised(name),
    column: sqlName(name),
    element,
    type: field.many ? `List<${element}>` : element,
    constraints: isUpload ? [] : constraintsOf(field, element, isSecret),
    initial: field.many ? 'new ArrayList<>()' : single,
    valueType,
    isUpload,
    isSecret,
    isInherited: false,
  };
}

function constraintsOf(field: Field, element: string, isSecret: boolean): string[] {
  const { type, many, required, limits } = field;
  const nested = type === 'object' ? ['@Valid'] : [];
  if (many) return required ? ['@NotEmpty', ...nested] : nested;
  if (element === 'String') {
    const bounds = Object.entries({ min: limits.minLength, max: longestOf(field) }).filter(([, bound]) => bound);
    const size = bounds.length > 0 && `@Size(${bounds.map((bound) => bound.join(' = ')).join(', ')})`;
    return [required && !isSecret && '@NotBlank', size, FORMATS[type]].filter((each) => typeof each === 'string');
  }
  const isNumber = element === 'Long' || element === 'BigDecimal';
  return [
    ...(required ? ['@NotNull'] : []),
    ...(isNumber && limits.min !== undefined ? [`@DecimalMin("${limits.min}")`] : []),
    ...(isNumber && limits.max !== undefined ? [`@DecimalMax("${limits.max}")`] : []),
    ...nested,
  ];
}

function valueTypeOf(field: Field, stem: string, home: ModulePlan): ValueType | undefined {
  if (field.type !== 'enum' && field.type !== 'object') return undefined;
  const own = `${stem}${pascal(field.name)}`;
  const wanted = /^[A-Z][A-Za-z\d]*$/.exec(field.typeName ?? '')?.[0] ?? own;
  const constants = new Namer([], '_');
  const options = field.options?.map((option) => ({ ...option, constant: constants.claim(constant(option.value)) }));
  const shape = field.type === 'enum' ? { options } : { parts: propertiesOf(field.fields ?? [], wanted, home, true) };
  const outline = ({ options = [], parts = [] }: Partial<ValueType>): string =>
    [
      ...options.map((each) => each.constant),
      ...parts.map(({ name, type, constraints }) => [name, type, constraints]),
    ].join();
  const same = home.valueTypes.find((each) => each.name === wanted && outline(each) === outline(shape));
  if (same) return same;
  const valueType = { name: home.types.claim(wanted, own, `${own}Value`), ...shape };
  home.valueTypes.push(valueType);
  return valueType;
}
