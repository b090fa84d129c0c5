import { open, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Replaces a file so that a crash or a power cut leaves either all of the old one or all of the new. */
export async function replaceDurably(path: string, text: string | Iterable<string>): Promise<void> {
  const draft = await open(`${path}.draft`, 'w', 0o600);
  await writeFile(draft, text)
    .then(() => draft.sync())
    .finally(() => draft.close());
  await rename(`${path}.draft`, path);
  const folder = await open(dirname(path), 'r');
  await folder.sync().finally(() => folder.close());
}
