import { posix } from 'node:path';
import { fenceFor } from '../markdown/escape.ts';

const LANGUAGES: Record<string, string> = { yml: 'yaml', jte: 'html', mjs: 'js', example: 'dotenv', '': 'text' };

/** A whole file in a fence that names it, so that a test or an agent can extract the project. */
export function fileFence(path: string, text: string): string {
  const extension = posix.extname(path).slice(1);
  const fence = fenceFor(text);
  return `${fence}${LANGUAGES[extension] ?? extension} title="${path}"\n${text.trimEnd()}\n${fence}`;
}
