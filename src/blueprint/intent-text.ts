import type { Detail, Intent } from './requirement.ts';

/** A requirement's text, its sub-bullets' and its updates', in that order. */
export function allTextsOf(intent: Intent): string[] {
  const textsOf = ({ text, details }: Detail): string[] => [text, ...details.flatMap(textsOf)];
  return [intent, ...intent.updates].flatMap(textsOf);
}
