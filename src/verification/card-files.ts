import { posix } from 'node:path';
import type { Task } from '../tasks/task.ts';

/** The entries of the cards' file lists that cover `path`: the file itself, a folder above it, or a pattern. */
export function listingsOf(path: string, tasks: readonly Task[]): Task['files'] {
  return tasks.flatMap(({ files }) => files.filter((file) => covers(posix.normalize(file.path), path)));
}

function covers(listed: string, path: string): boolean {
  const [start = '', ...rest] = listed.split('*');
  if (rest.length > 0) return path.startsWith(start) && path.endsWith(rest.at(-1) ?? '');
  return path === listed || path.startsWith(posix.join(listed, '/'));
}
