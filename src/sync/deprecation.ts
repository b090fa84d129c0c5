import type { Document } from '../documents/document.ts';
import { isMarkedDeprecated, TIER_TITLES, type Tier } from '../documents/headings.ts';
import { closingRuleOf, type ModuleBlock, type ModuleFileKind } from '../documents/module-layout.ts';
import { groupBy } from '../text/collections.ts';
import type { Line, SourceText, Splice } from '../text/source-text.ts';
import { appendModules, type Destination, RULE } from './placement.ts';

export interface Move {
  module: ModuleBlock;
  /** The tier that it leaves, or returns to. */
  tier: Tier;
  direction: 'deprecate' | 'restore';
}

const DEPRECATED_TAG = /[*_]{0,3}\\?\[DEPRECATED\\?\][*_]*$/i;
const OUTER_STRIKE = /^([*_]*)(?:~~|<del>|<s>)(.*)(?:~~|<\/del>|<\/s>)/;

/** Moves whole module blocks. Only the heading and the line that names the former tier differ on arrival. */
export function moveModules(document: Document, kind: ModuleFileKind, moves: readonly Move[]): Document {
  const { source } = document;
  let moved = document.edit(moves.map(({ module }) => removalOf(source, module)));
  const destinationOf = ({ direction, tier }: Move): Destination => (direction === 'restore' ? tier : 'deprecated');
  for (const [destination, arriving] of groupBy(moves, destinationOf)) {
    const blocks = arriving.flatMap((move, index) => {
      const lines = move.direction === 'restore' ? restored(source, move) : deprecated(source, move);
      const needsRule = index < arriving.length - 1 && !closingRuleOf(move.module);
      return needsRule ? [lines, RULE] : [lines];
    });
    moved = appendModules(moved, kind, destination, blocks);
  }
  return moved;
}

function removalOf(source: SourceText, { heading, end }: ModuleBlock): Splice {
  // One of the two blank lines around the block goes with it. At the end of the file, that is the one above.
  if (end < source.length) return { at: heading.line, remove: end - heading.line + (source.isBlank(end + 1) ? 2 : 1) };
  const at = source.isBlank(heading.line - 1) ? heading.line - 1 : heading.line;
  return { at, remove: end - at + 1 };
}

function deprecated(source: SourceText, { module, tier }: Move): Line[] {
  const lines = withHeading(source, module, `~~${module.heading.raw}~~ [DEPRECATED]`);
  return lines.toSpliced(1, 0, { text: `_Was: ${TIER_TITLES[tier]}_` });
}

function restored(source: SourceText, { module }: Move): Line[] {
  const { heading, hint } = module;
  const unmarked = heading.raw.replace(DEPRECATED_TAG, '').trimEnd().replace(OUTER_STRIKE, '$1$2');
  const lines = withHeading(source, module, isMarkedDeprecated(heading) ? unmarked : heading.raw);
  return hint ? lines.toSpliced(hint.line - heading.line, 1) : lines;
}

function withHeading(source: SourceText, { heading, end }: ModuleBlock, raw: string): Line[] {
  const written = source.at(heading.line);
  const column = written.lastIndexOf(heading.raw);
  const text = written.slice(0, column) + raw + written.slice(column + heading.raw.length);
  return source.range(heading.line, end).map((line, index) => (index === 0 ? { ...line, text } : line));
}
