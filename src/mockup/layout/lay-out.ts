import type { Module } from '../../blueprint/blueprint.ts';
import { type ModuleOutline, type Outline, pagesIn, pagesOf, reportFileOf, reportsOf } from '../outline.ts';
import type { Page, SiteRole } from '../site.ts';
import type { Catalog } from './catalog.ts';
import { commonPagesOf, straysOf, userOf } from './common-pages.ts';
import { notificationsOf } from './dashboard.ts';
import { ModulePages } from './module-pages.ts';
import { inWorkingOrder, navigationOf } from './navigation.ts';
import { outlineOfModule, outlineOfPage } from './outlines.ts';

export interface Layout {
  roles: SiteRole[];
  outline: Outline;
}

/** Draws the `fresh` modules. Every other module stays as `kept` has it, whatever the blueprint now says of it. */
export function layOut(catalog: Catalog, fresh: readonly Module[], kept: Outline | undefined): Layout {
  const { blueprint } = catalog;
  const keptModules = (kept?.modules ?? []).filter(({ slug }) => !fresh.some((module) => module.slug === slug));
  const pagesFor = (module: Module, role: string): Page[] => {
    const willExist = (owner: Module, page: string): boolean =>
      fresh.includes(owner) ||
      keptModules.some((old) => old.slug === owner.slug && pagesIn(old, role).some(({ slug }) => slug === page));
    // A page that was not kept must not be linked to, so a module that is not drawn is seen without those.
    const screens = module.screens.filter(({ slug }) => willExist(module, slug));
    return new ModulePages(catalog, module, screens, role, willExist).pages();
  };
  const drawn = new Map(
    fresh.map((module) => [module, new Map(blueprint.roles.map(({ slug }) => [slug, pagesFor(module, slug)]))]),
  );
  const strays = new Map([...drawn].map(([module, pages]) => [module, straysOf(module, [...pages.values()].flat())]));
  const outlines = [...drawn].map(([module, pages]) => outlineOfModule(module, pages, catalog));
  const modules = merged(outlines, keptModules, blueprint.modules);
  const known = blueprint.modules.filter((module) => modules.some(({ slug }) => slug === module.slug));

  const laidOut = rolesOf(catalog, modules, kept).map(({ slug, name, isPublic, common: before }) => {
    const who = { slug, name, isPublic };
    const areas = inWorkingOrder(known).map((module) => ({
      module,
      pages: drawn.get(module)?.get(slug) ?? pagesFor(module, slug),
    }));
    const modulePages = modules.flatMap((module) => pagesIn(module, slug));
    const exists = new Set(modulePages.map((page) => page.slug));
    const stillSound = before.filter(({ links = [] }) => links.every((link) => exists.has(link)));
    const commonPages = commonPagesOf(who, areas, strays, catalog).map((page) => ({
      page,
      old: stillSound.find((old) => old.slug === page.slug),
    }));
    const entry = { ...who, common: commonPages.map(({ page, old }) => old ?? outlineOfPage(page)) };
    const role: SiteRole = {
      ...who,
      user: userOf(who),
      navigation: navigationOf(modules, slug),
      reports: reportsOf({ modules }, slug).map((report) => ({ title: report.title, file: reportFileOf(report) })),
      notifications: notificationsOf(areas, catalog),
      signInPage: modulePages.find(({ signsIn }) => signsIn)?.slug,
      routes: pagesOf({ modules }, entry).map((page) => ({ page: page.slug, standalone: page.kind === 'access' })),
      pages: [
        ...commonPages.filter(({ old }) => !old).map(({ page }) => page),
        ...[...drawn.values()].flatMap((pages) => pages.get(slug) ?? []),
      ],
    };
    return { role, entry };
  });
  return {
    roles: laidOut.map(({ role }) => role),
    outline: { format: 1, roles: laidOut.map(({ entry }) => entry), modules },
  };
}

/** In the PRD's order, then the modules that it no longer has. A fresh page takes its route from a kept one. */
function merged(fresh: ModuleOutline[], kept: readonly ModuleOutline[], order: readonly Module[]): ModuleOutline[] {
  const isTaken = (role: string, page: string): boolean =>
    fresh.some((module) => pagesIn(module, role).some(({ slug }) => slug === page));
  const rest = kept.map((module) => ({
    ...module,
    roles: module.roles.map(({ slug, pages }) => ({ slug, pages: pages.filter((page) => !isTaken(slug, page.slug)) })),
  }));
  const ranks = new Map(order.map(({ slug }, index) => [slug, index]));
  const rank = ({ slug }: ModuleOutline): number => ranks.get(slug) ?? order.length;
  return [...fresh, ...rest].sort((a, b) => rank(a) - rank(b));
}

/** Kept roles stay as they are. A role joins a kept mockup once it has something there. */
function rolesOf({ blueprint }: Catalog, modules: ModuleOutline[], kept: Outline | undefined): Outline['roles'] {
  const old = kept?.roles ?? [];
  const hasContent = (role: string): boolean =>
    modules.some((module) => pagesIn(module, role).length > 0) || reportsOf({ modules }, role).length > 0;
  const added = blueprint.roles
    .filter(({ slug }) => !kept || (hasContent(slug) && !old.some((role) => role.slug === slug)))
    .map(({ slug, name, isPublic }) => ({ slug, name, isPublic, common: [] }));
  return [...old, ...added];
}
