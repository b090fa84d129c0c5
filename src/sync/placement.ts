import type { Document } from '../documents/document.ts';
import { TIER_TITLES, type Tier } from '../documents/headings.ts';
import { type ModuleFileKind, type Part, readParts } from '../documents/module-layout.ts';
import { insertBlocks, type Line, lastFilledLine, newLines } from '../text/source-text.ts';
import { scaffolds } from './scaffolds.ts';

export type Destination = Tier | 'deprecated';

export const RULE = newLines('---');
const PARTS_AFTER: Record<Destination, Part['kind'][]> = {
  system: ['business', 'deprecated'],
  business: ['deprecated'],
  deprecated: [],
};

/** Adds module blocks at the end of a tier or of the deprecated modules, opening that part if need be. */
export function appendModules(
  document: Document,
  kind: ModuleFileKind,
  destination: Destination,
  modules: readonly Line[][],
): Document {
  const parts = readParts(document, kind);
  const part = parts.findLast((each) => each.kind === destination);
  const next = parts.find((each) => PARTS_AFTER[destination].includes(each.kind));
  const end = part?.section.end ?? (next ? next.section.heading.line - 1 : document.source.length);
  const after = lastFilledLine(document.source, end);
  const isClosed = document.markdown.blocks.some((block) => block.kind === 'rule' && block.line === after);
  const blocks = part ? [...modules] : [openingOf(destination), ...modules];
  if (blocks.length === 0) return document;
  if (!isClosed && (!part || part.modules.length > 0) && !isBareTier(parts, after)) blocks.unshift(RULE);
  return document.edit([insertBlocks(document.source, after, blocks)]);
}

function openingOf(destination: Destination): Line[] {
  return newLines(destination === 'deprecated' ? scaffolds.deprecatedPart({}) : `# ${TIER_TITLES[destination]}`);
}

function isBareTier(parts: readonly Part[], line: number): boolean {
  return parts.some(({ section }) => section.heading.end === line);
}
