import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { derivedFile, nodeModules } from '../cache.ts';

export interface Schema {
  $ref?: string;
  type?: string | string[];
  nullable?: boolean;
  format?: string;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: boolean | Schema;
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

export interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema: Schema;
  'x-multi-segment'?: boolean;
}

export interface Message {
  content?: Record<string, { schema: Schema }>;
}

export interface Operation {
  parameters: (Parameter | { $ref: string })[];
  requestBody?: Message & { required?: boolean };
  responses: Record<string, Message>;
}

/** Parts of one OpenAPI description and all that they refer to, keyed by JSON pointer. */
export type Excerpt = Record<string, unknown>;

/** The descriptions run to many megabytes, so each worker reads a cached excerpt instead. */
export function loadExcerpt(packageName: string, pointers: string[]): Excerpt {
  const path = derivedFile({ package: packageName, recipe: pointers.join(), extension: 'json' }, () => {
    const description = readFileSync(join(nodeModules, packageName, 'generated/api.github.com.json'), 'utf8');
    return JSON.stringify(extract(JSON.parse(description), pointers));
  });
  return JSON.parse(readFileSync(path, 'utf8'));
}

export function pointerTo(...keys: string[]): string {
  return ['#', ...keys.map((key) => key.replaceAll('/', '~1'))].join('/');
}

function extract(description: unknown, roots: string[]): Excerpt {
  const excerpt: Excerpt = {};
  const pointers = new Set(roots);
  for (const pointer of pointers) {
    const part = follow(description, pointer);
    if (!part) throw new Error(`GitHub's OpenAPI description has no ${pointer}`);
    excerpt[pointer] = part;
    for (const [reference] of JSON.stringify(part).matchAll(/#\/components\/(?:schemas|parameters)\/[^"]+/g)) {
      pointers.add(reference);
    }
  }
  return excerpt;
}

function follow(description: unknown, pointer: string): unknown {
  const keys = pointer.split('/').slice(1);
  return keys.reduce((node, key) => (node as Excerpt | undefined)?.[key.replaceAll('~1', '/')], description);
}
