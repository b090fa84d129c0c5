import { plainText } from '../markdown/inline.ts';
import { descendantsOf, type Section, textOf } from '../markdown/outline.ts';
import { listKindOf } from './components.ts';
import { isMarkedDeprecated, isModuleListHeading, moduleKey, nameOf, TIERS, type Tier, tierOf } from './headings.ts';
import { isPlaceholder, saysNone } from './none.ts';

export interface ListedModule {
  name: string;
  key: string;
  tier: Tier;
  line: number;
}

/** The modules that CLAUDE.md lists. */
export interface ModuleList {
  modules: ListedModule[];
  /** The tiers whose list was understood. A module missing from any other tier may be there after all. */
  readTiers: Set<Tier>;
  /** Keys of names that may be modules, though they are in another tier, at the wrong level or in a bullet. */
  strays: Set<string>;
}

const NOUNS = ['modules', 'domains'];
const DESCRIPTION = /(?::| \p{Pd} ).*/u;

export function readModuleList(sections: readonly Section[]): ModuleList {
  const wrappers = sections.filter(({ heading }) => isModuleListHeading(heading));
  const tiers = sections.flatMap((section) => {
    const tier = tierOf(section.heading);
    return tier && isPlacedAsTier(section) ? [{ tier, section, members: membersOf(section) }] : [];
  });
  const modules = tiers.flatMap(({ tier, members }) =>
    members
      .filter(({ heading }) => !isMarkedDeprecated(heading))
      .map(({ heading }) => ({ name: nameOf(heading), key: moduleKey(nameOf(heading)), tier, line: heading.line })),
  );
  const isRead = ({ section, members }: (typeof tiers)[number]): boolean => {
    const isBare = section.body.every((block) => block.kind === 'rule');
    return members.length > 0 || saysNoModules(section) || (isBare && modules.length > 0);
  };
  const nearby = [...wrappers, ...tiers.map(({ section }) => section)].flatMap(descendantsOf);
  const strayHeadings = [...nearby, ...sections.filter(({ parent }) => !parent && tiers.length > 0)]
    .filter(({ heading }) => !isMarkedDeprecated(heading))
    .map(({ heading }) => nameOf(heading));
  const strayLines = tiers.flatMap(({ section }) => section.body).map((block) => plainText(textOf(block)));
  return {
    modules,
    readTiers: new Set(TIERS.filter((tier) => tiers.some((list) => list.tier === tier && isRead(list)))),
    strays: new Set([...strayHeadings, ...strayLines.map((line) => line.replace(DESCRIPTION, ''))].map(moduleKey)),
  };
}

function isPlacedAsTier({ parent }: Section): boolean {
  return !parent || isModuleListHeading(parent.heading) || listKindOf(parent) !== undefined;
}

function membersOf(tier: Section): Section[] {
  return tier.children.filter(
    ({ heading }) => !tierOf(heading) && !isPlaceholder(heading.text) && !isDenial(heading.text),
  );
}

function isDenial(text: string): boolean {
  return /^(?:there|no (?:system|business))\b/i.test(text) && saysNone(text, NOUNS);
}

function saysNoModules({ body, children }: Section): boolean {
  const texts = [...body, ...children.map(({ heading }) => heading)].map(textOf);
  return texts.some((text) => saysNone(text, NOUNS));
}
