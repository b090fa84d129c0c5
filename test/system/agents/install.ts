import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import manifest from './package.json' with { type: 'json' };

const CACHES = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'reqwright');
const CACHE = join(CACHES, ['agents', ...Object.values(manifest.dependencies)].join('-'));

export const installedPath = (name: string) => join(CACHE, 'node_modules/.bin', name);

/** Installs the pinned CLIs once for all checkouts: together they take about a gigabyte. */
export function installAgents() {
  if (existsSync(CACHE)) return;
  mkdirSync(CACHES, { recursive: true });
  const staging = mkdtempSync(`${CACHE}-`);
  try {
    writeFileSync(join(staging, 'package.json'), JSON.stringify(manifest));
    execFileSync('npm', ['install', '--no-package-lock', '--no-audit', '--no-fund'], { cwd: staging });
    if (!existsSync(CACHE)) renameSync(staging, CACHE);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
