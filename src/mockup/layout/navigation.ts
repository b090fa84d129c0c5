import { TIER_TITLES } from '../../documents/headings.ts';
import { groupBy } from '../../text/collections.ts';
import { type ModuleOutline, pagesIn } from '../outline.ts';
import type { SiteRole } from '../site.ts';
import { HOME } from './screen-tree.ts';

const GROUP_TITLES = new Map([
  [TIER_TITLES.business, 'Workspace'],
  [TIER_TITLES.system, 'Administration'],
]);
/** A module with this many entries has a group of its own. */
const LARGE_MODULE = 3;

export function navigationOf(modules: readonly ModuleOutline[], role: string): SiteRole['navigation'] {
  const entries = inWorkingOrder(modules).flatMap((module) => {
    const items = pagesIn(module, role).flatMap(({ title, slug, icon }) =>
      icon ? [{ label: title, page: slug, icon }] : [],
    );
    const group = items.length >= LARGE_MODULE ? module.name : (GROUP_TITLES.get(module.tier) ?? module.tier);
    return items.map((item) => ({ group, item, module }));
  });
  const labels = new Set([HOME.label]);
  for (const { item, module } of entries) {
    if (labels.has(item.label)) item.label = `${item.label} (${module.name})`;
    labels.add(item.label);
  }
  const groups = groupBy([{ group: 'Overview', item: { ...HOME, icon: 'home' as const } }, ...entries], (e) => e.group);
  return [...groups].map(([title, members]) => ({ title, items: members.map(({ item }) => item) }));
}

/** A PRD opens with its system modules, but people come for the business ones. */
export function inWorkingOrder<Module extends { tier: string }>(modules: readonly Module[]): Module[] {
  const rank = ({ tier }: Module): number => Number(tier === TIER_TITLES.system);
  return modules.toSorted((a, b) => rank(a) - rank(b));
}
