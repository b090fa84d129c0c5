import { isMainThread } from 'node:worker_threads';
import { type Logger, pino } from 'pino';
import type { Settings } from './settings.ts';

export type Log = Logger;

const MOST_UNREAD_BYTES = 16 * 1024 * 1024;
// A pipe keeps a write of this size whole, so the threads' lines do not mix.
const ATOMIC_WRITE_BYTES = 4096;

/** One JSON object a line, on standard output. */
export function createLog({ LOG_LEVEL }: Settings): Log {
  // A request's error carries the request, and with it the text of private files.
  const err = ({ name, message, stack }: Error): object => ({ type: name, message, stack });
  // The thread that answers GitHub must not wait for whatever reads the log. A worker may, and can be ended at any time.
  const buffering = isMainThread
    ? { sync: false, maxLength: MOST_UNREAD_BYTES, maxWrite: ATOMIC_WRITE_BYTES }
    : { sync: true };
  return pino(
    { name: 'reqwright', level: LOG_LEVEL, serializers: { err } },
    pino.destination({ dest: 1, ...buffering }),
  );
}
