import type { FieldType } from '../../blueprint/entity.ts';
import type { Property } from './plan.ts';

/** One input of a form or a filter, or a group of them. */
export interface Control {
  /** The template in `components/`. */
  component?: string;
  /** A Java expression for its name. */
  path: string;
  label: string;
  type?: string;
  required?: boolean;
  many?: boolean;
  /** A Java expression. */
  choices?: string;
  /** The entity that it chooses a record of. */
  target?: string;
  parts?: Control[];
  /** The loop variable, in a list of embedded objects. */
  row?: string;
}

/** One property of a filter class. */
export interface Criterion extends Pick<Property, 'name' | 'accessor' | 'type'> {
  /** The method of `Conditions`. */
  test: 'contains' | 'equal' | 'between' | 'during';
  isRange: boolean;
}

const INPUT_TYPES: Partial<Record<FieldType, string>> = {
  email: 'email',
  url: 'url',
  phone: 'tel',
  password: 'password',
  integer: 'number',
  rating: 'number',
  decimal: 'number',
  money: 'number',
  percent: 'number',
  date: 'date',
  dateTime: 'datetime-local',
  time: 'time',
  color: 'color',
};

/** `isFirst` is whether the record is new, and so has no file or password to keep. */
export function controlsOf(properties: readonly Property[], isFirst: boolean, row?: string, prefix = ''): Control[] {
  return properties.map((property) => {
    const { field, name, valueType, isUpload, isSecret } = property;
    const { label, many, type } = field;
    const path = row ? `${row} + ".${prefix}${name}"` : `"${prefix}${name}"`;
    if (valueType?.parts) {
      const own = many ? `${row ?? 'row'}Part` : undefined;
      // The browser cannot know whether a group is meant to stay blank, so only the server requires its parts.
      const parts = valueType.parts.map((part) => ({
        ...part,
        field: { ...part.field, required: part.field.required && field.required && !many },
      }));
      return { path, label, row: own, parts: controlsOf(parts, isFirst, own ?? row, own ? '' : `${prefix}${name}.`) };
    }
    const required = field.required && (isFirst || !(isUpload || isSecret));
    const choices = choicesOf(property);
    if (choices) return { component: 'select', path, label, required, many, choices };
    if (isUpload) return { component: 'upload', path, label, required, many };
    if (many) return { component: 'input', path, label: `${label} (separated by commas)`, required };
    if (type === 'boolean') return { component: 'checkbox', path, label };
    const isLong = type === 'longText' || type === 'richText';
    return { component: isLong ? 'textarea' : 'input', path, label, required, type: INPUT_TYPES[type] };
  });
}

export function criterionOf({ name, accessor, element, field }: Property): Criterion {
  const isRange = field.type === 'date' || field.type === 'dateTime';
  const range = field.type === 'date' ? 'between' : 'during';
  const single = element === 'String' ? 'contains' : 'equal';
  return { name, accessor, isRange, test: isRange ? range : single, type: isRange ? 'LocalDate' : element };
}

export function filterControlsOf(properties: readonly Property[]): Control[] {
  return properties.flatMap((property): Control[] => {
    const { name, field, element } = property;
    const { label, target } = field;
    const choices = field.type === 'boolean' ? 'Choice.YES_OR_NO' : choicesOf(property);
    if (choices) return [{ component: 'select', path: `"${name}"`, label, choices, target }];
    if (criterionOf(property).isRange)
      return ['From', 'To'].map((end) => ({
        component: 'input',
        path: `"${name}${end}"`,
        label: `${label} ${end.toLowerCase()}`,
        type: 'date',
      }));
    return [
      { component: 'input', path: `"${name}"`, label, type: element === 'String' ? 'search' : INPUT_TYPES[field.type] },
    ];
  });
}

function choicesOf({ field, valueType }: Property): string | undefined {
  if (valueType?.options) return `Choice.of(${valueType.name}.values())`;
  return field.type === 'reference' && field.target ? `form.choices("${field.target}")` : undefined;
}
