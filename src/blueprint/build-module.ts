import { accessOperations } from './access.ts';
import type { Module, Role } from './blueprint.ts';
import type { Catalog } from './entities/catalog.ts';
import type { Draft } from './entities/draft.ts';
import type { LiveModule } from './live-modules.ts';
import type { Namer } from './names.ts';
import { Operations } from './operations.ts';
import { Reports } from './reports.ts';
import type { Operation } from './screen.ts';
import { moduleScreens } from './screens/module-screens.ts';
import { rolesOf } from './screens/plan.ts';
import type { Story } from './story.ts';
import { customOf, operationsOf } from './story-operations.ts';

export interface Work {
  module: LiveModule;
  stories: readonly Story[];
  operations: Operations;
  mappings: Map<Operation, Draft>;
  unmatched: string[];
}

export interface Application {
  catalog: Catalog;
  roles: readonly Role[];
  screenSlugs: Namer;
  reportSlugs: Namer;
}

/** What a module's stories ask for. This can still add a field, such as the flag that a toggle needs. */
export function workOf(module: LiveModule, stories: readonly Story[], catalog: Catalog): Work {
  const work: Work = { module, stories, operations: new Operations(), mappings: new Map(), unmatched: [] };
  for (const story of stories) {
    const asked = [...accessOperations(story), ...story.steps.flatMap((step) => operationsOf(step, story, catalog))];
    if (asked.length === 0 && !story.steps.some(({ kind }) => kind === 'report')) {
      asked.push(customOf(story));
      work.unmatched.push(story.intent.key);
    }
    for (const each of asked) {
      const operation = work.operations.want({ ...each, roles: story.roles, sources: [story.intent.key] });
      if (each.other) work.mappings.set(operation, each.other);
    }
  }
  return work;
}

export function buildModule(work: Work, application: Application): Module {
  const { module, stories, operations, mappings, unmatched } = work;
  const { catalog, roles, screenSlugs: slugs } = application;
  const publicRoles = new Set(roles.filter(({ isPublic }) => isPublic).map(({ slug }) => slug));
  let isFirst = true;
  const topSlug = (wanted: string): string => {
    const slug = isFirst ? module.slug : slugs.claim(wanted, `${module.slug}-${wanted}`);
    isFirst = false;
    return slug;
  };
  const screens = moduleScreens(module, stories, { catalog, operations, publicRoles, slugs, mappings, topSlug });
  const reports = reportsOf(work, application);
  const { struckDetails: _, ...described } = module;
  const main = catalog.mainOf(module);
  const entities = catalog
    .of(module)
    .toSorted((a, b) => Number(b === main) - Number(a === main))
    .map(({ entity }) => entity);
  return { ...described, entities, operations: operations.all, screens, reports: reports.all, unmatched };
}

function reportsOf({ module, stories, operations }: Work, { catalog, roles, reportSlugs }: Application): Reports {
  const reports = new Reports(module, catalog, reportSlugs);
  for (const story of stories) {
    for (const step of story.steps.filter(({ kind }) => kind === 'report')) {
      const { title } = reports.fromStory(step, story);
      operations.want({
        kind: 'export',
        verb: `generate ${title}`,
        label: title,
        roles: story.roles,
        sources: [story.intent.key],
      });
    }
  }
  const staff = roles.filter(({ isPublic }) => !isPublic).map(({ slug }) => slug);
  const locals = rolesOf(stories).filter((role) => staff.includes(role));
  const readers = [locals, staff].find((each) => each.length > 0) ?? roles.map(({ slug }) => slug);
  for (const intent of module.requirements) {
    if (intent.category === 'nfr' || intent.category === 'constraint') reports.fromRule(intent, readers);
  }
  reports.settle();
  return reports;
}
