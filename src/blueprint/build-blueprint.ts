import { type Model, readModel } from '../documents/model.ts';
import { textOf } from '../markdown/outline.ts';
import { requireWithin } from '../plan/limit.ts';
import type { ApplicationWithPrd, Project } from '../project/project.ts';
import { groupBy } from '../text/collections.ts';
import { withoutNumberPrefix, wordsOf } from '../text/names.ts';
import type { Blueprint, BlueprintOutcome } from './blueprint.ts';
import { buildModule, workOf } from './build-module.ts';
import { Catalog } from './entities/catalog.ts';
import { inferFields } from './entities/infer-fields.ts';
import { applyLifecycles } from './entities/lifecycles.ts';
import { addModels } from './entities/model-entities.ts';
import { resolveSteps } from './entities/resolve-steps.ts';
import { dropEmptyEntities, settleFields, settleKind, settleTitle } from './entities/settle.ts';
import { readWish } from './language/wish.ts';
import { type LiveModule, type LivePrd, liveModules } from './live-modules.ts';
import { modelFinder } from './module-model.ts';
import { Namer, RESERVED_SLUGS, slugOf, titleOf } from './names.ts';
import { castOf } from './roles.ts';
import { COMMON_SCREENS } from './screen.ts';
import { ROLES } from './size-limits.ts';
import { readStoryOf } from './story.ts';

const MOST_INITIALS = 3;

/** Derives the blueprint from an application's PRD and models, at `version` or else at the PRD's highest. */
export async function buildBlueprint(
  project: Project,
  application: ApplicationWithPrd,
  version?: string,
): Promise<BlueprintOutcome> {
  const live = liveModules(application.prd, version);
  const wishes = live.modules.flatMap((owner) =>
    owner.requirements
      .filter(({ category }) => category === 'story')
      .map((intent) => ({ ...readWish(intent.text), key: intent.key, module: owner.slug, intent, owner })),
  );
  const { roles, rolesOf } = castOf(wishes);
  requireWithin(application.prd.document.path, roles.length, ROLES);
  const stories = wishes.map(({ intent, owner, key, goal }) =>
    readStoryOf(intent, owner, rolesOf.get(key) ?? [], goal),
  );

  const catalog = new Catalog();
  const findings = addModels(await loadModels(project, application, live), live, catalog);
  resolveSteps(stories, live.modules, catalog);
  const steps = stories.flatMap((story) => story.steps);
  const stepsOf = groupBy(steps, ({ draft }) => draft);
  for (const draft of catalog.all()) settleKind(draft, stepsOf.get(draft) ?? []);
  inferFields(live.modules, new Map(stories.map((story) => [story.intent.key, story])), catalog);
  applyLifecycles(application.prd, live, catalog);
  findings.push(...catalog.all().flatMap((draft) => settleFields(draft, catalog)));
  dropEmptyEntities(catalog, steps);

  const storiesOf = groupBy(stories, ({ module }) => module);
  const work = live.modules.map((module) => workOf(module, storiesOf.get(module) ?? [], catalog));
  for (const draft of catalog.all()) settleTitle(draft);
  const screenSlugs = new Namer([...RESERVED_SLUGS, ...COMMON_SCREENS, ...live.modules.map(({ slug }) => slug)]);
  const shared = { catalog, roles, screenSlugs, reportSlugs: new Namer(RESERVED_SLUGS) };
  const modules = work.map((each) => buildModule(each, shared));
  return {
    blueprint: {
      application: describe(application, live),
      version: live.version,
      roles,
      modules,
      excluded: live.excluded,
    },
    findings,
  };
}

async function loadModels(
  { snapshot }: Project,
  application: ApplicationWithPrd,
  { modules }: LivePrd,
): Promise<Map<LiveModule, Model>> {
  const findModel = await modelFinder(snapshot, application);
  const models = new Map<LiveModule, Model>();
  for (const module of modules) {
    const document = await findModel(module.name);
    if (document) models.set(module, readModel(document));
  }
  return models;
}

function describe({ name: written, component }: ApplicationWithPrd, { clean }: LivePrd): Blueprint['application'] {
  const isFolderName = /^[\p{Ll}\d_-]+$/u.test(written);
  const name = isFolderName ? titleOf(wordsOf(withoutNumberPrefix(written)).join(' ')) || written : written;
  const initials = wordsOf(name)
    .slice(0, MOST_INITIALS)
    .map(([first = '']) => first.toUpperCase());
  const texts = component?.body.map((block) => clean(textOf(block))) ?? [];
  const description = texts.find((text) => text !== '' && !/^(?:\||\[todo|[\w ]{1,20}:)/i.test(text));
  return { name, slug: slugOf(name, 'app'), initials: initials.join(''), ...(description && { description }) };
}
