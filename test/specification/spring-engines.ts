import { posix } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { XMLValidator } from 'fast-xml-parser';
import { parse as parseJava } from 'java-parser';
import { parse as parseYaml } from 'yaml';
import { ending, type Project } from './spring-project.ts';

// Parsing is slow, and most files are the same from one project to the next.
const parsed = new Set<string>();

/** Runs the migrations in Flyway's order, in a transaction that is then undone. */
export async function migrate(database: PGlite, project: Project, query: string) {
  const versionOf = (path: string) => (/\/V([\d.]+)__/.exec(path)?.[1] ?? '').split('.').map(Number);
  const migrations = ending(project, '.sql').sort(([a], [b]) => {
    const [[major, minor = 0], [otherMajor, otherMinor = 0]] = [versionOf(a), versionOf(b)];
    return major - otherMajor || minor - otherMinor;
  });
  await database.exec('BEGIN');
  try {
    for (const [, sql] of migrations) await database.exec(sql);
    return (await database.query(query, [], { rowMode: 'array' })).rows.flat();
  } finally {
    await database.exec('ROLLBACK');
  }
}

export const startDatabase = () => PGlite.create();

export function syntaxFaults(project: Project) {
  const readers: Record<string, (text: string) => unknown> = {
    '.java': (text) => {
      if (/(?<!\\)(?:\\\\)*\\u/.test(text)) throw new Error('has a Unicode escape');
      parseJava(text);
    },
    '.json': JSON.parse,
    '.yml': parseYaml,
    '.yaml': parseYaml,
    '.xml': (text) => {
      if (XMLValidator.validate(text) !== true) throw new Error('is not well formed');
    },
  };
  return [...project].flatMap(([path, text]) => {
    try {
      if (!parsed.has(text)) readers[posix.extname(path)]?.(text);
      parsed.add(text);
      return /\bundefined\b|\[object Object\]/.test(text) ? [`${path} has a hole`] : [];
    } catch (error) {
      return [`${path}: ${String(error).slice(0, 200)}`];
    }
  });
}
