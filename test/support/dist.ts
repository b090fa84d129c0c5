import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A file of the committed bundle, or of the build in the folder that REQWRIGHT_DIST names. */
export function bundled(file: string): string {
  return resolve(process.env.REQWRIGHT_DIST || fileURLToPath(new URL('../../dist', import.meta.url)), file);
}
