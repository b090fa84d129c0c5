import type { Block, Heading } from '../markdown/blocks.ts';
import { plainText } from '../markdown/inline.ts';
import { blocksOf, type Section } from '../markdown/outline.ts';
import { isTierHint } from '../markdown/skeleton.ts';
import { lastFilledLine } from '../text/source-text.ts';
import { readVersionLine } from '../text/version.ts';
import { CATEGORIES, categoryOf } from './categories.ts';
import type { Document } from './document.ts';
import { isMarkedDeprecated, moduleKey, nameOf, type Tier, tierOf, titleKey } from './headings.ts';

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
  hint?: { line: number; tier?: Tier };
  blocks: Block[];
  /** The module's last line: its closing `---`, where it has one. */
  end: number;
}

export const EXTENDED_SECTIONS = [
  { title: 'Design System', pattern: /^designsystems?$/ },
  { title: 'Architecture Principle', pattern: /^architectur(?:e|al)principles?$/ },
  { title: 'High Level Process Flow', pattern: /^highlevelprocessflows?$/ },
] as const;

export const MODULE_FILE_TELLTALE =
  /(?:system|business|deprecated)[\s*_-]*(?:module|domain)|\[v\d|\[[A-Z]{2,8}\d+\\?\]/i;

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
  if (!category)
    return /^bugs?$/.test(titleKey(heading)) && !children.some((child) => categoryOf(child.heading)) && !!above;
  const firstBelow = children.map((child) => categoryOf(child.heading)).find(Boolean);
  return !firstBelow || CATEGORIES.indexOf(firstBelow) > CATEGORIES.indexOf(category);
}

function readModule({ source }: Document, sections: [Section, ...Section[]], partKind: Part['kind']): ModuleBlock {
  const [{ heading }] = sections;
  const blocks = sections.flatMap((section) => [section.heading, ...blocksOf(section)]).slice(1);
  // Loose text after the closing rule, such as a footer, is no part of the module.
  const closing = blocks.findLast((block) => block.kind !== 'text' || readVersionLine(block.text));
  const end = closing?.kind === 'rule' ? closing.line : lastFilledLine(source, sections.at(-1)?.end ?? heading.end);
  const [first] = blocks;
  const hint =
    first?.kind === 'text' && isTierHint(first.text)
      ? { line: first.line, tier: tierOf({ text: plainText(first.text).slice('Was:'.length) }) }
      : undefined;
  const name = nameOf(heading);
  const deprecated = partKind === 'deprecated' || isMarkedDeprecated(heading);
  return { name, key: moduleKey(name), heading, partKind, deprecated, hint, blocks, end };
}
