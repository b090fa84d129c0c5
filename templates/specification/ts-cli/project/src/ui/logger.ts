import chalk from 'chalk';
import type { Terminal } from '../types/index.js';

/** Messages for people. They go to stderr, so that stdout holds only results. */
export class Logger {
  private isVerbose = false;

  constructor(private readonly terminal: Terminal) {}

  enableDebug(): void {
    this.isVerbose = true;
  }

  info(message: string): void {
    this.terminal.err(`${message}\n`);
  }

  success(message: string): void {
    this.info(`${chalk.green('✔')} ${message}`);
  }

  warn(message: string): void {
    this.info(`${chalk.yellow('warning:')} ${message}`);
  }

  error(message: string): void {
    this.info(`${chalk.red('error:')} ${message}`);
  }

  debug(message: string): void {
    if (this.isVerbose) this.info(chalk.dim(message));
  }
}
