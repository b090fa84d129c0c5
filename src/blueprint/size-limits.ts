import type { Prd } from '../documents/prd.ts';
import { withSubItems } from '../markdown/outline.ts';
import { type Limit, requireWithin } from '../plan/limit.ts';
import { groupBy } from '../text/collections.ts';

const SPLIT = 'Split the application into several.';
const MODULES: Limit = { most: 200, of: 'modules', wayOut: SPLIT };
const BULLETS: Limit = { most: 10_000, of: 'requirements and sub-bullets', wayOut: SPLIT };
// Within a module, requirements and fields are compared pair by pair.
const BULLETS_IN_MODULE: Limit = {
  most: 1000,
  of: 'requirements and sub-bullets in one module',
  wayOut: 'Split the module.',
};

export const ROLES: Limit = { most: 50, of: 'roles', wayOut: 'Name each role one way, or split the application.' };
export const MODEL_LINES: Limit = { most: 1500, of: 'lines in this model', wayOut: 'Split the module.' };

/** Refuses a PRD that a generator could not finish in reasonable time and memory. */
export function requireGenerable({ document: { path }, requirements, numbered }: Prd, modules: number): void {
  const inForce = [...requirements, ...numbered].filter(({ struck, deprecated }) => !struck && !deprecated);
  const counts = [...groupBy(inForce, ({ module }) => module).values()].map(
    (own) => own.flatMap(({ item }) => withSubItems(item)).length,
  );
  requireWithin(path, modules, MODULES);
  for (const count of counts) requireWithin(path, count, BULLETS_IN_MODULE);
  const total = counts.reduce((sum, count) => sum + count, 0);
  requireWithin(path, total, BULLETS);
}
