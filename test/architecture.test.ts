import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, it } from 'vitest';

// The manual lists the folders from the hosts down, so a folder may import only those that come after it.
const ROWS = /\| Folders in `src\/`.*\n\|[-|]+\|\n((?:\|.*\n)+)/.exec(readFileSync('docs/architecture.md', 'utf8'))[1];
const LAYERS = [...ROWS.matchAll(/^\| (.*?) \|/gm)].flatMap(([, cell]) => cell.match(/[\w.-]+/g));

it('has imports that point from hosts to commands to documents, and never back', () => {
  const layerOf = (path: string) => LAYERS.indexOf(path.split(sep)[0]);
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  const backwards = files.flatMap((file) =>
    [...readFileSync(join('src', file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, target]) => join(dirname(file), target))
      .filter((target) => !target.startsWith('..') && layerOf(target) < layerOf(file))
      .map((target) => `${file} imports ${target}`),
  );

  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(backwards).toEqual([]);
});
