import { eastAsianWidth } from 'get-east-asian-width';
import type { createColors } from 'picocolors';

export type Colours = ReturnType<typeof createColors>;

/** See https://no-color.org. */
export function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv, isTerminal: boolean): boolean {
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : isTerminal && TERM !== 'dumb';
}

/** A document's control characters must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, '\ufffd');
}

/** In terminal columns: two for a wide character, and none for a combining mark. */
export function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}|\p{Cf}/gu, '')].reduce(
    (sum, each) => sum + eastAsianWidth(each.codePointAt(0) ?? 0),
    0,
  );
}
