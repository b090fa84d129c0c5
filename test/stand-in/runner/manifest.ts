import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

export interface Manifest {
  inputs?: Record<string, { default?: string | number | boolean }>;
  outputs?: Record<string, unknown>;
  runs: { using: string; main: string };
}

export function readManifest(actionDirectory: string): Manifest {
  const manifest: Manifest = parse(readFileSync(join(actionDirectory, 'action.yml'), 'utf8'));
  if (manifest.runs.using !== 'node24') throw new Error(`action.yml asks for ${manifest.runs.using}, not node24`);
  return manifest;
}

/** The INPUT_* variables for the given inputs, and for the defaults of the others. */
export function inputVariables({ inputs: declared = {} }: Manifest, given: Record<string, string>, token: string) {
  const unknown = Object.keys(given).filter((name) => !(name in declared));
  if (unknown.length > 0) throw new Error(`action.yml does not declare the input ${unknown.join(', ')}`);

  const variables = Object.entries(declared).map(([name, input]): [string, string] => [
    `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`,
    given[name] ?? evaluate(String(input.default ?? ''), token),
  ]);
  return Object.fromEntries(variables);
}

function evaluate(template: string, token: string): string {
  return template.replace(/\$\{\{(.*?)\}\}/g, (expression, source: string) => {
    if (source.trim() !== 'github.token') throw new Error(`The stand-in runner cannot evaluate ${expression}`);
    return token;
  });
}
