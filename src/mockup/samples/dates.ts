import type { Field } from '../../blueprint/entity.ts';
import { type Cell, phraseOf, seedOf } from './cell.ts';
import { between } from './random.ts';

const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
/** The day on which every mockup is set. The real date would change its bytes daily. */
export const TODAY = Date.UTC(2026, 5, 15);

/** Days from the row's own day, so that a record is created, starts and ends in that order. The first match decides. */
const STAGES: [RegExp, number, number][] = [
  [/\b(?:birth|born|dob|birthday)\b/, -20_000, -8000],
  [/\b(?:expir\w*|renewal|valid (?:to|until)|next)\b/, 120, 420],
  [/\b(?:hired?|joined|joining|founded|since)\b/, -1500, -200],
  [/\b(?:created|registered|added)\b/, -20, -8],
  [/\b(?:updated|modified|last|completed|closed|resolved|returned|paid|approved|delivered|finished)\b/, 2, 4],
  [/\b(?:due|deadline|end|ends|until|to|delivery|return|target|out|arrival|expected)\b/, 5, 14],
];

export function sampleMoment(cell: Cell, depth = 0): number {
  const { subject, field, row } = cell;
  const seed = seedOf(cell);
  const earlier = subject.fields.find(({ name }) => name === field.limits.after);
  // Rules that say "after" in a circle cannot all hold.
  if (earlier && depth < subject.fields.length) {
    const start = sampleMoment({ ...cell, field: earlier }, depth + 1);
    if (isTimeOfDay(field)) return start + between(2, 6, seed, row) * 15 * MINUTE;
    return Math.max(start + between(1, 6, seed, row) * DAY, /expir/.test(phraseOf(field)) ? stageOf(cell) : 0);
  }
  return stageOf(cell);
}

function stageOf(cell: Cell): number {
  const { subject, field, row } = cell;
  const phrase = phraseOf(field);
  const [, from = 0, to = 0] = (!isTimeOfDay(field) && STAGES.find(([pattern]) => pattern.test(phrase))) || [];
  const age = 5 + (row % 30) * 3 + between(0, 2, subject.slug, row);
  return TODAY + (between(from, to, seedOf(cell), row) - age) * DAY + timeOfDay(phrase, seedOf(cell), row);
}

/** An "end time" is on the day of its start. */
function isTimeOfDay(field: Field): boolean {
  return field.type === 'dateTime' && /^(?:end|finish) time$/.test(phraseOf(field));
}

/** In working hours, and an end after any start. */
export function timeOfDay(phrase: string, ...seeds: (string | number)[]): number {
  const isLate = /\b(?:end|ends|to|until|clos\w+|off|finish)\b/.test(phrase);
  return (isLate ? between(56, 72, ...seeds) : between(32, 54, ...seeds)) * 15 * MINUTE;
}

export function isoOf(moment: number, type: string): string {
  const iso = new Date(moment).toISOString();
  return type === 'time' ? iso.slice(11, 16) : iso.slice(0, type === 'date' ? 10 : 16);
}

/** "15 Jun 2026", and the time if `iso` has one. */
export function dateInWords(iso: string): string {
  return `${new Date(iso.slice(0, 10)).toUTCString().slice(5, 16)} ${iso.slice(11, 16)}`.trim();
}
