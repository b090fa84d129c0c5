import type { Blueprint } from '../blueprint/blueprint.ts';
import type { Theme } from '../design/theme.ts';
import type { Output, Scope } from '../generation/output.ts';
import { finding, topOf } from '../plan/finding.ts';
import { imageOf } from './documents/images.ts';
import { INDEX_FILE, indexOf } from './documents/index-page.ts';
import { reportOf } from './documents/report.ts';
import { Catalog } from './layout/catalog.ts';
import { layOut } from './layout/lay-out.ts';
import { checkLinks } from './link-integrity.ts';
import { type Outline, type PageOutline, readOutline, reportFileOf } from './outline.ts';
import type { MockupStack } from './site.ts';
import { countsOf, type MockupSummary, quickStartOf, roleSummariesOf } from './summary.ts';

/** The paths of files and of findings are relative to the mockup's folder. */
export function generateMockup(
  blueprint: Blueprint,
  theme: Theme,
  stack: MockupStack,
  { only, previous }: Scope,
): Output<MockupSummary> {
  const { application, version } = blueprint;
  const fresh = blueprint.modules.filter(({ slug }) => only === undefined || slug === only);
  const last = only === undefined ? undefined : previous;
  const stored = last && readOutline(last.outline);
  const kept = last && stored && withFilesPresent(stored, last.paths, stack);
  const keptPaths = kept ? last.paths : new Set<string>();

  const catalog = new Catalog(blueprint);
  const { roles, outline } = layOut(catalog, fresh, kept);
  const datasets = catalog.datasetsOf(only);
  const reports = fresh.flatMap((module) =>
    module.reports.map((report) => ({
      path: `${stack.publicFolder}reports/${reportFileOf(report)}`,
      text: reportOf(report, catalog, theme),
      module: module.slug,
    })),
  );
  // Modules share the images, so these belong to none, and a run for one module only adds to them.
  const images = [...catalog.samples.pictures.values()]
    .map((picture) => ({ path: `${stack.publicFolder}images/${picture.file}`, text: imageOf(picture, theme.light) }))
    .filter(({ path }) => !keptPaths.has(path));
  const files = [
    ...stack.render({ ...application, version, theme, roles, datasets, isWhole: !kept }),
    { path: INDEX_FILE, text: indexOf(blueprint, outline, theme, stack) },
    ...reports,
    ...images,
  ];

  const { checked, findings } = checkLinks(files, keptPaths, outline, stack);
  if (last && !stored) {
    const message =
      "The manifest does not say what the mockup's other modules hold. Generate it once without a module filter.";
    findings.push(finding('UNREADABLE_OUTLINE', topOf(INDEX_FILE), message));
  }
  const summary: MockupSummary = {
    application: application.name,
    initials: application.initials,
    version,
    stack: stack.title,
    ...(only !== undefined && { module: fresh[0]?.name }),
    ...countsOf(blueprint, fresh),
    roles: roleSummariesOf(outline, stack),
    reports: reports.length,
    files: files.length,
    linksChecked: checked,
    quickStart: quickStartOf(stack),
    unmatched: outline.modules
      .filter(({ slug }) => only === undefined || slug === only)
      .flatMap(({ name, unmatched }) => unmatched.map((story) => ({ ...story, module: name }))),
  };
  return { files, outline, summary, findings };
}

/** Nothing may link to a page or a report that has gone from the folder. */
function withFilesPresent(outline: Outline, paths: ReadonlySet<string>, stack: MockupStack): Outline {
  const present = (role: string, pages: PageOutline[]): PageOutline[] =>
    pages.filter(({ slug }) => paths.has(stack.fileOf(role, slug)));
  return {
    ...outline,
    roles: outline.roles.map((role) => ({ ...role, common: present(role.slug, role.common) })),
    modules: outline.modules.map((module) => ({
      ...module,
      roles: module.roles.map(({ slug, pages }) => ({ slug, pages: present(slug, pages) })),
      reports: module.reports.filter((report) => paths.has(`${stack.publicFolder}reports/${reportFileOf(report)}`)),
    })),
  };
}
