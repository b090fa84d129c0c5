import type { Task } from '../tasks/task.ts';
import { listingsOf } from './card-files.ts';
import { isInsideProject } from './edit.ts';

const STRAY_FOLDER =
  /^(?:.*\/)?(?:node_modules|__pycache__|\.(?:pytest|mypy|ruff)_cache|\.venv|\.nyc_output)\/|^coverage\//;
const STRAY_FILE =
  /(?:\.(?:orig|rej|bak|tmp|sw[op]|log|pyc|pid|tsbuildinfo)|\.tmp\.[\d.]+|~)$|(?:^|\/)(?:\.DS_Store|nohup\.out)$/;
const TEST_DATA = /(?:^|\/)(?:_*fixtures_*|testdata)\//;

export interface LeftOut {
  path: string;
  reason: string;
}

/** Whether a change is taken out of an agent's work, before that is verified. A protected folder ends in `/`. */
export function leftOut(
  { path, isNew }: { path: string; isNew: boolean },
  protectedPaths: readonly string[],
  tasks: readonly Task[],
): LeftOut | undefined {
  if (!isInsideProject(path)) return { path, reason: "it is outside the project's folder" };
  const name = path.toLowerCase();
  const guards = protectedPaths.map((guard) => guard.toLowerCase());
  if (guards.some((guard) => (guard.endsWith('/') ? name.startsWith(guard) : name === guard)))
    return { path, reason: 'an agent may not change it' };
  if (!isNew || TEST_DATA.test(path) || listingsOf(path, tasks).some((file) => file.path === path)) return undefined;
  const stray = STRAY_FOLDER.exec(path)?.[0] ?? (STRAY_FILE.test(path) && path);
  return stray ? { path: stray, reason: 'it is stray, and on no task card' } : undefined;
}
