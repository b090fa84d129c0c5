import type { Block, Heading } from '../markdown/blocks.ts';
import { blocksOf, type Section, textOf } from '../markdown/outline.ts';
import { readDependsOn, type WrittenDependency } from './depends-on.ts';
import { isMarkedDeprecated, isModuleListHeading, nameOf, tierOf, titleKey } from './headings.ts';
import { saysNone, saysOnlyNone } from './none.ts';

export type ComponentKind = 'custom' | 'third-party' | 'service';

/** An application or service in CLAUDE.md. */
export interface Component {
  kind: ComponentKind;
  name: string;
  heading: Heading;
  body: Block[];
  dependencies: WrittenDependency[];
}

const LIST_TITLES: [ComponentKind, RegExp][] = [
  ['custom', /^customapp(?:lication)?s?$/],
  ['third-party', /^(?:supporting)?(?:3..|third)partyapp(?:lication)?s?$/],
  ['service', /^externalservices?$/],
];
const NOUNS = ['applications', 'apps', 'services'];

export function listKindOf({ heading }: Section): ComponentKind | undefined {
  const key = titleKey(heading);
  return LIST_TITLES.find(([, title]) => title.test(key))?.[0];
}

/** The line of a sentence that says the list is empty. */
export function findNoneSentence(list: Section): number | undefined {
  return list.body.find((block) => saysNone(textOf(block), NOUNS))?.line;
}

/** Likewise, but for a sentence that says nothing else, and so outweighs any entries below it. */
export function findPlainDenial(list: Section): number | undefined {
  return list.body.find((block) => saysOnlyNone(textOf(block), NOUNS))?.line;
}

export function readComponents(sections: readonly Section[]): Component[] {
  const kinds = new Map<Section, ComponentKind>();
  // Within one application's entry or among the modules, "External Services" is no list.
  const isInEntry = ({ parent }: Section): boolean =>
    parent !== undefined && (kinds.has(parent) || tierOf(parent.heading) !== undefined || isInEntry(parent));
  for (const [index, list] of sections.entries()) {
    const kind = listKindOf(list);
    if (!kind || isInEntry(list)) continue;
    const siblings = kind === 'service' && continuesInSiblings(list) ? siblingsAfter(sections, index) : [];
    for (const member of [...untilModules(list.children), ...untilModules(siblings)]) {
      if (!listKindOf(member)) kinds.set(member, kind);
    }
  }
  return sections.flatMap((section) => {
    const kind = kinds.get(section);
    const { heading } = section;
    const name = nameOf(heading);
    if (!kind || !name || isMarkedDeprecated(heading) || isNoneHeading(heading)) return [];
    const body = blocksOf(section);
    return [{ kind, name, heading, body, dependencies: readDependsOn(body) }];
  });
}

/** Services are the subsections of `## External Services`, or the sections that follow it, or both. */
function continuesInSiblings(list: Section): boolean {
  const { heading, parent, children } = list;
  if (heading.depth === 1 || findNoneSentence(list)) return false;
  if (children.length === 0 || !parent) return true;
  return !listKindOf(parent) && !parent.children.some((sibling) => listKindOf(sibling) === 'custom');
}

/** Up to the next list or higher heading. */
function siblingsAfter(sections: readonly Section[], index: number): Section[] {
  const depth = sections[index]?.heading.depth ?? 0;
  const siblings: Section[] = [];
  for (let next = index + 1; next < sections.length; next++) {
    const section = sections[next];
    if (!section || section.heading.depth < depth || listKindOf(section)) break;
    if (section.heading.depth === depth) siblings.push(section);
  }
  return siblings;
}

/** A module list whose heading is too deep must not be taken for applications. */
function untilModules(sections: readonly Section[]): readonly Section[] {
  const isTier = (section?: Section): boolean => section !== undefined && tierOf(section.heading) !== undefined;
  const end = sections.findIndex(
    (section, index) =>
      isTier(section) || (isModuleListHeading(section.heading) && isTier(section.children[0] ?? sections[index + 1])),
  );
  return end < 0 ? sections : sections.slice(0, end);
}

function isNoneHeading({ text }: Heading): boolean {
  return (
    /^(?:none|n\/a)$/i.test(text) ||
    (/^(?:there|no (?:custom|supporting|external))\b/i.test(text) && saysNone(text, NOUNS))
  );
}
