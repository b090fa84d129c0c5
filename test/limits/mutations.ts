import fc from 'fast-check';

const PIECES = [
  ...['', '\n', '\n\n', '\r', '\t', ' ', '\u2028', '\ufeff', '\ud83d', '🙂', '字', 'İ', '\\', '$&', '{{', '../'],
  ...['[', ']', '](', '(', ')', '{', '}', '~~', '`', '|', '*', '_', '"', "'", ':', ',', '?', '+', '&a ', '*a', '--'],
  ...['\n# ', '\n## ', '\n### ', '\n- ', '\n  - ', '\n> ', '\n1. ', '\n---\n', '\n|-|\n', '<!-- -->', '\n```\n```\n'],
  ...['__proto__', 'constructor', '0', '-1', '1e999', '9'.repeat(25), `v${'9'.repeat(25)}.0.0`, '\n[v01.0.0]\n'],
];

const place = fc.noBias(fc.nat(1_000_000));
const piece = fc.constantFrom(...PIECES);

type Edit = (text: string) => string;

function replacing(pattern: RegExp, at: number, replacement: (all: string[]) => string): Edit {
  return (text) => {
    const all = text.match(pattern) ?? [];
    let index = 0;
    return text.replace(pattern, (match) => (index++ === at % all.length ? replacement(all) : match));
  };
}

const edit = fc.oneof(
  fc.tuple(place, piece, fc.constantFrom(1, 1, 1, 2, 40)).map(([at, text, times]) => {
    return replacing(/[\s\S]/g, at, () => text.repeat(times));
  }),
  fc.tuple(place, piece).map(([at, text]) => replacing(/\w+/g, at, () => text)),
  fc.tuple(place, piece).map(([at, text]) => replacing(/(?<=^#+ |^ *- |\| |: )[^|\n]+/gm, at, () => text)),
  fc.tuple(place, place).map(([at, from]) => replacing(/.+/g, at, (lines) => lines[from % lines.length] ?? '')),
  place.map((at) => replacing(/.*\n/g, at, () => '')),
);

/** One of the samples, with a few of its characters, words, cells or lines replaced. */
export function mutationsOf(...samples: string[]): fc.Arbitrary<string> {
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 12 }))
    .map(([sample, edits]) => edits.reduce((text, apply) => apply(text), sample));
}
