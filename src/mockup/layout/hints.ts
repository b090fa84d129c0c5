import type { Field } from '../../blueprint/entity.ts';

/** A field's rules in words. Nothing if it has none that its input does not show. */
export function hintOf({ type, limits, unique }: Field, siblings: readonly Field[]): string | undefined {
  const { minLength, maxLength, min, max, width, height, after } = limits;
  const earlier = siblings.find(({ name }) => name === after);
  const isTyped = /^(?:text|longText|richText|password)$/.test(type);
  const rules = [
    isTyped && rangeOf(minLength, maxLength, ' characters'),
    type !== 'rating' && rangeOf(min, max, ''),
    width && height && `${width} × ${height} pixels`,
    earlier && `Must be after the ${inSentence(earlier.label)}`,
    unique && 'Must be unique',
  ].filter(Boolean);
  return rules.length > 0 ? `${rules.join('. ')}.` : undefined;
}

/** A label for the middle of a sentence. An acronym keeps its capitals. */
export function inSentence(label: string): string {
  return label.replace(/^\p{Lu}(?!\p{Lu})/u, (initial) => initial.toLowerCase());
}

function rangeOf(low: number | undefined, high: number | undefined, unit: string): string | undefined {
  if (low === undefined) return high === undefined ? undefined : `Up to ${high}${unit}`;
  if (high === undefined) return `At least ${low}${unit}`;
  return low === high ? `Exactly ${low}${unit}` : `From ${low} to ${high}${unit}`;
}
