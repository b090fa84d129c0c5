import type { Entity } from '../../blueprint/entity.ts';
import { plainField } from '../samples/history.ts';

/** A person with a first and a last name gets a field with both, to be titled by. */
export function withFullName(entity: Entity): Entity {
  if (!entity.titleParts || entity.fields.some(({ name }) => name === 'fullName')) return entity;
  const fullName = { ...plainField('fullName', 'Full name', 'text'), required: true, entry: 'system' as const };
  return { ...entity, titleField: fullName.name, fields: [fullName, ...entity.fields] };
}

/** The same fields, with the title in the place of its parts. */
export function withPartsJoined({ titleParts, titleField }: Entity, names: readonly string[]): string[] {
  return [...new Set(names.map((name) => (titleField && titleParts?.includes(name) ? titleField : name)))];
}
