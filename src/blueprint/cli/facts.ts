import type { Facts } from './command.ts';

const VALUE = String.raw`(?:"[^"]*"|'[^']*'|[\w./~:*@+-]*[\w/*]|\.(?=[\s,.)]))`;
const CHOICE = String.raw`["']?[\w][\w.+-]*(?<!\.)["']?(?: \((?:the )?default\))?`;
const CHOICE_CUE = `(?:one of|either|must be|can be|may be|is|are|accepts?|takes?|supports?|allows?|values?|choices|choose|between|as|in|of|to|enum)`;
const CHOICE_LISTS = [
  new RegExp(
    String.raw`(?:\b${CHOICE_CUE}(?: only)?:? |[(:] ?)(${CHOICE}(?:, ${CHOICE})*,? or ${CHOICE})(?=$|[,.;)]| (?:and|with|format|output|so|default))`,
    'i',
  ),
  new RegExp(
    String.raw`(?:\b(?:one of|values(?: are)?|choices(?: are)?|allowed|enum|accepts|supports)(?: only)?:? ?[([]?|\()(${CHOICE}(?:, ?(?:and )?${CHOICE})+(?: and ${CHOICE})?)(?=$|[.;)\]]|, default)`,
    'i',
  ),
  new RegExp(String.raw`(${CHOICE}(?: ?\| ?${CHOICE})+)`),
];
const NO_CHOICE =
  /^(?:more|less|fewer|not|later|greater|higher|lower|the|an?|given|omitted|missing|empty|default|required|optional)$/i;
const DEFAULTS = [
  new RegExp(String.raw`\bdefault(?:s|ing)? to (?!the |an? |its |my |their )(${VALUE})`, 'i'),
  new RegExp(
    String.raw`\bdefault(?: [\w-]+){0,2}?(?: is| of|:| =|=| (?:must|should|will) be) ?(?!the |an? )(${VALUE})`,
    'i',
  ),
  new RegExp(String.raw`[(,] ?default (${VALUE})(?: \w+)?(?=[),.;]|$)`, 'i'),
  /([\w.+-]+)["']? \((?:the )?default\)/i,
  new RegExp(String.raw`(?:\b(?:is|uses?|with)|[(,]) ?(${VALUE}) (?:by|as the) default`, 'i'),
];
const NUMBER = String.raw`(-?\d+(?:,\d{3})*(?:\.\d+)?)`;
const UPPER_BOUND = String.raw`\b(?:at most|no more than|not exceed|cannot exceed|up to|capped at|limited to|max(?:imum)?(?: it)?(?: of| is|:)?) ${NUMBER}`;
const RANGE = new RegExp(
  String.raw`\b(?:between|from) ${NUMBER} (?:and|to) ${NUMBER}(?![\d,]* char)|(?<![\w.-])(\d+) ?(?:–|\.\.|-| to ) ?(\d+)(?![\w-]| char)`,
  'i',
);
const LONGEST = new RegExp(`${UPPER_BOUND} char(?:acter)?s`, 'i');
const MOST = new RegExp(String.raw`${UPPER_BOUND}(?![\d,]| ?(?:char|[kmg]i?b\b|%))`, 'i');
const LEAST = new RegExp(
  String.raw`\b(?:at least|no less than|min(?:imum)?(?: it)?(?: of| is|:)?) ${NUMBER}(?![\d,]| char)`,
  'i',
);
const REQUIRED =
  /\b(?:is|are) (?:required|mandatory)\b(?! (?:when|if|unless|for|to|with|in|only))|\((?:required|mandatory)\b|\bmust (?:always )?be (?:given|provided|specified|supplied)\b(?! (?:when|if|unless|for|to|with|in))/i;
const OPTIONAL = /\b(?:is|are) optional\b|\(optional\b|\b(?:may|can) be (?:omitted|left out)/i;
const REPEATABLE =
  /\brepeatable\b|\b(?:can|may) be (?:repeated|(?:given|used|passed) (?:more than once|(?:several|multiple) times))/i;
const WHOLE_NUMBER = /\b(positive )?(?:integer|whole number)\b/i;
const VARIABLE =
  /\b(?:falls? back to|defaults? to|read from|env:?) (?:the )?\$?([A-Z][A-Z\d]*(?:_[A-Z\d]+)+)(?: environment variable)?/;

/** What `text` says about one value, and the words that said none of it. */
export function readFacts(text: string): { facts: Facts; rest: string } {
  const facts: Facts = {};
  let rest = text;
  const take = (pattern: RegExp, from = rest): string[] | undefined => {
    const match = pattern.exec(from);
    if (match) rest = rest.replace(match[0], ' ');
    return match?.slice(1).filter((group) => group !== undefined);
  };
  const numberOf = (written = ''): number => Number(written.replaceAll(',', ''));

  const [env] = take(VARIABLE) ?? [];
  if (env) facts.env = env;
  const withDefault = rest;
  for (const pattern of CHOICE_LISTS) {
    const choices = choicesIn(pattern.exec(rest)?.[1] ?? '');
    if (choices.length < 2 || choices.some((choice) => NO_CHOICE.test(choice))) continue;
    facts.choices = choices;
    take(pattern);
    break;
  }
  const defaultPattern = DEFAULTS.find((pattern) => pattern.test(withDefault));
  const [value] = (defaultPattern && take(defaultPattern, withDefault)) ?? [];
  if (value !== undefined) facts.default = unquoted(value);
  else if (take(/\bdefaults? to the current (?:working )?(?:directory|folder)/i)) facts.default = '.';
  const [longest] = take(LONGEST) ?? [];
  if (longest) facts.maxLength = numberOf(longest);
  const [min, max] = take(RANGE) ?? [take(LEAST)?.[0], take(MOST)?.[0]];
  if (min) facts.min = numberOf(min);
  if (max) facts.max = numberOf(max);
  const whole = take(WHOLE_NUMBER);
  if (whole) facts.type = 'integer';
  if (whole?.length) facts.min ??= 1;
  if (take(REQUIRED)) facts.required = true;
  if (take(OPTIONAL)) facts.required = false;
  if (take(REPEATABLE)) facts.variadic = true;
  return { facts, rest };
}

export function choicesIn(list: string): string[] {
  const choices = list.replace(/ \((?:the )?default\)/gi, '').split(/\s*[,|/]\s*(?:or |and )?|\s(?:or|and)\s/);
  return [...new Set(choices.map((choice) => unquoted(choice.trim())).filter(Boolean))];
}

export function unquoted(value: string): string {
  return value.replace(/^(["'])(.*)\1$/, '$2');
}
