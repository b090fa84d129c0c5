import type { Draft } from '../entities/draft.ts';
import type { LiveModule } from '../live-modules.ts';
import type { Operation, Screen } from '../screen.ts';
import type { Story } from '../story.ts';
import { entityScreens } from './entity-screens.ts';
import { listingOf } from './listing.ts';
import { type Association, addImpliedOperations, grantReading, offering, type Plan, rolesOf } from './plan.ts';

const ACCESS_RULE = /\b(?:password|log ?in|sign[ -]?in|session|lock(?:ed|out))\b/i;
const SIGN_IN_PAGE = /\b(?:log|sign)[ -]?(?:in|on) (?:page|screen|form)\b/i;

export function moduleScreens(module: LiveModule, stories: readonly Story[], plan: Plan): Screen[] {
  const { catalog, operations } = plan;
  const worked = operations.all.flatMap(({ entity }) => catalog.withSlug(entity) ?? []);
  const main = catalog.mainOf(module);
  const drafts = [...new Set(worked)].sort((a, b) => Number(b === main) - Number(a === main));
  for (const draft of drafts) addImpliedOperations(draft, plan);
  const associations = drafts.flatMap((draft) => associationOf(draft, drafts, stories, plan) ?? []);
  // A list under a list under a list would hide its records, so such a child keeps a list of its own.
  for (const each of associations) each.isOnlyList &&= !associations.some(({ child }) => child === each.parent);
  for (const { child, parent } of associations)
    grantReading(parent, offering(operations.on(child, 'list')), operations);

  const screens: Screen[] = [];
  for (const draft of drafts) {
    if (associations.some(({ child, isOnlyList }) => child === draft && isOnlyList)) continue;
    const own = entityScreens(draft, plan);
    const [base] = own;
    const detail = own.find(({ kind, parent }) => kind === 'detail' && parent);
    screens.push(...own);
    for (const association of associations.filter(({ parent }) => parent === draft)) {
      if (base && detail) screens.push(...associatedScreens(association, base.slug, detail, plan));
    }
  }
  screens.push(...accessScreens(module, plan));
  placeCustomOperations(module, screens, plan);
  return screens;
}

/** Stories such as "add a note to a ticket" and "see the notes of a ticket" put notes under tickets. */
function associationOf(
  child: Draft,
  drafts: readonly Draft[],
  stories: readonly Story[],
  plan: Plan,
): Association | undefined {
  const steps = stories.flatMap((story) => story.steps).filter(({ draft }) => draft === child);
  const listers = rolesOf(plan.operations.on(child, 'list'));
  const tabbed = drafts.filter(({ tabs, module }) =>
    tabs.some(({ name }) => plan.catalog.local(name, module) === child),
  );
  const candidates = [
    ...steps.flatMap(({ related, kind }) => (kind === 'act' || kind === 'map' ? [] : related)),
    ...tabbed,
  ];
  for (const parent of candidates.filter(
    (each) => drafts.includes(each) && each !== child && each.entity.kind === 'collection',
  )) {
    const via = child.entity.fields.find(({ target, many }) => target === parent.entity.slug && !many);
    const visitors = rolesOf(plan.operations.on(parent, 'list'));
    if (!via || listers.length === 0 || listers.some((role) => plan.publicRoles.has(role) && !visitors.includes(role)))
      continue;
    const standsAlone = steps.some(
      ({ kind, noun, related }) =>
        !related.includes(parent) && (kind === 'list' || kind === 'manage' || (kind === 'view' && noun?.plural)),
    );
    return { child, parent, via, isOnlyList: !standsAlone && plan.catalog.mainOf(parent.module) !== child };
  }
  return undefined;
}

function associatedScreens(association: Association, base: string, detail: Screen, plan: Plan): Screen[] {
  const { child, via, isOnlyList } = association;
  if (isOnlyList) return entityScreens(child, plan, { screen: detail.slug, base, via: via.name });
  const slug = plan.slugs.claim(`${base}-${child.entity.slug}-list`);
  const offer = offering(plan.operations.on(child, 'list'));
  return [
    {
      kind: 'associated',
      slug,
      title: child.entity.pluralLabel,
      parent: detail.slug,
      via: via.name,
      ...offer,
      ...listingOf(child, via.name),
    },
  ];
}

function accessScreens({ requirements }: LiveModule, { operations, topSlug }: Plan): Screen[] {
  const rules = requirements
    .filter(({ category, text }) => /^(?:nfr|constraint)$/.test(category) && ACCESS_RULE.test(text))
    .map(({ key }) => key);
  return (['signIn', 'resetPassword'] as const).flatMap((kind) => {
    const operation = operations.all.find((each) => each.kind === kind);
    const wanted = kind === 'signIn' ? 'sign-in' : 'reset-password';
    return operation
      ? {
          kind,
          slug: topSlug(wanted),
          title: operation.label,
          ...offering([operation], rules),
          fields: operation.inputs,
        }
      : [];
  });
}

/**
 * A story that fits no pattern goes on the sign-in page if it names that, or else on the first of the module's
 * screens that its roles have, or else on a panel.
 */
function placeCustomOperations(module: LiveModule, screens: Screen[], plan: Plan): void {
  const homeless: Operation[] = [];
  for (const operation of plan.operations.all.filter(({ kind }) => kind === 'custom')) {
    const isForSignIn = module.requirements.some(
      ({ key, text }) => operation.sources.includes(key) && SIGN_IN_PAGE.test(text),
    );
    const open = screens.filter(
      ({ parent, roles }) => !parent && operation.roles.every((role) => roles.includes(role)),
    );
    const home =
      open.find(({ kind }) => isForSignIn && kind === 'signIn') ??
      open.find(({ kind }) => kind !== 'signIn' && kind !== 'resetPassword');
    if (!home) homeless.push(operation);
    home?.operations.push(operation.name);
    home?.sources.push(...operation.sources.filter((key) => !home.sources.includes(key)));
  }
  if (homeless.length > 0)
    screens.push({
      kind: 'panel',
      slug: plan.topSlug(`${module.slug}-actions`),
      title: module.name,
      ...offering(homeless),
    });
}
