import type { Action, Parameter } from './command.ts';
import { patternOf, type Statement } from './statements.ts';
import { argumentsAt, flagsIn, type Mention, newParameter } from './usage.ts';
import { COUNTS, lastPart, SWITCHES, TEXTS } from './vocabulary.ts';

const OTHER_PROGRAM = /\b(?:git|docker|npm|npx|yarn|pnpm|kubectl|helm|terraform|curl|rsync|ffmpeg)(?: [a-z-]+){0,2} $/;
const DENIED = /\b(?:no|(?:not|never) (?:have|offer|support|accept|provide|take)s?(?: an?| the| any)?) $/i;
const DENIED_AFTER = /^(?: flag| option)? (?:is not (?:supported|offered|available)|is out of scope)/i;
const GIVES_VALUE = /\b(?:set|specify|choose|pick|select|filter|provide|override|change|sort)\b[^,;]*$/i;
const NAMED_ARGUMENT =
  /\b(?:an?|the|one|(one or more)) (optional |required )?(?:positional )?((?!positional|first|second|same|single)[a-z][\w-]*(?: (?!as\b)[a-z][\w-]*)?) (?:as (?:an?|the|its) (?:\w+ ){0,2})?(?:positional )?arguments?\b/gi;

/** The parameters that a sentence spells out for an action, in order. */
export function spelledOut(sentence: string, { spans }: Statement, { path }: Action, binary: string): Mention[] {
  const isOurs = (span: string): boolean =>
    /^[-[]/.test(span) ||
    path.includes(span.replace(new RegExp(`^(?:\\$ )?${binary} `), '').split(' ')[0] ?? '') ||
    span.startsWith(`${binary} -`);
  const options = flagsIn(sentence).filter(({ parameter, start, end }) => {
    const [before, after] = [sentence.slice(0, start), sentence.slice(end)];
    const homes = spans.filter((span) => span.includes(`--${parameter.name}`));
    if (OTHER_PROGRAM.test(before) || (homes.length > 0 && !homes.some(isOurs))) return false;
    if (DENIED.test(before) || DENIED_AFTER.test(after)) return false;
    const example = homes
      .map((span) => span.split(`--${parameter.name} `)[1] ?? '')
      .find((rest) => /^[\w./"']/.test(rest));
    const isCued =
      /^ (?:option|parameter)/.test(after) || (GIVES_VALUE.test(before) && !/^ (?:flag|switch)/.test(after));
    const mayTakeValue =
      !SWITCHES.has(parameter.name) && !/^(?:no|skip|include|allow|with|show|only)-/.test(parameter.name);
    if (mayTakeValue && (example || isCued)) parameter.placeholder ??= parameter.name;
    return true;
  });
  const positionals = [...sentence.matchAll(patternOf(path))]
    .flatMap((match) => argumentsAt(sentence, match.index + match[0].length))
    .filter(
      ({ start, end }) =>
        /^[<[]/.test(sentence.slice(start)) || spans.some((span) => span.includes(` ${sentence.slice(start, end)}`)),
    );
  const named = [...sentence.matchAll(NAMED_ARGUMENT)].map((match): Mention => {
    const [whole, many, mark, name = ''] = match;
    const parameter = newParameter('argument', name, 'stated');
    if (mark || /optional/.test(whole)) parameter.required = !/optional/i.test(whole);
    if (many) parameter.variadic = true;
    return { parameter, start: match.index, end: match.index + whole.length };
  });
  return [...options, ...positionals, ...named].sort((a, b) => a.start - b.start);
}

/** Where a sentence opens by naming a known parameter in prose: "The default page size is 20". */
export function namedInProse(sentence: string, parameters: readonly Parameter[]): Mention[] {
  const subject =
    /^.*?(?= (?:must|should|shall|is|are|defaults?|can|may|cannot|accepts?|has)\b)/i.exec(sentence)?.[0] ?? '';
  return parameters
    .filter(({ name }) => !SWITCHES.has(name))
    .flatMap((parameter) => {
      const tail = lastPart(parameter.name);
      const words = [parameter.name.replaceAll('-', '[ -]'), ...(COUNTS.has(tail) || TEXTS.has(tail) ? [tail] : [])];
      const synonym = { env: 'environment', dir: 'directory' }[tail];
      const match = new RegExp(
        `\\b(?:${[...words, synonym ?? []].flat().join('|')})s?>?(?: (?:value|option|argument|flag|name|level|directory|path))?$`,
        'i',
      ).exec(subject);
      return match ? [{ parameter, start: match.index, end: subject.length }] : [];
    })
    .sort((a, b) => a.start - b.start)
    .slice(0, 1);
}
