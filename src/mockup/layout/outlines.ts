import type { Module } from '../../blueprint/blueprint.ts';
import type { Intent } from '../../blueprint/requirement.ts';
import type { ModuleOutline, PageOutline, Trace } from '../outline.ts';
import type { Page } from '../site.ts';
import type { Catalog } from './catalog.ts';
import { iconFor } from './icons.ts';

export function outlineOfModule(module: Module, pages: ReadonlyMap<string, Page[]>, catalog: Catalog): ModuleOutline {
  const everyone = catalog.blueprint.roles.map(({ slug }) => slug);
  return {
    slug: module.slug,
    name: module.name,
    tier: module.tier,
    roles: [...pages]
      .filter(([, own]) => own.length > 0)
      .map(([slug, own]) => ({ slug, pages: own.map((page) => outlineOfPage(page, module)) })),
    reports: module.reports.map(({ slug, title, roles, sources }) => ({
      slug,
      title,
      roles: roles.length > 0 ? roles : everyone,
      traces: tracesOf(catalog.intentsOf(sources)),
    })),
    unmatched: catalog.intentsOf(module.unmatched).map(({ id, text }) => ({ ...(id && { id }), text })),
  };
}

export function outlineOfPage(page: Page, module?: Module): PageOutline {
  const { slug, title, kind, section, requirements } = page;
  const links = [...new Set(targetsOf(page))].filter((target) => !module?.screens.some((own) => own.slug === target));
  const isInNavigation = module && section === slug && kind !== 'access';
  return {
    slug,
    title,
    kind,
    traces: tracesOf(requirements),
    ...(isInNavigation && { icon: iconFor(title, module.name) }),
    ...(page.kind === 'access' && page.nextPage !== undefined && { signsIn: true }),
    ...(links.length > 0 && { links }),
  };
}

export function tracesOf(intents: readonly Intent[]): Trace[] {
  return intents.flatMap(({ id, version }) => (id ? [{ id, ...(version && { version }) }] : []));
}

/** The links that can cross from one module to another. */
function targetsOf(page: Page): string[] {
  if (page.kind === 'list') return [page.record.detailPage ?? [], ...page.tabs.map((tab) => tab.page)].flat();
  if (page.kind !== 'home') return [];
  const rows = page.recent.flatMap((list) => list.rows);
  return [...page.stats, ...page.shortcuts, ...page.recent, ...rows].map((link) => link.page);
}
