import { ExitCode } from '../errors.js';

/** On SIGINT or SIGTERM, runs `cleanup` and exits with 130 or 0. Returns a function that stops listening. */
export function onSignal(cleanup: () => void | Promise<void>): () => void {
  const dispose = (): void => {
    process.off('SIGINT', handle).off('SIGTERM', handle);
  };
  const handle = async (signal: NodeJS.Signals): Promise<void> => {
    // A second signal then ends the process at once.
    dispose();
    const exitCode = signal === 'SIGINT' ? ExitCode.INTERRUPTED : ExitCode.SUCCESS;
    try {
      await cleanup();
    } finally {
      process.exit(exitCode);
    }
  };
  process.on('SIGINT', handle).on('SIGTERM', handle);
  return dispose;
}
