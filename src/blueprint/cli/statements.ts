import type { Prd } from '../../documents/prd.ts';
import { withoutStruckParts } from '../../markdown/inline.ts';
import { withSubItems } from '../../markdown/outline.ts';
import { allTextsOf } from '../intent-text.ts';
import type { LiveModule } from '../live-modules.ts';
import type { Intent } from '../requirement.ts';

/** A requirement with its code spans, which tell `config set` from the same words in prose. */
export interface Statement {
  intent: Intent;
  texts: string[];
  spans: string[];
}

/** Every code span of a PRD's requirements and notes, by the ID or else the module that it stands under. */
export function spansOf({ requirements, numbered, notes }: Prd): (intent: Intent) => string[] {
  const spans = new Map<string, string[]>();
  const owners = [
    ...[...requirements, ...numbered].map(({ id, item }) => ({ id: id?.text ?? '', item })),
    ...notes.map(({ target, item }) => ({ id: target.text, item })),
  ];
  for (const { id, item } of owners) {
    const found = withSubItems(item).flatMap(({ text }) => withoutStruckParts(text).match(/`[^`]+`/g) ?? []);
    spans.set(id, [...(spans.get(id) ?? []), ...found.map((span) => span.slice(1, -1).trim())]);
  }
  return ({ id }) => spans.get(id ?? '') ?? [];
}

export function statementsOf({ requirements }: LiveModule, spans: (intent: Intent) => string[]): Statement[] {
  return requirements.map((intent) => {
    const texts = allTextsOf(intent);
    return { intent, texts, spans: spans(intent).filter((span) => texts.some((text) => text.includes(span))) };
  });
}

/** Tests and references describe a command, but add nothing to it. */
export function isNormative({ category }: Intent): boolean {
  return category !== 'test' && category !== 'reference';
}

export function sourceOf({ id }: Intent): string {
  return id ?? 'an untagged requirement';
}

/** Finds a command's words. Names hold only letters, digits and hyphens, so they need no escaping. */
export function patternOf(path: readonly string[]): RegExp {
  return new RegExp(`(?<![\\w-])${path.join(' ')}(?![\\w-])`, 'gi');
}
