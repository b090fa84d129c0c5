import { isCommand, TIER_TITLES, type Tier } from '../documents/headings.ts';
import type { ModuleBlock, Part } from '../documents/module-layout.ts';
import type { ListedModule, ModuleList } from '../documents/module-list.ts';
import { groupBy } from '../text/collections.ts';
import type { Move } from './deprecation.ts';

export interface ModuleDifferences {
  missing: ListedModule[];
  moves: Move[];
  /** Modules that CLAUDE.md seems not to list, with the reason to doubt that and the way out. */
  doubtful: { module: ModuleBlock; doubt: string }[];
}

/** What must happen for a file's modules to be those of CLAUDE.md. Modules in a third tier are never moved. */
export function compareModules(parts: readonly Part[], list: ModuleList): ModuleDifferences {
  const present = groupBy(
    parts.flatMap(({ modules }) => modules),
    ({ key }) => key,
  );
  const listed = groupBy(list.modules, ({ key }) => key);
  const differences: ModuleDifferences = { missing: [], moves: [], doubtful: [] };
  for (const [key, [entry]] of listed) {
    const blocks = present.get(key);
    if (!blocks) differences.missing.push(entry);
    else if (blocks.every(({ partKind }) => partKind === 'deprecated')) {
      differences.moves.push(
        ...blocks.map((module): Move => ({ module, tier: module.hint?.tier ?? entry.tier, direction: 'restore' })),
      );
    }
  }
  const listsCommands = [...present].some(([key, [{ name }]]) => isCommand(name) && listed.has(key));
  for (const module of parts.flatMap(({ modules }) => modules)) {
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

function doubtAbout({ key, heading }: ModuleBlock, tier: Tier, list: ModuleList): string | undefined {
  const title = TIER_TITLES[tier];
  if (!list.readTiers.has(tier)) {
    return `CLAUDE.md has no readable "${title}" list. Give each module a heading below that one, or write "None" there.`;
  }
  if (list.strays.has(key))
    return `CLAUDE.md has its heading, but not right below "${title}". Move it there, or remove it.`;
  if (heading.underlined)
    return 'its heading may be a line of text above a separator. Write it as "## Name", or add a blank line.';
  return undefined;
}
