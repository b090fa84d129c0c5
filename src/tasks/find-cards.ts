import { allParts, cellUnder, isHeading, type Part } from '../feature-spec/parts.ts';
import { linesOf } from '../feature-spec/read-spec.ts';
import type { SourceText } from '../text/source-text.ts';
import { type Fields, fieldNamed, readFields } from './card-fields.ts';
import type { Card } from './read-task.ts';

const NAMED_TASK = /^\P{L}*(?:task\s*[#[-]?\s*|T-?)(\d{1,6})(?![\d\p{L}]|\.\d)\]?[\s:：.)\p{Pd}]*(.*)$/iu;
const NUMBERED = /^#?(\d{1,6})(?![\d\p{L}]|\.\d)[\s:：.)\p{Pd}]*(.*)$/u;

/** "Task 1: Title", "Task #1", "T1", "#1" or "1. Title". */
export function readTaskName(text: string): { number: number; title: string } | undefined {
  const [, number, title = ''] = NAMED_TASK.exec(text) ?? NUMBERED.exec(text) ?? [];
  return number === undefined ? undefined : { number: Number(number), title };
}

/** The cards below a part, and the headings that have a card's fields but no task number. */
export function findCards(home: Part, source: SourceText): { cards: Card[]; unnumbered: Part[] } {
  const parts = allParts(home);
  const codeLines = new Set(
    parts
      .filter(({ kind }) => kind === 'code')
      .flatMap(({ line, end }) => Array.from({ length: end - line + 1 }, (_, at) => line + at)),
  );
  const isOpening = (part: Part): boolean =>
    isHeading(part)
      ? !fieldNamed(part.label ?? '')
      : part.kind !== 'row' && /^\*\*task\s*#?\d+(?:\*\*)?\s*[:.\p{Pd}]/iu.test(part.raw);
  const openings = parts
    .slice(1)
    .filter((part) => isOpening(part) && (part.kind !== 'caption' || readTaskName(part.text)));
  const cards: Card[] = [];
  const unnumbered: Part[] = [];
  for (const [index, part] of openings.entries()) {
    const next = openings
      .slice(index + 1)
      .find((other) => other.line > part.end || readTaskName(other.text) || !readTaskName(part.text));
    const end = next ? next.line - 1 : home.end;
    const fields = readFields(source, part.line + 1, end, codeLines);
    const name = readTaskName(part.text);
    const count = Object.keys(fields).length;
    const isNew =
      part.kind === 'section' && NAMED_TASK.test(part.text) && !cards.some(({ number }) => number === name?.number);
    if (name && (count > 1 || isNew || (count > 0 && NAMED_TASK.test(part.text))))
      cards.push({
        ...name,
        fields,
        line: part.line,
        source: linesOf(source, part.line, end).replace(/(?<!\s)\s+---+$/, ''),
      });
    else if (count > 2 && part.line > (cards.at(-1)?.line ?? 0) + (cards.at(-1)?.source.split('\n').length ?? 0) - 1)
      unnumbered.push(part);
  }
  return { cards, unnumbered };
}

/** A table with one task a row. */
export function cardsInTable(rows: readonly Part[]): Card[] {
  return rows.flatMap((row, index) => {
    const first = row.cells?.[0]?.text ?? '';
    const name = readTaskName(first);
    const titled = row.cells
      ?.slice(name ? 1 : 0)
      .find(({ heading }) => /^(?:task|title|name|description|what|work)/.test(heading));
    const title = name?.title || (titled ?? cellUnder(row, /objective/))?.text;
    if (!title) return [];
    const fields: Fields = {};
    for (const { heading, raw } of row.cells ?? []) {
      const field = fieldNamed(heading);
      if (field) fields[field] = { line: row.line, text: raw };
    }
    return [{ number: name?.number ?? index + 1, title, fields, line: row.line, source: row.raw }];
  });
}
