import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Repository } from '../process/git.ts';

/** A hash of the repository's own configuration and hooks. No worktree leads there, but an agent has no sandbox. */
export async function gitSettingsHash({ commonDir }: Repository): Promise<string> {
  const hooks = await readdir(join(commonDir, 'hooks')).catch(() => []);
  const hash = createHash('sha256');
  for (const file of ['config', ...hooks.sort().map((name) => join('hooks', name))])
    hash.update(file).update(await readFile(join(commonDir, file)).catch(() => ''));
  return hash.digest('hex');
}
