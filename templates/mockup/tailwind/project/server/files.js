import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = realpathSync(fileURLToPath(new URL('..', import.meta.url)));

const HIDDEN_OR_NESTED = /^\.|[/\\]/;
const { resolve } = createRequire(import.meta.url);

/** The bytes of a file in the mockup's folder. Undefined if there is none, or if the path or a link leads out. */
export function readInside(...names) {
  if (names.some((name) => HIDDEN_OR_NESTED.test(name))) return undefined;
  try {
    const path = realpathSync(join(ROOT, ...names));
    return path.startsWith(ROOT + sep) ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

export function readPackaged(file) {
  return readFileSync(resolve(file), 'utf8');
}
