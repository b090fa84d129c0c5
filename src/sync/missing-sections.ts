import { categoryOf } from '../documents/categories.ts';
import type { Document } from '../documents/document.ts';
import { isBugHeading, titleKey } from '../documents/headings.ts';
import { EXTENDED_SECTIONS, isTierPart, type ModuleBlock, type Part, readParts } from '../documents/module-layout.ts';
import { groupBy } from '../text/collections.ts';
import { insertBlocks, lastFilledLine, newLines } from '../text/source-text.ts';
import { readVersionLine } from '../text/version.ts';
import { scaffolds } from './scaffolds.ts';

/** Adds Design System, Architecture Principle and High Level Process Flow, in that order, above the modules. */
export function addExtendedSections(document: Document): { document: Document; added: string[] } {
  const parts = readParts(document, 'PRD.md');
  const modulesStart = parts.find(holdsModules)?.section.heading.line ?? document.source.length + 1;
  const existing = EXTENDED_SECTIONS.map(
    ({ pattern }) =>
      document.sections.find(
        ({ heading }) => (heading.depth === 1 || heading.line < modulesStart) && pattern.test(titleKey(heading)),
      )?.heading,
  );
  const missing = EXTENDED_SECTIONS.flatMap(({ title }, index) => {
    const next = existing.slice(index + 1).find((heading) => heading?.depth === 1 && heading.line < modulesStart);
    return existing[index] ? [] : [{ title, above: next?.line ?? modulesStart }];
  });
  const splices = [...groupBy(missing, ({ above }) => above)].map(([above, sections]) => {
    const blocks = sections.map(({ title }) => newLines(scaffolds.extendedSection({ title })));
    return insertBlocks(document.source, above - 1, blocks);
  });
  return { document: document.edit(splices), added: missing.map(({ title }) => title) };
}

/** The first part is the title or introduction, unless it is a tier. */
function holdsModules(part: Part, index: number): boolean {
  const hasRequirements = part.modules.some(({ blocks }) =>
    blocks.some((block) => block.kind === 'heading' && categoryOf(block)),
  );
  return isTierPart(part) || part.kind === 'deprecated' || (index > 0 && hasRequirements);
}

export function addTestSubsections(document: Document): { document: Document; added: ModuleBlock[] } {
  const modules = readParts(document, 'PRD.md')
    .filter(isTierPart)
    .flatMap((part) => part.modules);
  const added = modules.filter(
    ({ deprecated, blocks }) =>
      !deprecated && !blocks.some((block) => block.kind === 'heading' && categoryOf(block)?.key === 'test'),
  );
  const subsection = newLines(scaffolds.testSubsection({}));
  const splices = added.map((module) =>
    insertBlocks(document.source, endOfStandardSubsections(document, module), [subsection]),
  );
  return { document: document.edit(splices), added };
}

/** Above any further subsection such as Bug, and above the module's closing rule. */
function endOfStandardSubsections({ source }: Document, module: ModuleBlock): number {
  const subsections = module.blocks
    .filter((block) => block.kind === 'heading')
    .filter(({ depth, text }) => depth <= 3 && !readVersionLine(text));
  const lastStandard = subsections.findLastIndex(categoryOf);
  const following = lastStandard < 0 ? subsections.find(isBugHeading) : subsections[lastStandard + 1];
  const end = following ? lastFilledLine(source, following.line - 1) : module.end;
  const endsInRule = module.blocks.some(({ kind, line }) => kind === 'rule' && line === end);
  return endsInRule ? lastFilledLine(source, end - 1) : end;
}
