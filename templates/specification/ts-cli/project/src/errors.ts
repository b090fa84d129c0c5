import { CommanderError } from 'commander';
import type { z } from 'zod';
import type { Context } from './context.js';

export const ExitCode = {
  SUCCESS: 0,
  GENERAL_ERROR: 1,
  INVALID_INPUT: 2,
  NOT_FOUND: 3,
  UNAUTHORIZED: 4,
  NETWORK_ERROR: 5,
  CONFIG_ERROR: 6,
  NOT_IMPLEMENTED: 70,
  INTERRUPTED: 130,
} as const;

export class CliError extends Error {
  constructor(
    message: string,
    readonly code: string,
    readonly exitCode: number,
    readonly details?: unknown,
  ) {
    super(message);
  }

  static invalidInput(message: string): CliError {
    return new CliError(message, 'INVALID_INPUT', ExitCode.INVALID_INPUT);
  }

  static notFound(message: string): CliError {
    return new CliError(message, 'NOT_FOUND', ExitCode.NOT_FOUND);
  }

  static unauthorized(message: string): CliError {
    return new CliError(message, 'UNAUTHORIZED', ExitCode.UNAUTHORIZED);
  }

  static network(message: string): CliError {
    return new CliError(message, 'NETWORK_ERROR', ExitCode.NETWORK_ERROR);
  }

  static config(message: string): CliError {
    return new CliError(message, 'CONFIG_ERROR', ExitCode.CONFIG_ERROR);
  }

  static notImplemented(what: string, requirements: string[]): CliError {
    const cited = requirements.length > 0 ? ` See ${requirements.join(', ')}.` : '';
    return new CliError(`"${what}" is not implemented yet.${cited}`, 'NOT_IMPLEMENTED', ExitCode.NOT_IMPLEMENTED);
  }
}

/** Keeps working code from running while it would break a rule. Remove the call once the rule is enforced. */
export function failUntilEnforced(what: string, requirements: string[]): void {
  throw CliError.notImplemented(what, requirements);
}

/** Parses what crosses a boundary. `what` names it in the message. */
export function validate<Schema extends z.ZodTypeAny>(
  schema: Schema,
  value: unknown,
  what = 'input',
  exitCode: number = ExitCode.INVALID_INPUT,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  const code = Object.entries(ExitCode).find(([, number]) => number === exitCode)?.[0] ?? 'GENERAL_ERROR';
  throw new CliError(`Invalid ${what}. ${problems.join('; ')}`, code, exitCode);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Reports a failure of any command, and returns its exit code. */
export function handleError(error: unknown, { output, logger }: Context): number {
  // Commander also throws after it has printed the help or the version.
  if (error instanceof CommanderError && (error.exitCode === 0 || error.code === 'commander.help')) {
    return error.exitCode === 0 ? ExitCode.SUCCESS : ExitCode.INVALID_INPUT;
  }
  const failure = asCliError(error);
  output.failure(failure);
  if (error instanceof Error && error.stack) logger.debug(error.stack);
  return failure.exitCode;
}

function asCliError(error: unknown): CliError {
  if (error instanceof CliError) return error;
  if (error instanceof CommanderError) return CliError.invalidInput(error.message.replace(/^error: /, ''));
  if (error instanceof Error && error.name === 'ExitPromptError') {
    return new CliError('Interrupted.', 'INTERRUPTED', ExitCode.INTERRUPTED);
  }
  return new CliError(messageOf(error), 'GENERAL_ERROR', ExitCode.GENERAL_ERROR);
}
