import type { Adapter } from './adapter.ts';

// The shell's codes for a program that cannot be run, and for one that is not there.
const NOT_STARTED = [126, 127];

/** Any program: the prompt is its input, and its output is its answer. */
export const command: Adapter = {
  variables: [],
  launch: ({ settings, access, schemaFile, env }) => ({
    args: ['-c', settings.command ?? ''],
    env: { ...env, REQWRIGHT_ACCESS: access, REQWRIGHT_SCHEMA: schemaFile, REQWRIGHT_MODEL: settings.model },
  }),
  read: ({ exitCode, stdout, output }) => {
    if (exitCode === 0) return { outcome: 'finished', text: stdout };
    return exitCode && NOT_STARTED.includes(exitCode) ? { outcome: 'unavailable', text: output } : undefined;
  },
};
