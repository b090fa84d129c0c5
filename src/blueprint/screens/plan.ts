import type { Catalog } from '../entities/catalog.ts';
import type { Draft } from '../entities/draft.ts';
import type { Field } from '../entity.ts';
import type { Namer } from '../names.ts';
import type { Operations } from '../operations.ts';
import type { Operation, Screen } from '../screen.ts';

/** What laying out one module's screens needs. */
export interface Plan {
  catalog: Catalog;
  operations: Operations;
  publicRoles: ReadonlySet<string>;
  slugs: Namer;
  /** The other side of each mapping. */
  mappings: Map<Operation, Draft>;
  /** The slug for a screen in the navigation: the module's own for the first. */
  topSlug(wanted: string): string;
}

/** Records that are listed under one of another entity. */
export interface Association {
  child: Draft;
  parent: Draft;
  via: Field;
  /** Whether they have no list of their own. */
  isOnlyList: boolean;
}

export type Offer = Pick<Screen, 'roles' | 'operations' | 'sources'>;

export function rolesOf(operations: readonly Pick<Operation, 'roles'>[]): string[] {
  return [...new Set(operations.flatMap(({ roles }) => roles))];
}

export function offering(operations: readonly Operation[], more: readonly string[] = []): Offer {
  const sources = [...new Set([...operations.flatMap((operation) => operation.sources), ...more])];
  return { roles: rolesOf(operations), operations: operations.map(({ name }) => name), sources };
}

/**
 * Whoever works with records gets a list to reach them from. Visitors get one only if a story gives it to them, or if
 * they read records that they do not submit.
 */
export function addImpliedOperations(draft: Draft, { operations, publicRoles }: Plan): void {
  if (draft.entity.kind === 'single') return;
  const submitters = rolesOf(operations.on(draft, 'create'));
  for (const { roles, sources, kind } of operations.on(draft)) {
    const reaching = roles.filter((role) => !publicRoles.has(role) || (kind === 'view' && !submitters.includes(role)));
    grantReading(draft, { roles: reaching, sources }, operations);
  }
}

/** Gives the list and the detail page to those of the roles that lack them. */
export function grantReading(
  draft: Draft,
  { roles, sources }: Pick<Offer, 'roles' | 'sources'>,
  operations: Operations,
): void {
  for (const kind of ['list', 'view'] as const) {
    const [granted] = operations.on(draft, kind);
    const lacking = roles.filter((role) => !granted?.roles.includes(role));
    if (lacking.length > 0) operations.want({ kind, draft, roles: lacking, sources });
  }
}
