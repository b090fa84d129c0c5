import type { Parameter } from './command.ts';
import { choicesIn } from './facts.ts';
import { SWITCHES, wordOf } from './vocabulary.ts';

/** A parameter as a text writes it, and where. */
export interface Mention {
  parameter: Parameter;
  start: number;
  end: number;
}

const SHORT_BEFORE = String.raw`(?:-(?<before>[a-zA-Z])(?: <[^<>]+>)?(?: ?[,/|] ?| or | \(| ))?`;
const SHORT_AFTER = String.raw`(?: ?[,/|] ?| or | ?\((?:or |alias:? |short(?: form| flag)?:? )?)-(?<after>[a-zA-Z])\b(?!,? --\w)\)?`;
const PLACEHOLDER = String.raw`[ =]<(?<angled>[^<>]{1,80})>(?<dots>\.\.\.)?|[ =]\[(?<square>[a-z][\w.|-]*)\]|=(?<example>[\w./|-]*\w)| (?<bare>[A-Z][A-Z_]*\b|[\w-]+(?:\|[\w-]+)+)`;
const FLAG = new RegExp(
  String.raw`(?<![\w-])${SHORT_BEFORE}--(?<name>[a-zA-Z][a-zA-Z\d]*(?:[-_][a-zA-Z\d]+)*)(?:${SHORT_AFTER})?(?:${PLACEHOLDER})?(?:(?: flag| option)?${SHORT_AFTER.replace('after', 'last')})?`,
  'g',
);
const POSITIONAL =
  /^ (?:<([^<>]{1,60})>|\[<?(?!-|options\]|flags\])([a-z][\w .|-]{0,40})>?\]|([A-Z][A-Z_]{2,})\b)(\.\.\.)?/;

/** Each `--flag` of a text, with its short form and its placeholder. */
export function flagsIn(text: string): Mention[] {
  return [...text.matchAll(FLAG)].map((match) => {
    const { name = '', before, after, last, angled, square, bare, example, dots } = match.groups ?? {};
    const isProse = bare !== undefined && (bare === 'I' || SWITCHES.has(name));
    const written = angled ?? square ?? (isProse ? undefined : bare);
    const parameter = stated('option', name, written ?? (example?.includes('|') ? example : undefined), dots);
    const short = before ?? after ?? last;
    if (short) parameter.short = short;
    if (written ?? example) parameter.placeholder ??= parameter.name;
    return { parameter, start: match.index, end: match.index + match[0].length };
  });
}

/** The `<required>` and `[optional]` arguments at `start`, which is just after a command's name. */
export function argumentsAt(text: string, start: number): Mention[] {
  const flag = flagsIn(text.slice(start))[0];
  if (flag && flag.start <= 2) return argumentsAt(text, start + flag.end + Number(text[start + flag.end] === ']'));
  const match = POSITIONAL.exec(text.slice(start));
  if (!match) return [];
  const [whole, angled, square, capitals, dots] = match;
  const written = angled ?? square ?? capitals ?? '';
  const parameter = stated('argument', written.includes('|') ? 'value' : written, written, dots);
  parameter.required = square === undefined;
  return [{ parameter, start: start + 1, end: start + whole.length }, ...argumentsAt(text, start + whole.length)];
}

export function newParameter(kind: Parameter['kind'], name: string, origin: Parameter['origin']): Parameter {
  return { kind, name: wordOf(name), description: '', origin, sources: [] };
}

function stated(kind: Parameter['kind'], name: string, placeholder?: string, dots?: string): Parameter {
  const parameter = newParameter(kind, name, 'stated');
  if (placeholder?.includes('|')) parameter.choices = choicesIn(placeholder);
  else if (placeholder) parameter.placeholder = wordOf(placeholder);
  if (dots || placeholder?.includes('...')) parameter.variadic = true;
  return parameter;
}
