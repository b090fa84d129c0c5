import type { Ledger } from './ledger.ts';
import type { Property, Quote, Resource } from './plan.ts';

/** What a new record's field is set to when no form asks for it. */
export interface SystemValue extends Pick<Property, 'accessor' | 'type' | 'name'> {
  /** Absent if nothing says how it is worked out. */
  value?: string;
  rules: Quote[];
}

const MOMENT_OF_WRITING =
  /^(?:(?:creat|chang|submitt|record|receiv|logg|register|occurr|plac|post|request)ed(?:At|On)|timestamp)$/;
const WRITER = /^(?:(?:creat|chang|submitt|record|logg|perform)edBy|actor)$/;
const KIND_OF_CHANGE = /^(?:change|action|event)(?:Type)?$/;

/** The required fields that neither a form nor a default fills. None if nothing here creates a record. */
export function systemValuesOf(resource: Resource, ledger: Ledger): SystemValue[] {
  const { create, update, subject, stem, entity, home, properties } = resource;
  const given = subject ? [subject.via] : (entity?.kind === 'single' ? update : create)?.properties;
  const where = `${stem}${subject ? 'Recorder' : 'ServiceImpl'}`;
  if (subject && entity?.origin === 'model')
    ledger.leave(
      home,
      `${where}.on`,
      'history',
      resource.listings.flatMap(({ sources }) => sources),
    );
  return properties
    .filter((each) => given && each.field.required && !each.initial && !each.isInherited && !given.includes(each))
    .map((property) => {
      const { accessor, type, name, field } = property;
      const value = (subject && kindOfChange(property)) ?? byName(property);
      if (value) ledger.assume(home, 'filledIn', { where, name, value });
      else ledger.leave(home, `${where}.initial${accessor}`, 'systemValue', field.sources, { name });
      return { accessor, type, name, value, rules: value ? [] : ledger.quotes(field.sources) };
    });
}

function byName({ name, type }: Property): string | undefined {
  if (type === 'Instant' && MOMENT_OF_WRITING.test(name)) return 'Instant.now()';
  return type === 'String' && WRITER.test(name) ? 'CurrentUser.name()' : undefined;
}

function kindOfChange({ name, type, valueType }: Property): string | undefined {
  if (!KIND_OF_CHANGE.test(name)) return undefined;
  if (type === 'String') return 'event.change().name()';
  const [created, updated] = [/^(?:CREATE|INSERT|ADD)/, /^(?:UPDATE|EDIT|MODIF|CHANGE)/].map(
    (pattern) => valueType?.options?.find(({ constant }) => pattern.test(constant))?.constant,
  );
  if (!created || !updated || type !== valueType?.name) return undefined;
  return `event.change() == Change.CREATED ? ${type}.${created} : ${type}.${updated}`;
}
