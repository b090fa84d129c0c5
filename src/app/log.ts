import { type Logger, pino } from 'pino';
import type { Settings } from './settings.ts';

export type Log = Logger;

/** One JSON object a line, on standard output. */
export function createLog({ LOG_LEVEL }: Settings): Log {
  // A request's error carries the request, and with it the text of private files.
  const err = ({ name, message, stack }: Error): object => ({ type: name, message, stack });
  return pino({ name: 'reqwright', level: LOG_LEVEL, serializers: { err } }, pino.destination({ dest: 1, sync: true }));
}
