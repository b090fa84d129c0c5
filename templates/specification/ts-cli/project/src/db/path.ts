import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import envPaths from 'env-paths';
import { BINARY } from '../package.js';

export function databasePath(folder: string = envPaths(BINARY, { suffix: '' }).data): string {
  mkdirSync(folder, { recursive: true });
  return join(folder, 'data.db');
}
