import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const TITLED_FENCE = /^(`{3,})[\w-]* title="([^"]+)"\n([\s\S]*?)^\1$/gm;

/** The project that a specification describes: each titled fence of each of its documents, by path. */
export function extractFiles(specification: string) {
  const files = new Map<string, string>();
  for (const page of readdirSync(specification, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  )) {
    for (const [, , path, text] of readFileSync(join(specification, page), 'utf8').matchAll(TITLED_FENCE)) {
      if (files.has(path)) throw new Error(`${path} is given twice, the second time in ${page}.`);
      files.set(path, text);
    }
  }
  return files;
}

export function writeFiles(folder: string, files: Map<string, string>) {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
