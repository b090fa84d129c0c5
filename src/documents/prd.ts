import type { Block, Heading, Item } from '../markdown/blocks.ts';
import { normaliseStrikes } from '../markdown/inline.ts';
import { blocksOf, withSubItems } from '../markdown/outline.ts';
import { readVersionLine, type VersionLine } from '../text/version.ts';
import { readBullet, splitLeadingId } from './bullet.ts';
import { type Category, categoryOf } from './categories.ts';
import type { Document } from './document.ts';
import { nameOf, titleKey } from './headings.ts';
import { ID_LENGTH, type RequirementId } from './ids.ts';
import { isTierPart, type Part, readParts } from './module-layout.ts';

interface Entry {
  item: Item;
  module: string;
  /** In a deprecated module. */
  deprecated: boolean;
  /** From the nearest version line above it in its subsection. */
  version?: string;
}

export interface Requirement extends Entry {
  id?: RequirementId;
  category: Category;
  /** The heading of its subsection. */
  heading: Heading;
  /** Inline Markdown, without the ID. */
  text: string;
  struck: boolean;
}

/** A bullet about another requirement: `Update to [ID]`, or `Removed [ID]` and its kin. */
export interface Note extends Entry {
  kind: 'update' | 'withdrawal';
  target: RequirementId;
}

export interface Prd {
  document: Document;
  parts: Part[];
  requirements: Requirement[];
  notes: Note[];
  /** Untagged items of numbered lists in requirement subsections. */
  numbered: Requirement[];
  versionLines: (VersionLine & { line: number })[];
  /** Every ID that is in use: on a requirement, withdrawn by a note, or opening any other bullet or table row. */
  takenIds: RequirementId[];
}

export function readPrd(document: Document): Prd {
  const parts = readParts(document, 'PRD.md');
  const prd: Prd = { document, parts, requirements: [], notes: [], numbered: [], versionLines: [], takenIds: [] };
  for (const { kind, section, modules } of parts) {
    if (kind === 'preamble') continue;
    const firstModule = modules[0]?.heading.line ?? Number.POSITIVE_INFINITY;
    const loose = [section.heading, ...blocksOf(section)].filter(({ line }) => line < firstModule);
    readEntries(prd, loose, nameOf(section.heading), kind === 'deprecated');
    for (const module of modules) readEntries(prd, module.blocks, module.name, module.deprecated);
  }
  const withdrawn = prd.notes.filter(({ kind }) => kind === 'withdrawal').map(({ target }) => target);
  prd.takenIds = [...document.markdown.blocks.flatMap(openingIds), ...withdrawn];
  return prd;
}

export function isLive({ struck, deprecated }: Requirement): boolean {
  return !struck && !deprecated;
}

/** Many PRDs have a "User Stories" section. Ours also have module tiers, or versions or IDs on their requirements. */
export function isOurFormat({ document, parts, requirements }: Prd): boolean {
  const hasTiers = parts.some((part) => isTierPart(part) || part.kind === 'deprecated');
  const hasVersionedSubsection = document.sections.some(
    ({ heading, body: [first] }) => categoryOf(heading) && first?.kind === 'text' && /^\W*\[v/i.test(first.text),
  );
  return hasTiers || hasVersionedSubsection || requirements.some(({ id }) => id && id.text.length >= ID_LENGTH);
}

function readEntries(prd: Prd, blocks: readonly Block[], module: string, deprecated: boolean): void {
  let subsection: { category: Category; heading: Heading } | undefined;
  let version: string | undefined;
  for (const block of blocks) {
    const versionLine = versionLineOf(block);
    if (versionLine) {
      version = versionLine.version;
      if (!deprecated) prd.versionLines.push({ ...versionLine, line: block.line });
    } else if (block.kind === 'heading') {
      const category = categoryOf(block);
      const isGrouping = subsection && block.depth > Math.max(subsection.heading.depth, 3) && !isBugHeading(block);
      if (!category && isGrouping) continue;
      subsection = category && { category, heading: block };
      version = readVersionLine(block.text.slice(block.text.indexOf('[')))?.version;
    } else if (block.kind === 'item' && subsection) {
      const entry = { item: block, module, deprecated, version };
      const bullet = readBullet(block);
      if (bullet.kind === 'requirement') {
        const list = block.ordered && !bullet.id ? prd.numbered : prd.requirements;
        list.push({ ...entry, ...subsection, id: bullet.id, text: bullet.text, struck: bullet.struck });
      } else if (bullet.kind !== 'remark') prd.notes.push({ ...entry, ...bullet });
    }
  }
}

function versionLineOf(block: Block): VersionLine | undefined {
  if (block.kind === 'text') return readVersionLine(block.text);
  if (block.kind !== 'heading') return undefined;
  const versionLine = readVersionLine(block.text);
  return versionLine && { ...versionLine, wellFormed: versionLine.version !== undefined };
}

function isBugHeading(heading: Heading): boolean {
  return /^bugs?$/.test(titleKey(heading));
}

function openingIds(block: Block): RequirementId[] {
  if (block.kind === 'rule') return [];
  const texts =
    block.kind === 'item' ? withSubItems(block).map(({ text }) => text) : [block.text.replace(/^\s*\|/, '')];
  return texts.flatMap((text) => splitLeadingId(normaliseStrikes(text))?.id ?? []);
}
