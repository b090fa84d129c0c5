import { posix } from 'node:path';
import { compareText } from '../../text/collections.ts';
import { fileFence } from '../file-fence.ts';
import { templates } from './templates.ts';

/** A file of the project, left out if it is blank. A path in `java/`, `test/`, `jte/` and the like is short for Maven's. */
export interface SourceFile {
  section: string;
  path: string;
  text: string;
}

/** Full names by simple name. */
export type Types = ReadonlyMap<string, string>;

const NOT_JAVA_CODE = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*|\/\*[\s\S]*?\*\//g;
const TYPE_NAME = /(?<![\w.])[A-Z]\w*/g;
const DECLARED_TYPE = /\b(?:class|interface|enum|record) ([A-Z]\w*)/g;
const WRITTEN_IMPORT = /^import ([\w. ]+);\n/gm;
const JTE_CODE = /^@param .*|@(?:template\.|if\(|for\().*/gm;

/** The types of libraries that templates may name without importing them. */
export const LIBRARY_TYPES: Types = new Map(
  templates
    .render('library-types.txt')
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [home, ...names] = line.split(' ');
      return names.map((name): [string, string] => [name, `${home}.${name}`]);
    }),
);

export function typesIn(files: readonly { path: string }[], basePackage: string): Types {
  return new Map(
    files
      .filter(({ path }) => path.startsWith('java/'))
      .map(({ path }) => {
        const name = posix.basename(path, '.java');
        return [name, `${packageOf(path, basePackage)}.${name}`];
      }),
  );
}

/** The fences of each section. Package and import lines are worked out here, so that none is missing or unused. */
export function fencesOf(files: readonly SourceFile[], basePackage: string, shared: Types): Record<string, string> {
  const present = files.filter(({ text }) => text.trim() !== '');
  const own = typesIn(present, basePackage);
  const find = (name: string): string | undefined => own.get(name) ?? shared.get(name) ?? LIBRARY_TYPES.get(name);
  const sections: Record<string, string> = {};
  for (const { section, path, text } of present) {
    let whole = text;
    if (path.endsWith('.java')) whole = completeJava(text, packageOf(path, basePackage), path, find);
    if (path.endsWith('.jte')) whole = completeJte(text, find);
    const fence = fileFence(realPath(path, basePackage), whole.replace(/^\n+/, ''));
    sections[section] = sections[section] ? `${sections[section]}\n\n${fence}` : fence;
  }
  return sections;
}

function realPath(path: string, basePackage: string): string {
  const folder = basePackage.replaceAll('.', '/');
  return path
    .replace(/^java\//, `src/main/java/${folder}/`)
    .replace(/^test\//, `src/test/java/${folder}/`)
    .replace(/^(?=(?:jte|resources|frontend)\/)/, 'src/main/');
}

function packageOf(path: string, basePackage: string): string {
  return [basePackage, ...path.split('/').slice(1, -1)].join('.');
}

function typesNamedIn(code: string): string[] {
  return [...new Set(code.replace(NOT_JAVA_CODE, '').match(TYPE_NAME))];
}

function completeJava(text: string, home: string, path: string, find: Types['get']): string {
  const written = [...text.matchAll(WRITTEN_IMPORT)].map(([, name = '']) => name);
  const body = text
    .replace(WRITTEN_IMPORT, '')
    .replace(/\n\n+(?= *\})/g, '\n')
    .trim();
  const settled = new Set([
    ...written.map((name) => name.split('.').at(-1)),
    ...[...body.replace(NOT_JAVA_CODE, '').matchAll(DECLARED_TYPE)].map(([, name]) => name),
  ]);
  const found = typesNamedIn(body).flatMap((name) => {
    const full = settled.has(name) ? undefined : find(name);
    return full && full !== `${home}.${name}` ? [full] : [];
  });
  const imports = [...written, ...found].sort(compareText).map((name) => `import ${name};\n`);
  const head = `package ${home};\n\n${imports.join('')}`;
  return path.endsWith('package-info.java') ? `${body}\n${head}` : `${head}\n${body}`;
}

function completeJte(text: string, find: Types['get']): string {
  const types = typesNamedIn(text.match(JTE_CODE)?.join('\n') ?? '').flatMap((name) => find(name) ?? []);
  return [...types.sort(compareText).map((name) => `@import ${name}`), text].join('\n');
}
