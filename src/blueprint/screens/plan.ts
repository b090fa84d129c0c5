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
    const lacking = (wanted: Operation['kind']): string[] =>
      reaching.filter((role) => !rolesOf(operations.on(draft, wanted)).includes(role));
    for (const implied of ['list', 'view'] as const) {
      if (lacking(implied).length > 0) operations.want({ kind: implied, draft, roles: lacking(implied), sources });
    }
  }
}
