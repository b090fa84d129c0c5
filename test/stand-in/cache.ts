import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const nodeModules = fileURLToPath(new URL('../../node_modules', import.meta.url));
const directory = join(nodeModules, '.cache/github-stand-in');

/** The path of a file derived from an installed package, built once for each version and recipe. */
export function derivedFile(source: { package: string; recipe: string; extension: string }, build: () => string) {
  const manifest = readFileSync(join(nodeModules, source.package, 'package.json'));
  const key = createHash('sha1').update(manifest).update(source.recipe).digest('hex');
  const path = join(directory, `${key}.${source.extension}`);
  if (!existsSync(path)) {
    // Parallel workers may both build it; renaming means that neither reads half a file.
    const draft = `${path}.${randomUUID()}`;
    mkdirSync(directory, { recursive: true });
    writeFileSync(draft, build());
    renameSync(draft, path);
  }
  return path;
}
