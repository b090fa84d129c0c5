import { confirm, input, password, select } from '@inquirer/prompts';
import type { Context } from '../context.js';

const ON_STDERR = { output: process.stderr };

/** Scripts are never asked: not without a terminal, and not with `--json`. */
export function canAsk({ terminal, output }: Context): boolean {
  return terminal.isInteractive && !output.isJson;
}

export const ask = {
  /** An empty answer counts as none. */
  text: async (message: string, preset?: string): Promise<string | undefined> =>
    (await input({ message, default: preset }, ON_STDERR)) || undefined,
  secret: (message: string): Promise<string> => password({ message, mask: true }, ON_STDERR),
  choice: (message: string, choices: string[], preset?: string): Promise<string> =>
    select({ message, choices: choices.map((value) => ({ value })), default: preset }, ON_STDERR),
  confirm: (message: string, preset: boolean): Promise<boolean> => confirm({ message, default: preset }, ON_STDERR),
};
