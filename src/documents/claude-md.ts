import { blocksOf, textOf, withSubItems } from '../markdown/outline.ts';
import { type Component, findPlainDenial, listKindOf, readComponents } from './components.ts';
import type { Document } from './document.ts';
import { titleKey } from './headings.ts';
import { type ModuleList, readModuleList } from './module-list.ts';

export const CLAUDE_MD = 'CLAUDE.md';
/** A line that could be the Custom Applications heading. */
export const CLAUDE_MD_TELLTALE = /^[^\p{L}\r\n]{0,20}custom[\s*_-]{0,5}app.{0,80}$/imu;

const CONTEXT_ENTRY = /^\W*context\b/i;
const CONTEXT_IN_PATH_OR_DRAWING = /\/context\b|\bcontext\/|[─`]\s?context\b|\bcontext (?:sub)?folder/i;

export interface ClaudeMd {
  document: Document;
  components: Component[];
  moduleList: ModuleList;
  /** The line that says, or shows, that there is no custom application. */
  noApplicationsAt?: number;
  /** Whether its folder structure puts PRD.md in a `context` folder. */
  usesContextFolder: boolean;
}

/** Returns nothing for a CLAUDE.md in another format. */
export function readClaudeMd(document: Document): ClaudeMd | undefined {
  const { sections } = document;
  const moduleList = readModuleList(sections);
  // Other files have a "Custom Apps" section too, so anything but the exact heading needs module tiers to confirm it.
  const list = sections.find(
    (section) =>
      listKindOf(section) === 'custom' &&
      (moduleList.readTiers.size > 0 || (!section.parent && titleKey(section.heading).includes('application'))),
  );
  if (!list) return undefined;
  const components = readComponents(sections);
  const isEmpty = !components.some(({ kind }) => kind === 'custom');
  return {
    document,
    components,
    moduleList,
    noApplicationsAt: findPlainDenial(list) ?? (isEmpty ? list.heading.line : undefined),
    usesContextFolder: usesContextFolder(document),
  };
}

function usesContextFolder({ sections, source }: Document): boolean {
  return sections.some((section) => {
    if (!/(?:folder|directory)structures?$/.test(titleKey(section.heading))) return false;
    const entries = blocksOf(section).flatMap((block) => (block.kind === 'item' ? withSubItems(block) : []));
    // The layout is often drawn in a code fence, so here that counts too.
    const lines = source.range(section.heading.line, section.end).map(({ text }) => text);
    return (
      entries.some((entry) => CONTEXT_ENTRY.test(textOf(entry))) ||
      lines.some((text) => CONTEXT_IN_PATH_OR_DRAWING.test(text))
    );
  });
}
