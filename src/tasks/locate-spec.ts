import { posix } from 'node:path';
import type { Snapshot } from '../snapshot/snapshot.ts';

/** The spec that a plan links to, from its own folder or from the root; without a link, the SPEC.md beside it. */
export async function locateSpec(
  snapshot: Snapshot,
  plan: string,
  link: string | undefined,
): Promise<string | undefined> {
  const folder = posix.dirname(plan);
  for (const path of link ? [posix.join(folder, link), link] : [await snapshot.find(folder, 'SPEC.md')]) {
    const location = path && path !== plan ? await snapshot.locate(path) : undefined;
    if (location?.kind === 'file') return location.path;
  }
  return undefined;
}
