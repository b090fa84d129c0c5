import type { Catalog } from '../entities/catalog.ts';
import { type Draft, findField } from '../entities/draft.ts';
import type { Field } from '../entity.ts';
import { keyOf } from '../language/nouns.ts';
import { inSentence, labelOf, type Namer, slugOf } from '../names.ts';
import type { Operations } from '../operations.ts';
import type { Operation, Screen } from '../screen.ts';
import { isShown, isStatus, listingOf } from './listing.ts';

/** What laying out one module's screens needs. */
export interface Plan {
  catalog: Catalog;
  operations: Operations;
  publicRoles: ReadonlySet<string>;
  slugs: Namer;
  /** The other side of each mapping. */
  mappings: Map<Operation, Draft>;
  /** The slug for a screen in the navigation: the module's own for the first. */
  topSlug(wanted: string): string;
}

/** Records that are listed under one of another entity. */
export interface Association {
  child: Draft;
  parent: Draft;
  via: Field;
  /** Whether they have no list of their own. */
  isOnlyList: boolean;
}

const ON_RECORD: Operation['kind'][] = ['view', 'edit', 'delete', 'toggle', 'act'];

export function rolesOf(operations: readonly Pick<Operation, 'roles'>[]): string[] {
  return [...new Set(operations.flatMap(({ roles }) => roles))];
}

export function offering(operations: readonly Operation[], more: readonly string[] = []): Pick<Screen, 'roles' | 'operations' | 'sources'> {
  const sources = [...new Set([...operations.flatMap((operation) => operation.sources), ...more])];
  return { roles: rolesOf(operations), operations: operations.map(({ name }) => name), sources };
}

/**
 * Whoever works with records gets a list to reach them from. Visitors get one only if a story gives it to them, or if
 * they read records that they do not submit.
 */
export function addImpliedOperations(draft: Draft, { operations, publicRoles }: Plan): void {
  if (draft.entity.kind === 'single') return;
  const submitters = rolesOf(operations.on(draft, 'create'));
  for (const { roles, sources, kind } of operations.on(draft)) {
    const reaching = roles.filter((role) => !publicRoles.has(role) || (kind === 'view' && !submitters.includes(role)));
    const lacking = (wanted: Operation['kind']): string[] => reaching.filter((role) => !rolesOf(operations.on(draft, wanted)).includes(role));
    for (const implied of ['list', 'view'] as const) {
      if (lacking(implied).length > 0) operations.want({ kind: implied, draft, roles: lacking(implied), sources });
    }
  }
}

/** The screens of one entity. With `under`, its list is reached from a record of another. */
export function entityScreens(draft: Draft, plan: Plan, under?: Association & { screen: string; base: string }): Screen[] {
  const { entity } = draft;
  const { operations, slugs } = plan;
  const rules = [...entity.sources, ...entity.fields.flatMap(({ sources }) => sources)].filter((key) =>
    draft.module.requirements.some((intent) => intent.key === key && intent.category !== 'story'),
  );
  const shown = entity.fields.filter(isShown).map(({ name }) => name);
  if (entity.kind === 'single') return settingsScreens(draft, plan, shown, rules);

  const listers = rolesOf(operations.on(draft, 'list'));
  const screens: Screen[] = [];
  const narrowed = (offered: Operation[], isInside: boolean, more: readonly string[] = rules): ReturnType<typeof offering> => {
    const fits = (role: string): boolean => listers.includes(role) === isInside;
    const offer = offering(offered.filter(({ roles }) => roles.some(fits)), more);
    return { ...offer, roles: offer.roles.filter(fits) };
  };
  const add = (suffix: string, make: (slug: string) => Screen): Screen | undefined => {
    if (make('').roles.length === 0) return undefined;
    const screen = make(screens.length === 0 ? (under ? slugs.claim(`${under.base}-${entity.slug}-list`) : plan.topSlug(entity.slug)) : slugs.claim(`${under ? entity.slug : screens[0]?.slug}-${suffix}`));
    screens.push(screen);
    return screen;
  };
  const listed = narrowed(operations.on(draft).filter(({ kind }) => kind !== 'history' && kind !== 'map'), true, [...draft.listSources, ...rules]);
  const list = add('list', (slug) =>
    under
      ? { kind: 'associated', slug, title: entity.pluralLabel, parent: under.screen, via: under.via.name, ...listed, ...listingOf(draft, under.via.name) }
      : { kind: 'list', slug, title: entity.pluralLabel, ...listed, ...listingOf(draft) },
  );
  const record = { entity: entity.slug, parent: list?.slug };
  const tabSources = draft.tabs.map(({ source }) => source);
  const viewers = rolesOf(operations.on(draft, 'view')).filter((role) => listers.includes(role));
  const viewed = { ...narrowed(operations.on(draft, ...ON_RECORD), true, [...rules, ...tabSources]), roles: viewers };
  // Visitors see only what the page is said to show.
  const stated = shown.filter((name) => draft.detailFields.some((field) => field.name === name));
  const detailed = stated.length > 1 && viewers.every((role) => plan.publicRoles.has(role)) ? stated : shown;
  const detail = add('detail', (slug) => ({ kind: 'detail', slug, title: `${entity.label} details`, ...record, ...viewed, fields: detailed }));
  for (const isInside of [true, false]) {
    const place = isInside ? record : { entity: entity.slug };
    for (const kind of ['create', 'edit'] as const) {
      const offer = narrowed(operations.on(draft, kind), isInside);
      const title = kind === 'edit' ? `Edit ${inSentence(entity.label)}` : (operations.on(draft, kind)[0]?.label ?? '');
      add(isInside ? kind : `${kind}-form`, (slug) => ({ kind, slug, title, ...place, ...offer, fields: formFields(draft, kind, operations, !isInside) }));
    }
    const history = narrowed(operations.on(draft, 'history'), isInside, []);
    const log = plan.catalog.of(draft.module).find((other) => other.entity.kind === 'log' && (keyOf(other.entity.label).includes(keyOf(entity.label)) || plan.catalog.mainOf(draft.module) === draft));
    add('history', (slug) => ({ kind: 'history', slug, title: `${entity.label} history`, ...place, ...(isInside && detail && history.roles.every((role) => viewers.includes(role)) && { parent: detail.slug }), ...history, log: log?.entity.slug }));
    for (const mapping of operations.on(draft, 'map')) {
      const other = plan.mappings.get(mapping)?.entity;
      if (other) add(`${other.slug}-mapping`, (slug) => ({ kind: 'mapping', slug, title: mapping.label, ...place, ...narrowed([mapping], isInside, []), other: other.slug }));
    }
  }
  const own = narrowed(operations.on(draft).filter(({ kind }) => !/^(?:create|edit|history|map)$/.test(kind)), false);
  add('view', (slug) => ({ kind: 'detail', slug, title: `Your ${inSentence(entity.label)}`, entity: entity.slug, ...own, fields: shown }));
  for (const [index, tab] of detail ? draft.tabs.entries() : []) {
    const isOwnScreen = /^(?:history|audit)/i.test(tab.name) ? operations.on(draft, 'history').length > 0 : plan.catalog.local(tab.name, draft.module) !== undefined && tab.fields.length === 0;
    if (isOwnScreen) continue;
    const named = tab.fields.length > 0 ? tab.fields : entity.fields.filter((field) => findField(draft, tab.name, 1, [field]));
    const fields = named.length === 0 && index === 0 ? shown : named.map(({ name }) => name).filter((name) => shown.includes(name));
    add(`tab-${slugOf(tab.name, 'part')}`, (slug) => ({ kind: 'tab', slug, title: labelOf(tab.name), entity: entity.slug, parent: detail?.slug, roles: viewers, operations: [], sources: [tab.source], fields }));
  }
  return screens;
}

function settingsScreens(draft: Draft, plan: Plan, shown: string[], rules: readonly string[]): Screen[] {
  const { entity } = draft;
  const all = offering(plan.operations.on(draft), rules);
  const editors = rolesOf(plan.operations.on(draft, 'edit'));
  const readers = all.roles.filter((role) => !editors.includes(role));
  const common = { title: entity.label, entity: entity.slug };
  const screens: Screen[] = [];
  if (editors.length > 0) screens.push({ kind: 'settings', slug: plan.topSlug(entity.slug), ...common, ...all, roles: editors, fields: formFields(draft, 'create', plan.operations, false) });
  if (readers.length > 0) screens.push({ kind: 'detail', slug: plan.topSlug(`${entity.slug}-detail`), ...common, ...offering(plan.operations.on(draft, 'view'), rules), roles: readers, fields: shown });
  return screens;
}

function formFields(draft: Draft, kind: 'create' | 'edit', operations: Operations, isForVisitors: boolean): string[] {
  const movedByVerbs = new Set(operations.on(draft, 'act').map(({ sets }) => sets?.field));
  const isAsked = (field: Field): boolean => {
    if (field.entry !== 'person' && field.entry !== 'once') return false;
    if (isStatus(field) && (isForVisitors || (kind === 'create' && movedByVerbs.has(field.name)))) return false;
    return kind === 'edit' ? field.type !== 'password' : !draft.setByVerb.has(field);
  };
  return draft.entity.fields.filter(isAsked).map(({ name }) => name);
}
