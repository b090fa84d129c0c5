/** An expression to be written as it is, such as the name of a constant. */
export class Code {
  constructor(readonly text: string) {}
}

const WIDTH = 120;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** What would end a string or its line, or hide in an editor. */
const UNSAFE_IN_STRING = /['\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES: Record<string, string> = { "'": "\\'", '\\': '\\\\', '\n': '\\n' };
/** Words that JSX reads as they are written, both in quotes and between tags. */
const PLAIN_IN_JSX = /^[\p{L}\p{N}/][\p{L}\p{N} .,:;!?()/’-]*(?<! )$/u;

function quote(text: string): string {
  const escaped = text.replace(
    UNSAFE_IN_STRING,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${escaped}'`;
}

/** Each member of an array or an object, after the key that it is written with. */
function membersOf(value: object): [string, unknown][] {
  if (Array.isArray(value)) return value.map((item) => ['', item]);
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => [`${IDENTIFIER.test(key) ? key : quote(key)}: `, member]);
}

/** A value as a TypeScript expression on one line. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value instanceof Code) return value.text;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = membersOf(value)
    .map(([key, member]) => key + literal(member))
    .join(', ');
  return Array.isArray(value) ? `[${members}]` : `{${members && ` ${members} `}}`;
}

/** `lead` and a value, with whatever does not fit on a line broken into one member a line. */
export function wrapped(lead: string, value: unknown, indent = ''): string {
  const line = indent + lead + literal(value);
  if (line.length < WIDTH || typeof value !== 'object' || value === null || value instanceof Code) return line;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const members = membersOf(value).map(([key, member]) => `${wrapped(key, member, `${indent}  `)},\n`);
  return `${indent}${lead}${open}\n${members.join('')}${indent}${close}`;
}

export function jsxText(text: string): string {
  return PLAIN_IN_JSX.test(text) ? text : `{${quote(text)}}`;
}

/** JSX attributes, one a line. */
export function jsxAttributes(props: object, depth: number): string {
  const indent = ' '.repeat(depth);
  return Object.entries(compact(props))
    .map(([name, value]) =>
      typeof value === 'string' && PLAIN_IN_JSX.test(value)
        ? `${indent}${name}="${value}"`
        : `${wrapped(`${name}={`, value, indent)}}`,
    )
    .join('\n');
}

/** Without the members that say nothing: absent, false or an empty list. */
export function compact(object: object): object {
  return Object.fromEntries(
    Object.entries(object).filter(
      ([, value]) => value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0),
    ),
  );
}
