import type { Block, Heading, Item } from '../markdown/blocks.ts';
import { isStruck, normaliseStrikes } from '../markdown/inline.ts';
import { blocksOf, type Section, withSubItems } from '../markdown/outline.ts';
import { groupBy } from '../text/collections.ts';
import { readVersionLine, type VersionLine } from '../text/version.ts';
import { readBullet, splitLeadingId } from './bullet.ts';
import { type Category, categoryOf } from './categories.ts';
import type { Document } from './document.ts';
import { isBugHeading, nameOf } from './headings.ts';
import { ID_LENGTH, type RequirementId } from './ids.ts';
import { isVersionLine, type Part, readParts, showsOurFormat } from './module-layout.ts';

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

interface Subsection {
  heading: Heading;
  /** Absent for one that holds no requirements, such as Bug. */
  category?: Category;
}

export function readPrd(document: Document): Prd {
  const parts = readParts(document, 'PRD.md');
  const prd: Prd = { document, parts, requirements: [], notes: [], numbered: [], versionLines: [], takenIds: [] };
  for (const { kind, section, modules } of parts) {
    if (kind === 'preamble') continue;
    const firstModule = modules[0]?.heading.line ?? Number.POSITIVE_INFINITY;
    const opening = mayHoldRequirements(section) ? [section.heading] : [];
    const loose = [...opening, ...blocksOf(section)].filter(({ line }) => line < firstModule);
    readEntries(prd, loose, nameOf(section.heading), kind === 'deprecated');
    for (const module of modules) readEntries(prd, module.blocks, module.name, module.deprecated);
  }
  releaseCitedIds(prd.requirements);
  const labelled = prd.requirements.filter(hasLabelledId).flatMap(({ id }) => id ?? []);
  const withdrawn = prd.notes.filter(({ kind }) => kind === 'withdrawal').map(({ target }) => target);
  prd.takenIds = [...document.markdown.blocks.flatMap(openingIds), ...labelled, ...withdrawn];
  return prd;
}

export function isLive({ struck, deprecated }: Requirement): boolean {
  return !struck && !deprecated;
}

/** Many PRDs have a "User Stories" section. Ours also have module tiers, or versions or IDs on their requirements. */
export function isOurFormat({ document, parts, requirements }: Prd): boolean {
  const hasTiers = parts.some(showsOurFormat);
  const hasVersionedSubsection = document.sections.some(
    ({ heading, body: [first] }) => categoryOf(heading) && first?.kind === 'text' && /^\W*\[v/i.test(first.text),
  );
  return hasTiers || hasVersionedSubsection || requirements.some(({ id }) => id && id.text.length >= ID_LENGTH);
}

/** A top-level "References" is the document's own, unless it has versions or IDs as a module's subsection would. */
function mayHoldRequirements({ heading, body }: Section): boolean {
  return heading.depth > 1 || body.some((block) => isVersionLine(block) || openingIds(block).length > 0);
}

function readEntries(prd: Prd, blocks: readonly Block[], module: string, deprecated: boolean): void {
  let subsection: Subsection | undefined;
  let version: string | undefined;
  for (const block of blocks) {
    const versionLine = versionLineOf(block);
    if (versionLine) {
      version = versionLine.version;
      if (!deprecated) prd.versionLines.push({ ...versionLine, line: block.line });
    } else if (block.kind === 'heading' && !isGrouping(block, subsection)) {
      subsection = { category: categoryOf(block), heading: block };
      version = readVersionLine(block.text.slice(block.text.indexOf('[')))?.version;
    } else if (block.kind === 'item' && subsection?.category) {
      addBullet(prd, { item: block, module, deprecated, version }, subsection.category, subsection.heading);
    }
  }
}

/** Whether a heading only groups the bullets of the subsection that it is in. */
function isGrouping(heading: Heading, subsection: Subsection | undefined): boolean {
  if (!subsection || heading.depth <= Math.max(subsection.heading.depth, 3)) return false;
  if (isBugHeading(subsection.heading)) return true;
  return subsection.category !== undefined && !categoryOf(heading) && !isBugHeading(heading);
}

function addBullet(prd: Prd, entry: Entry, category: Category, heading: Heading): void {
  const bullet = readBullet(entry.item);
  if (bullet.kind === 'requirement') {
    const { id, text, struck } = bullet;
    const { item, module, deprecated, version } = entry;
    const list = item.ordered && !id ? prd.numbered : prd.requirements;
    list.push({ item, module, deprecated, version, category, heading, id, text, struck });
  } else if (bullet.kind !== 'remark') {
    for (const target of [bullet.target, ...bullet.others]) prd.notes.push({ ...entry, kind: bullet.kind, target });
  }
}

/** A test or reference may open with the ID that it is about, and so may a bullet with a label. That is no duplicate. */
function releaseCitedIds(requirements: readonly Requirement[]): void {
  const pointsElsewhere = ({ id, category }: Requirement): boolean =>
    (category.key === 'test' || category.key === 'reference') && id?.category !== category;
  for (const [id, bearers] of groupBy(requirements, (requirement) => requirement.id?.text)) {
    if (id === undefined || bearers.length === 1) continue;
    const hasPlainOwner = bearers.some((bearer) => !pointsElsewhere(bearer) && !hasLabelledId(bearer));
    for (const bearer of bearers) {
      if (!pointsElsewhere(bearer) && !(hasPlainOwner && hasLabelledId(bearer))) continue;
      bearer.id = undefined;
      bearer.text = normaliseStrikes(bearer.item.text);
      bearer.struck = isStruck(bearer.text);
    }
  }
}

function hasLabelledId({ id, item }: Requirement): boolean {
  return id !== undefined && !splitLeadingId(normaliseStrikes(item.text));
}

function versionLineOf(block: Block): VersionLine | undefined {
  if (block.kind === 'text') return readVersionLine(block.text);
  if (block.kind !== 'heading') return undefined;
  const versionLine = readVersionLine(block.text);
  return versionLine && { ...versionLine, wellFormed: versionLine.version !== undefined };
}

function openingIds(block: Block): RequirementId[] {
  if (block.kind === 'rule') return [];
  const texts =
    block.kind === 'item' ? withSubItems(block).map(({ text }) => text) : [block.text.replace(/^\s*\|/, '')];
  return texts.flatMap((text) => splitLeadingId(normaliseStrikes(text))?.id ?? []);
}
