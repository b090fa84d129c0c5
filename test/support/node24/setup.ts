import { spawnSync } from 'node:child_process';
import { node24, packageDirectory } from './binary.ts';
import manifest from './package.json' with { type: 'json' };

/** Vitest global setup: installs the Node that GitHub runs actions on, unless it is here already. */
export default function setup(): void {
  if (node24 === process.execPath || isInstalled()) return;

  const install = spawnSync('npm', ['install', '--no-package-lock', '--no-audit', '--no-fund'], {
    cwd: packageDirectory,
    encoding: 'utf8',
  });
  if (isInstalled()) return;
  throw new Error(
    `Could not install Node 24 in ${packageDirectory}. Let its install script run, or run the tests on Node 24.\n` +
      (install.error?.message ?? install.stderr),
  );
}

function isInstalled(): boolean {
  const { status, stdout } = spawnSync(node24, ['--version'], { encoding: 'utf8' });
  return status === 0 && stdout.trim() === `v${manifest.dependencies.node}`;
}
