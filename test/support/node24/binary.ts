import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const packageDirectory = fileURLToPath(new URL('.', import.meta.url));

export const node24 = process.versions.node.startsWith('24.')
  ? process.execPath
  : join(packageDirectory, 'node_modules/node/bin/node');
