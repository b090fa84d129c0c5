import { labelOf } from '../../blueprint/names.ts';
import type { Evidence } from '../evidence.ts';
import { renderTraceability } from '../traceability.ts';
import type { SpringPlan } from './build-plan.ts';
import type { Selection } from './components.ts';
import { criterionOf, filterControlsOf } from './controls.ts';
import type { Facts } from './facts.ts';
import { linkTo } from './ledger.ts';
import { migrationsOf } from './migrations.ts';
import type { ModuleEntry } from './outline.ts';
import type { ModulePlan, Property } from './plan.ts';
import { resourceFiles } from './resource-files.ts';
import { fencesOf, type SourceFile, type Types } from './source-files.ts';
import { finishDocument, templates } from './templates.ts';

export interface ModuleContext {
  plan: SpringPlan;
  facts: Facts;
  selection: Selection;
  shared: Types;
  migrations: Record<string, number>;
  processFlow: Evidence[];
}

const PUBLIC_MAPPING = /(?<=Mapping\(")[^"]+(?="\)\n +@PreAuthorize\("permitAll)/g;

/** A module's SPEC.md, and what the root says of it. */
export function renderModule(home: ModulePlan, context: ModuleContext): { text: string; entry: ModuleEntry } {
  const { plan, facts, selection, shared, migrations } = context;
  const { module } = home;
  const { ledger } = plan;
  const background = plan.backgrounds.get(home);
  const stored = home.resources.filter(({ entity }) => entity);
  const targets = stored.flatMap(({ stem, properties }) =>
    properties.flatMap(({ field, name }) => {
      const target = plan.resources.get(field.target ?? '');
      return target && target.home !== home
        ? [{ stem, name, field, target: target.stem, link: linkTo(target.home) }]
        : [];
    }),
  );
  const names = [module.name, ...module.entities.map(({ label }) => label)].map((name) => name.toLowerCase());
  const text = templates.render('SPEC.md', {
    ...selection,
    home,
    module,
    facts,
    background,
    targets,
    files: fencesOf(filesOf(home, context), facts.basePackage, shared),
    traceability: renderTraceability(module, ({ key }) => ledger.servedBy(key, home)),
    screens: home.screens.map((each) => ({
      ...each,
      link: each.servedIn && linkTo(each.servedIn),
      versions: ledger.versions(each.screen.sources),
    })),
    entities: stored.map((resource) => ({
      ...resource,
      rows: resource.properties.filter(({ isInherited }) => !isInherited).map((property) => rowOf(property, plan)),
    })),
    flow: context.processFlow.filter((line) => names.some((name) => line.text.toLowerCase().includes(name))),
  });
  const entry: ModuleEntry = {
    name: module.name,
    slug: module.slug,
    tier: module.tier,
    package: home.package,
    migration: selection.jpa && stored.length > 0 ? migrations[module.slug] : undefined,
    versions: ledger.versions(module.requirements.map(({ key }) => key)),
    entities: stored.map(({ stem }) => stem),
    navigation: home.navigation.map(({ label, route, access }) => ({ label, route, access })),
    openItems: home.work.length,
    settingsKey: home.settingsKey,
    settings: background?.settings.map(({ key, envName, value }) => ({ key, envName, value })) ?? [],
  };
  return { text: finishDocument(text), entry };
}

function filesOf(home: ModulePlan, { plan, selection, facts, migrations }: ModuleContext): SourceFile[] {
  const background = plan.backgrounds.get(home);
  const common = { ...selection, facts, home, background };
  const java = (section: string, path: string, template: string, more = {}, tree = 'java'): SourceFile => ({
    section,
    path: `${tree}/${home.package}/${path}.java`,
    text: templates.render(`module/${template}.java`, { ...common, ...more }),
  });
  const ofResources = home.resources.flatMap((resource) => resourceFiles(resource, plan, common));
  // Read from the controllers, so that the filter chain opens exactly what they do.
  const publicRoutes = [...new Set(ofResources.flatMap(({ text }) => text.match(PUBLIC_MAPPING) ?? []))];
  const tests = plan.ledger.quotes(
    home.module.requirements.filter(({ category }) => category === 'test').map(({ key }) => key),
  );
  return [
    ...(selection.jpa ? migrationsOf(home, plan.resources, migrations, selection) : []),
    java('api', 'package-info', 'package-info'),
    ...home.valueTypes.map((type) => java('api', type.name, type.options ? 'Enum' : 'Part', { type })),
    ...ofResources,
    java('controllers', `web/${home.stem}Navigation`, 'Navigation', {
      position: migrations[home.module.slug],
      publicRoutes,
    }),
    java('settings', `config/${home.stem}Properties`, 'Properties'),
    ...(background?.jobs ?? []).flatMap((job) =>
      ['Job', 'Batch'].map((kind) => java('jobs', `jobs/${job.stem}${kind}`, kind, { job })),
    ),
    ...['Consumer', 'Publisher'].map((kind) => java('messaging', `messaging/${home.stem}${kind}`, kind)),
    ...plan.reports
      .filter((report) => report.home === home)
      .map((report) =>
        java('reports', `reports/${report.type}`, 'Report', {
          ...report,
          controls: filterControlsOf([...report.filters, ...report.unknown]),
          unknown: filterControlsOf(report.unknown),
          criteria: report.filters.map(criterionOf),
        }),
      ),
    java('tests', `${home.stem}AcceptanceTest`, 'AcceptanceTest', { tests }, 'test'),
  ];
}

function rowOf(property: Property, { ledger }: SpringPlan): object {
  const { field, constraints } = property;
  const { width, height, after } = field.limits;
  const rules = [
    ...constraints
      .filter((each) => !/^@(?:Not|Valid)/.test(each))
      .map((each) => `\`${each.replace(/\(regexp = (\S+),.*/, '($1)')}\``),
    field.unique && 'unique',
    width && `${width}×${height ?? width} pixels`,
    after && `after \`${after}\``,
  ];
  return {
    ...property,
    rules: rules.filter(Boolean).join(', '),
    origin: labelOf(field.origin),
    ids: ledger.ids(field.sources),
    versions: ledger.versions(field.sources),
  };
}
