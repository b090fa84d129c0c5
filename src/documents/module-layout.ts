import type { Block, Heading } from '../markdown/blocks.ts';
import { plainText } from '../markdown/inline.ts';
import { blocksOf, type Section } from '../markdown/outline.ts';
import { isTierHint } from '../markdown/skeleton.ts';
import { lastFilledLine } from '../text/source-text.ts';
import { readVersionLine } from '../text/version.ts';
import { CATEGORIES, categoryOf } from './categories.ts';
import type { Document } from './document.ts';
import { isBugHeading, isMarkedDeprecated, moduleKey, nameOf, type Tier, tierOf, titleKey } from './headings.ts';

export type ModuleFileKind = 'PRD.md' | 'BUG.md';

/** A `#` section of a PRD.md or BUG.md. `preamble` sections hold no modules; `other` ones, such as Common, may. */
export interface Part {
  kind: Tier | 'deprecated' | 'preamble' | 'other';
  section: Section;
  modules: ModuleBlock[];
}

export interface ModuleBlock {
  name: string;
  key: string;
  heading: Heading;
  partKind: Part['kind'];
  deprecated: boolean;
  /** The `_Was: ..._` line of a deprecated module. */
  hint?: { line: number; tier: Tier };
  blocks: Block[];
  /** The module's last line: its closing `---`, where it has one. */
  end: number;
}

export const EXTENDED_SECTIONS = [
  { title: 'Design System', pattern: /^designsystems?$/ },
  { title: 'Architecture Principle', pattern: /^architectur(?:e|al)principles?$/ },
  { title: 'High Level Process Flow', pattern: /^highlevelprocessflows?$/ },
] as const;

const TIER_OR_VERSION_LINE =
  /^[^\p{L}\r\n]{0,20}(?:(?:system|business|deprecated)[\s*_-]{0,5}(?:module|domain)|\[v\d)/u;
const TAG = /\[(?:US|NFR|CON|REF|TST)[A-Z]{0,7}\d{1,9}\\?\]/;

/** What every PRD.md or BUG.md of ours has somewhere. */
export const MODULE_FILE_TELLTALE = new RegExp(`${TIER_OR_VERSION_LINE.source}|${TAG.source}`, 'imu');

/** The parts and modules of a PRD.md or BUG.md, which share this much. */
export function readParts(document: Document, kind: ModuleFileKind): Part[] {
  return document.sections
    .filter(({ parent }) => !parent)
    .map((section) => {
      const partKind = section.heading.depth === 1 ? kindOf(section.heading) : 'other';
      const groups = partKind === 'preamble' ? [] : groupModules(section, kind);
      return { kind: partKind, section, modules: groups.map((group) => readModule(document, group, partKind)) };
    });
}

export function isTierPart({ kind }: Part): boolean {
  return kind === 'system' || kind === 'business';
}

/** "Business Domain" heads a section of many a PRD, so under that title only the modules show that a part is ours. */
export function showsOurFormat(part: Part): boolean {
  if (!isTierPart(part) && part.kind !== 'deprecated') return false;
  return titleKey(part.section.heading).includes('module') || part.modules.some(hasModuleBody);
}

/** Whether it has requirement subsections or version lines, as a glossary's entry of the same name would not. */
export function hasModuleBody({ blocks }: ModuleBlock): boolean {
  return blocks.some((block) => (block.kind === 'heading' ? categoryOf(block) : isVersionLine(block)));
}

export function closingRuleOf({ blocks, end }: ModuleBlock): Block | undefined {
  return blocks.findLast((block) => block.kind === 'rule' && block.line === end);
}

export function isVersionLine(block: Block | undefined): boolean {
  return block?.kind === 'text' && readVersionLine(block.text) !== undefined;
}

function kindOf(heading: Heading): Part['kind'] {
  const key = titleKey(heading);
  if (/^deprecated(?:module|domain)s?$/.test(key)) return 'deprecated';
  const isPreamble = /^(?:context|standards?)$/.test(key) || EXTENDED_SECTIONS.some(({ pattern }) => pattern.test(key));
  return tierOf(heading) ?? (isPreamble ? 'preamble' : 'other');
}

/** Each module's own section, with the `##` sections after it that are really its subsections. */
function groupModules(part: Section, kind: ModuleFileKind): [Section, ...Section[]][] {
  const groups: [Section, ...Section[]][] = [];
  for (const section of part.children) {
    const isSubsection =
      section.heading.depth !== 2 ||
      readVersionLine(section.heading.text) !== undefined ||
      (kind === 'PRD.md' && isMisplacedSubsection(section, groups.at(-1)));
    if (isSubsection) groups.at(-1)?.push(section);
    else groups.push([section]);
  }
  return groups;
}

/** `## Constraint` continues the module above, unless it is a module of that name with subsections of its own. */
function isMisplacedSubsection({ heading, children }: Section, above: readonly Section[] | undefined): boolean {
  const category = categoryOf(heading);
  const firstBelow = children.map((child) => categoryOf(child.heading)).find(Boolean);
  if (!category) return isBugHeading(heading) && !firstBelow && above !== undefined;
  return !firstBelow || CATEGORIES.indexOf(firstBelow) > CATEGORIES.indexOf(category);
}

function readModule({ source }: Document, sections: [Section, ...Section[]], partKind: Part['kind']): ModuleBlock {
  const [{ heading }] = sections;
  const blocks = sections.flatMap((section) => [section.heading, ...blocksOf(section)]).slice(1);
  // Loose text after the closing rule, such as a footer, is no part of the module.
  const closing = blocks.findLast((block) => block.kind !== 'text' || isVersionLine(block));
  const end = closing?.kind === 'rule' ? closing.line : lastFilledLine(source, sections.at(-1)?.end ?? heading.end);
  const name = nameOf(heading);
  const deprecated = partKind === 'deprecated' || isMarkedDeprecated(heading);
  return { name, key: moduleKey(name), heading, partKind, deprecated, hint: hintIn(blocks[0]), blocks, end };
}

function hintIn(block: Block | undefined): ModuleBlock['hint'] {
  if (block?.kind !== 'text' || !isTierHint(block.text)) return undefined;
  const tier = tierOf({ text: plainText(block.text).slice('Was:'.length) });
  return tier && { line: block.line, tier };
}
