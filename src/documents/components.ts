import type { Block, Heading } from '../markdown/blocks.ts';
import { blocksOf, type Section, textOf } from '../markdown/outline.ts';
import { readDependsOn, type WrittenDependency } from './depends-on.ts';
import { isMarkedDeprecated, nameOf, titleKey } from './headings.ts';
import { saysNone } from './none.ts';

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

export function readComponents(sections: readonly Section[]): Component[] {
  const kinds = new Map<Section, ComponentKind>();
  for (const list of sections) {
    const kind = listKindOf(list);
    // Within one application's entry, "External Services" describes that application.
    if (!kind || (list.parent && kinds.has(list.parent))) continue;
    for (const member of membersOf(list, kind)) kinds.set(member, kind);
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

/** Services are the subsections of `## External Services`, or else the sections that follow it. */
function membersOf(list: Section, kind: ComponentKind): Section[] {
  const { parent } = list;
  const isSelfContained = list.children.length > 0 || findNoneSentence(list) !== undefined;
  const takesSiblings = kind === 'service' && parent && !(isSelfContained && listKindOf(parent));
  const siblings =
    takesSiblings && !findNoneSentence(list) ? parent.children.slice(parent.children.indexOf(list) + 1) : [];
  return [...list.children, ...siblings].filter((member) => !listKindOf(member));
}

function isNoneHeading({ text }: Heading): boolean {
  return (
    /^(?:none|n\/a)$/i.test(text) ||
    (/^(?:there|no (?:custom|supporting|external))\b/i.test(text) && saysNone(text, NOUNS))
  );
}
