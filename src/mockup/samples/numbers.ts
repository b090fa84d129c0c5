import type { FieldType } from '../../blueprint/entity.ts';
import { type Cell, phraseOf, seedOf } from './cell.ts';
import { chance } from './random.ts';

type Range = [low: number, high: number, step: number];

const POSITION = /^(?:(?:display|sort|sorting) )?(?:order|position|sequence|rank|index)$/;
const PART_OF_TOTAL = /^(?:sub ?total|tax|vat|shipping|discount)\b/;
const BY_LABEL: [RegExp, ...Range][] = [
  [/\byear(?! group)\b/, 1998, 2025, 1],
  [/\bage\b/, 19, 68, 1],
  [/\blat(?:itude)?\b/, 36, 58, 0.0001],
  [/\b(?:lng|longitude)\b/, -8, 24, 0.0001],
  [/\b(?:salary|budget|revenue|income)\b/, 32_000, 140_000, 500],
  [/\b(?:credit|balance)\b/, 1000, 40_000, 500],
  [/\b(?:mileage|odometer|views|visits|downloads)\b/, 1200, 180_000, 1],
  [/\bpayload\b/, 800, 12_000, 50],
  [/\b(?:fine|fee|penalty|tip|tax|discount)\b/, 2, 45, 0.5],
  [/\b(?:price|rate)\b/, 8, 240, 0.5],
  [/\b(?:capacity|stock|seats|pages|points|limit)\b/, 20, 400, 5],
  [/\b(?:minutes|duration)\b/, 15, 120, 15],
  [/\b(?:quantity|qty|days|nights|hours|copies|guests|servings)\b/, 1, 12, 1],
  [/\b(?:attempts|retries|level|floor|priority)\b/, 1, 4, 1],
  [/\b(?:bed|bath)?rooms\b/, 1, 5, 1],
  [/\b(?:prep|cook|cooking) time\b/, 10, 60, 5],
  [/\bcalories\b/, 180, 850, 10],
  [/\bheight\b/, 150, 195, 1],
  [/\brent\b/, 650, 2800, 25],
  [/\b(?:score|marks)\b/, 48, 99, 1],
  [/\b(?:term|months|party size|target)\b/, 1, 12, 1],
  [/\b(?:participants|attendees|students)\b/, 8, 30, 2],
  [/\b(?:cap|allowance)\b/, 25, 250, 5],
];
/** Matched against "entity: field". */
const BY_ENTITY: [RegExp, ...Range][] = [
  [/\b(?:dish|meal|drink|menu item): price$/, 6, 28, 0.5],
  [/\bexpense.*: amount$/, 8, 420, 0.05],
  [/\b(?:table|room|vehicle|car): .*(?:seats|capacity|occupancy)$/, 2, 12, 2],
];
const BY_TYPE: Partial<Record<FieldType, Range>> = {
  money: [45, 2400, 0.05],
  percent: [5, 98, 1],
  rating: [3, 5, 1],
  decimal: [1, 90, 0.1],
};

export function sampleNumber(cell: Cell): number {
  const { field, row } = cell;
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = field.limits;
  const phrase = phraseOf(field);
  if (POSITION.test(phrase)) return Math.min(max, Math.max(min, 1) + row);
  const total = /^(?:grand )?total(?: amount)?$/.test(phrase) ? sumOfParts(cell) : undefined;
  if (total !== undefined) return Math.min(max, Math.max(min, total));
  const hasOwnScale = field.type === 'percent' || field.type === 'rating';
  const particular = BY_ENTITY.find(([pattern]) => pattern.test(`${phraseOf(cell.subject)}: ${phrase}`));
  const labelled = hasOwnScale ? undefined : (particular ?? BY_LABEL.find(([pattern]) => pattern.test(phrase)));
  const [usualLow = 2, usualHigh = 120, usualStep = 1] =
    (labelled?.slice(1) as Range | undefined) ?? BY_TYPE[field.type] ?? [];
  const step = field.type === 'integer' ? Math.ceil(usualStep) : usualStep;
  let [low, high] = [Math.max(usualLow, min), Math.min(usualHigh, max)];
  // The usual range is outside the limits.
  if (low >= high) {
    low = Number.isFinite(min) ? min : Math.min(0, max - 1);
    high = Number.isFinite(max) ? max : low + usualHigh;
  }
  const value = field.unique
    ? low + row * Math.min(step, 1)
    : Math.round((low + chance(seedOf(cell), row) * (high - low)) / step) * step;
  return Number(Math.min(max, Math.max(min, value)).toFixed(4));
}

/** A total beside a subtotal adds up. */
function sumOfParts(cell: Cell): number | undefined {
  const parts = cell.subject.fields.filter((field) => field.type === 'money' && PART_OF_TOTAL.test(phraseOf(field)));
  if (!parts.some((field) => /^sub ?total/.test(phraseOf(field)))) return undefined;
  const signed = parts.map((field) => sampleNumber({ ...cell, field }) * (/discount/.test(phraseOf(field)) ? -1 : 1));
  return Number(signed.reduce((sum, part) => sum + part).toFixed(2));
}
