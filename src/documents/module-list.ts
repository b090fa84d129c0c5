import { descendantsOf, type Section, textOf } from '../markdown/outline.ts';
import { isMarkedDeprecated, moduleKey, nameOf, TIERS, type Tier, tierOf, titleKey } from './headings.ts';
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
  /** Keys of headings that may be modules, though they are in another tier or at the wrong level. */
  strays: Set<string>;
}

const NOUNS = ['modules', 'domains'];

export function readModuleList(sections: readonly Section[]): ModuleList {
  const wrappers = sections.filter(isModuleWrapper);
  const tiers = sections.flatMap((section) => {
    const tier = tierOf(section.heading);
    const isPlaced = !section.parent || wrappers.includes(section.parent);
    return tier && isPlaced ? [{ tier, section, members: membersOf(section) }] : [];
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
  return {
    modules,
    readTiers: new Set(TIERS.filter((tier) => tiers.some((list) => list.tier === tier && isRead(list)))),
    strays: new Set(
      [...nearby, ...sections.filter(({ parent }) => !parent && tiers.length > 0)]
        .filter(({ heading }) => !isMarkedDeprecated(heading))
        .map(({ heading }) => moduleKey(nameOf(heading))),
    ),
  };
}

function isModuleWrapper({ heading }: Section): boolean {
  return !tierOf(heading) && /^(?:project|application)?(?:module|domain)s?(?:list)?$/.test(titleKey(heading));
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
  return texts.some((text) => saysNone(text, NOUNS) || /^\W*n\/a\W*$/i.test(text));
}
