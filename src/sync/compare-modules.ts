import { categoryOf } from '../documents/categories.ts';
import { isBugHeading, isCommand, moduleKey, nameOf, TIER_TITLES, type Tier } from '../documents/headings.ts';
import { hasModuleBody, isVersionLine, type ModuleBlock, type Part } from '../documents/module-layout.ts';
import type { ListedModule, ModuleList } from '../documents/module-list.ts';
import type { Heading } from '../markdown/blocks.ts';
import { descendantsOf, type Section } from '../markdown/outline.ts';
import { groupBy } from '../text/collections.ts';
import type { Move } from './deprecation.ts';

export interface ModuleDifferences {
  missing: ListedModule[];
  /** Listed modules that the file has, but under a heading of the wrong level or in the wrong part. */
  misplaced: Heading[];
  moves: Move[];
  /** Modules that CLAUDE.md seems not to list, with the reason to doubt that and the way out. */
  doubtful: { module: ModuleBlock; doubt: string }[];
}

/** What must happen for a file's modules to be those of CLAUDE.md. Modules in a third tier are never moved. */
export function compareModules(parts: readonly Part[], list: ModuleList): ModuleDifferences {
  const modules = parts.flatMap((part) => (part.kind === 'other' ? part.modules.filter(hasModuleBody) : part.modules));
  const present = groupBy(modules, ({ key }) => key);
  const listed = groupBy(list.modules, ({ key }) => key);
  const lookalikes = groupBy(parts.flatMap(moduleLikeSections), ({ heading }) => moduleKey(nameOf(heading)));
  const differences: ModuleDifferences = { missing: [], misplaced: [], moves: [], doubtful: [] };
  for (const [key, [entry]] of listed) {
    const blocks = present.get(key);
    const lookalike = lookalikes.get(key)?.[0];
    if (!blocks && lookalike) differences.misplaced.push(lookalike.heading);
    else if (!blocks) differences.missing.push(entry);
    else if (blocks.every(({ partKind }) => partKind === 'deprecated')) {
      for (const module of blocks) {
        differences.moves.push({ module, tier: module.hint?.tier ?? entry.tier, direction: 'restore' });
      }
    }
  }
  const listsCommands = [...present].some(([key, [{ name }]]) => isCommand(name) && listed.has(key));
  for (const module of modules) {
    const tier = module.partKind;
    if ((tier !== 'system' && tier !== 'business') || module.deprecated || listed.has(module.key)) continue;
    // A CLI's commands need not be modules of the project at all.
    if (module.key === '' || (isCommand(module.name) && !listsCommands)) continue;
    const doubt = doubtAbout(module, tier, list);
    if (doubt) differences.doubtful.push({ module, doubt });
    else differences.moves.push({ module, tier, direction: 'deprecate' });
  }
  return differences;
}

/** The sections, at any level, that open as a module does. */
function moduleLikeSections(part: Part): Section[] {
  const isSubsection = (section?: Section): boolean =>
    section !== undefined && (categoryOf(section.heading) !== undefined || isBugHeading(section.heading));
  return [part.section, ...descendantsOf(part.section)].filter((section) => {
    if (isSubsection(section) || isSubsection(section.parent)) return false;
    return section.children.some(isSubsection) || (part.kind !== 'preamble' && isVersionLine(section.body[0]));
  });
}

function doubtAbout({ key, heading }: ModuleBlock, tier: Tier, list: ModuleList): string | undefined {
  const title = TIER_TITLES[tier];
  if (!list.readTiers.has(tier)) {
    return `CLAUDE.md has no readable "${title}" list. Give each module a heading below that one, or write "None" there.`;
  }
  if (list.strays.has(key)) {
    return `CLAUDE.md names it, but not in a heading right below "${title}". Move it there, or remove it.`;
  }
  if (heading.underlined) {
    return 'its heading may be a line of text above a separator. Write it as "## Name", or add a blank line.';
  }
  return undefined;
}
