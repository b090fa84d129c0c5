import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Runs the committed bundle as a process of its own. */
export function runBundle(cwd: string, ...words: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [CLI, ...words], { cwd, env: {}, encoding: 'utf8' });
}
