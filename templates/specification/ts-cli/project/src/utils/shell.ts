import { ExecaError, execa } from 'execa';
import { CliError, ExitCode } from '../errors.js';
import type { Logger } from '../ui/logger.js';

export interface ShellOptions {
  cwd?: string;
  env?: Record<string, string>;
  timeoutSeconds?: number;
}

export class Shell {
  constructor(private readonly logger: Logger) {}

  /** Runs a program and returns its stdout. No shell reads the arguments, so they need no quoting. */
  async run(program: string, words: string[], { cwd, env, timeoutSeconds = 300 }: ShellOptions = {}): Promise<string> {
    this.logger.debug(`Running ${program} ${words.join(' ')}`);
    try {
      const { stdout } = await execa(program, words, { cwd, env, timeout: timeoutSeconds * 1000 });
      return stdout;
    } catch (error) {
      if (error instanceof ExecaError) throw new CliError(error.message, 'SHELL_ERROR', ExitCode.GENERAL_ERROR);
      throw error;
    }
  }
}
