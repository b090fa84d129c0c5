import updateNotifier from 'update-notifier';
import { packageJson } from '../package.js';

/** Asks the registry at most once a day, in a process of its own. A later run prints the notice. */
export function checkForUpdates(): void {
  if (process.argv.includes('--json')) return;
  updateNotifier({ pkg: packageJson }).notify({ isGlobal: true });
}
