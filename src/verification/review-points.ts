import { posix } from 'node:path';
import { readManifest } from '../environment/checks.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import type { Task } from '../tasks/task.ts';
import { listingsOf } from './card-files.ts';
import { type Edit, textOf } from './edit.ts';

const CHECK_SETTINGS =
  /^\.(?:github|husky|githooks)\/|(?:^|\/)(?:(?:jest|vitest|eslint|playwright)\.config\.\w+|biome\.jsonc?|tsconfig\.json|pytest\.ini|conftest\.py|Makefile|\.git(?:ignore|attributes))$/;

/** Changes that may be right, but that passing checks say nothing about. */
export function reviewPoints(edits: readonly Edit[], tasks: readonly Task[]): Finding[] {
  return edits.flatMap((edit) => {
    const message = concernOf(edit, tasks);
    return message ? [finding('REVIEW_CHANGE', topOf(edit.path), message)] : [];
  });
}

function concernOf({ path, before, after }: Edit, tasks: readonly Task[]): string | undefined {
  const isManifest = before && posix.basename(path) === 'package.json';
  const [old, now] = isManifest ? [before, after].map((file) => readManifest(textOf(file))) : [];
  const differs = (key: 'scripts' | 'dependencies' | 'devDependencies'): boolean =>
    JSON.stringify(old?.[key]) !== JSON.stringify(now?.[key]);
  if (CHECK_SETTINGS.test(path) || differs('scripts'))
    return 'This changes how the project is built or checked. Make sure that no check was weakened.';
  if (differs('dependencies') || differs('devDependencies'))
    return 'The dependencies changed. Make sure that you want them.';
  if (path.startsWith('llmdoc/') || listingsOf(path, tasks).length > 0) return undefined;
  return 'No task card lists this file. Make sure that the change belongs here.';
}
