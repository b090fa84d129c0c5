import { kebabCase } from 'change-case';
import type { Field } from '../../blueprint/entity.ts';
import type { Operation } from '../../blueprint/screen.ts';
import type { Ledger } from './ledger.ts';
import { camel, pascal } from './names.ts';
import type { Action, Property, Resource } from './plan.ts';
import { findProperties, literalOf, plainField, propertiesOf } from './properties.ts';
import { referenceTo } from './resources.ts';

const POSITION = /(?:order|position|sequence|rank|index)$/i;
const ON_ONE_RECORD: Operation['kind'][] = ['act', 'toggle', 'map', 'reorder'];

/** Plans an operation that is not plain reading or writing. `other` is the far side of a mapping. */
export function addAction(resource: Resource, operation: Operation, other: string | undefined, ledger: Ledger): Action {
  const { entity, home, stem, members, properties } = resource;
  const { kind, sources, label, sets } = operation;
  const name = members.claim(camel(operation.name), camel(`${operation.name}Action`));
  const inputs = inputsOf(resource, operation, other);
  const stored = inputs.flatMap((input) =>
    findProperties(properties, [input.name]).filter(
      ({ field, isInherited }) => !isInherited && field.many === input.many,
    ),
  );
  const change = changeOf(resource, operation);
  const isOwn = kind === 'editProfile' && entity !== undefined;
  const isOnRecord = entity !== undefined && ON_ONE_RECORD.includes(kind);
  const takesId = isOnRecord && entity.kind !== 'single';
  // A verb's inputs alone do not say what it does, and one with nowhere to go would be lost without a word.
  const setsInput = sets ? stored.some(({ field }) => field.name === sets.field) : kind !== 'act' && stored.length > 0;
  const isDerived = (isOnRecord || isOwn) && stored.length === inputs.length && (change !== undefined || setsInput);
  const loader = takesId ? 'require(id)' : `${isOwn ? 'own' : 'single'}()`;
  const action: Action = {
    name,
    kind,
    label,
    sources,
    takesId,
    change,
    rules: isDerived ? [] : ledger.quotes(sources),
    access: ledger.accessFor(operation.roles),
    form: home.types.claim(`${pascal(name)}Form`),
    properties: isDerived ? stored : propertiesOf(inputs, pascal(name), home),
    next: '/',
    route: `${resource.route}${takesId ? '/{id}' : ''}/do/${kebabCase(name)}`,
    template: `${resource.folder}/${name}`,
    load: isDerived ? loader : undefined,
  };
  resource.actions.push(action);
  const where = `${stem}ServiceImpl.${name}`;
  if (isDerived) ledger.serve(sources, `\`${stem}Service.${name}\``, home);
  else ledger.leave(home, where, kind === 'import' ? 'import' : 'method', sources);
  if (isDerived && change) ledger.assume(home, 'anyState', { where });
  return action;
}

export function addExport(
  resource: Resource,
  { name: wanted, label, roles, sources }: Operation,
  ledger: Ledger,
): void {
  const { home, stem, members, route } = resource;
  const name = members.claim(camel(wanted));
  const access = ledger.accessFor(roles);
  resource.exports.push({ name, label, sources, access, rules: [], route: `${route}/do/${kebabCase(name)}` });
  ledger.serve(sources, `\`${stem}Service.${name}\``, home);
  ledger.assume(home, 'export', { where: `${stem}Service.${name}` });
}

function inputsOf({ entity }: Resource, { kind, inputs }: Operation, other: string | undefined): Field[] {
  if (kind === 'import') return [plainField('file', 'file', { required: true })];
  let field: Field | undefined;
  if (kind === 'map' && entity && other) field = referenceTo(entity, other, true);
  if (kind === 'reorder') field = entity?.fields.find(({ type, name }) => type === 'integer' && POSITION.test(name));
  return field ? [field] : inputs;
}

function changeOf({ properties }: Resource, { kind, sets }: Operation): Action['change'] {
  const [property] = findProperties(properties, [sets?.field ?? '']);
  if (!property || property.field.many || property.isInherited) return undefined;
  let value = sets?.value === undefined ? undefined : literalOf(property, sets.value);
  if (kind === 'toggle') value ??= oppositeOf(property);
  return value === undefined ? undefined : { accessor: property.accessor, value };
}

function oppositeOf({ element, accessor, valueType }: Property): string | undefined {
  const current = `entity.get${accessor}()`;
  if (element === 'Boolean') return `!Boolean.TRUE.equals(${current})`;
  const [first, second, third] = valueType?.options?.map(({ constant }) => `${element}.${constant}`) ?? [];
  return second && !third ? `${current} == ${first} ? ${second} : ${first}` : undefined;
}
