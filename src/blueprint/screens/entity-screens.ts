import { type Draft, findField } from '../entities/draft.ts';
import type { Field } from '../entity.ts';
import { keyOf } from '../language/nouns.ts';
import { inSentence, labelOf, slugOf } from '../names.ts';
import type { Operations } from '../operations.ts';
import type { Operation, Screen } from '../screen.ts';
import { isShown, isStatus, listingOf } from './listing.ts';
import { type Offer, offering, type Plan, rolesOf } from './plan.ts';

/** The record of another entity that a list is reached from. */
interface Under {
  screen: string;
  /** The slug that the other entity's screens start with. */
  base: string;
  via: string;
}

type WithoutSlug<Each> = Each extends Screen ? Omit<Each, 'slug'> : never;

const ON_LIST: Operation['kind'][] = [
  'list',
  'view',
  'create',
  'edit',
  'delete',
  'toggle',
  'act',
  'reorder',
  'import',
  'export',
];

/** A tab of such a name is the detail screen itself. */
const OPENING_TAB = /^(?:overview|details?|summary|general|info(?:rmation)?|profile)$/i;

/** The screens of one entity. */
export function entityScreens(draft: Draft, plan: Plan, under?: Under): Screen[] {
  const { entity, module } = draft;
  const cited = new Set([...entity.sources, ...entity.fields.flatMap(({ sources }) => sources)]);
  const rules = module.requirements
    .filter(({ key, category }) => category !== 'story' && cited.has(key))
    .map(({ key }) => key);
  const shown = entity.fields.filter(isShown).map(({ name }) => name);
  if (entity.kind === 'single') return settingsScreens(draft, plan, shown, rules);
  return new CollectionScreens(draft, plan, shown, rules, under).layOut();
}

/** Roles that have the list reach everything from it. Visitors without it get screens that stand alone. */
class CollectionScreens {
  private readonly screens: Screen[] = [];
  private readonly listers: string[];

  constructor(
    private readonly draft: Draft,
    private readonly plan: Plan,
    private readonly shown: string[],
    private readonly rules: readonly string[],
    private readonly under?: Under,
  ) {
    this.listers = rolesOf(this.on('list'));
  }

  layOut(): Screen[] {
    const list = this.addList();
    const detail = list && this.addDetail(list);
    if (list) this.addTasks(list, detail);
    if (detail) this.addTabs(detail);
    this.addTasks();
    const { slug: entity, label } = this.draft.entity;
    const offer = this.offer(
      this.on(...ON_LIST).filter(({ kind }) => kind !== 'create' && kind !== 'edit'),
      false,
    );
    this.add('view', { kind: 'detail', title: `Your ${inSentence(label)}`, entity, ...offer, fields: this.shown });
    return this.screens;
  }

  private addList(): Screen | undefined {
    const { draft, under } = this;
    const offer = this.offer(this.on(...ON_LIST), true, [...draft.listSources, ...this.rules]);
    const list = { title: draft.entity.pluralLabel, ...offer, ...listingOf(draft, under?.via) };
    return this.add(
      'list',
      under ? { kind: 'associated', parent: under.screen, via: under.via, ...list } : { kind: 'list', ...list },
    );
  }

  private addDetail(list: Screen): Screen | undefined {
    const { entity, tabs, detailFields } = this.draft;
    const offer = this.offer(this.on('view', 'edit', 'delete', 'toggle', 'act'), true, [
      ...this.rules,
      ...tabs.map(({ source }) => source),
    ]);
    const roles = rolesOf(this.on('view')).filter((role) => this.listers.includes(role));
    const opening = tabs.find(({ name }) => OPENING_TAB.test(name));
    // Visitors see only what the page is said to show.
    const stated = this.shown.filter((name) => detailFields.some((field) => field.name === name));
    const fields = stated.length > 1 && roles.every((role) => this.plan.publicRoles.has(role)) ? stated : this.shown;
    return this.add('detail', {
      kind: 'detail',
      title: `${entity.label} details`,
      entity: entity.slug,
      parent: list.slug,
      ...offer,
      roles,
      fields,
      ...(opening && { tab: labelOf(opening.name) }),
    });
  }

  /** Forms, history and mappings. */
  private addTasks(list?: Screen, detail?: Screen): void {
    const { draft, plan } = this;
    const { slug: entity, label } = draft.entity;
    const hasList = list !== undefined;
    const place = { entity, parent: list?.slug };
    for (const kind of ['create', 'edit'] as const) {
      const title = kind === 'edit' ? `Edit ${inSentence(label)}` : (this.on(kind)[0]?.label ?? '');
      const fields = formFields(draft, kind, plan.operations, !hasList);
      this.add(hasList ? kind : `${kind}-form`, {
        kind,
        title,
        ...place,
        ...this.offer(this.on(kind), hasList),
        fields,
      });
    }
    const history = this.offer(this.on('history'), hasList, []);
    const parent = history.roles.every((role) => detail?.roles.includes(role)) ? detail?.slug : list?.slug;
    const logs = plan.catalog
      .of(draft.module)
      .map((other) => other.entity)
      .filter(({ kind }) => kind === 'log');
    const log =
      logs.find((each) => keyOf(each.label).includes(keyOf(label))) ??
      (plan.catalog.mainOf(draft.module) === draft ? logs[0] : undefined);
    this.add('history', { kind: 'history', title: `${label} history`, entity, parent, ...history, log: log?.slug });
    for (const mapping of this.on('map')) {
      const other = plan.mappings.get(mapping)?.entity.slug;
      if (other)
        this.add(`${other}-mapping`, {
          kind: 'mapping',
          title: mapping.label,
          ...place,
          ...this.offer([mapping], hasList, []),
          other,
        });
    }
  }

  private addTabs(detail: Screen): void {
    const { draft, shown } = this;
    const { entity } = draft;
    for (const [index, tab] of draft.tabs.entries()) {
      if (tab === draft.tabs.find(({ name }) => OPENING_TAB.test(name))) continue;
      const other = tab.fields.length === 0 ? this.plan.catalog.find(tab.name, draft.module) : undefined;
      const via = other?.entity.fields.find(({ target }) => target === entity.slug)?.name;
      const hasOwnScreen =
        other && via
          ? this.plan.operations.on(other).length > 0
          : /^(?:history|audit)/i.test(tab.name) && this.on('history').length > 0;
      if (hasOwnScreen) continue;
      const asking = detail.roles.filter((role) => tab.roles?.includes(role));
      const part = {
        title: labelOf(tab.name),
        parent: detail.slug,
        roles: asking.length > 0 ? asking : detail.roles,
        operations: [],
        sources: [tab.source],
      };
      const named =
        tab.fields.length > 0 ? tab.fields : entity.fields.filter((field) => findField(draft, tab.name, 1, [field]));
      const fields =
        named.length === 0 && index === 0 ? shown : shown.filter((name) => named.some((field) => field.name === name));
      if (other && via)
        this.add(`${other.entity.slug}-list`, { kind: 'associated', ...part, via, ...listingOf(other, via) });
      else this.add(`tab-${slugOf(tab.name, 'part')}`, { kind: 'tab', ...part, entity: entity.slug, fields });
    }
  }

  private on(...kinds: Operation['kind'][]): Operation[] {
    return this.plan.operations.on(this.draft, ...kinds);
  }

  /** For the roles that have the list, or for those that do not. */
  private offer(operations: readonly Operation[], hasList: boolean, rules = this.rules): Offer {
    const fits = (role: string): boolean => this.listers.includes(role) === hasList;
    const offer = offering(
      operations.filter(({ roles }) => roles.some(fits)),
      rules,
    );
    return { ...offer, roles: offer.roles.filter(fits) };
  }

  /** A screen that no role has is not added. */
  private add(suffix: string, unnamed: WithoutSlug<Screen>): Screen | undefined {
    if (unnamed.roles.length === 0) return undefined;
    const screen = { slug: this.slugFor(suffix), ...unnamed };
    this.screens.push(screen);
    return screen;
  }

  private slugFor(suffix: string): string {
    const { plan, under } = this;
    const { slug } = this.draft.entity;
    const [first] = this.screens;
    if (first) return plan.slugs.claim(`${under ? `${under.base}-${slug}` : first.slug}-${suffix}`);
    return under ? plan.slugs.claim(`${under.base}-${slug}-list`) : plan.topSlug(slug);
  }
}

function settingsScreens(draft: Draft, plan: Plan, shown: string[], rules: readonly string[]): Screen[] {
  const { entity } = draft;
  const all = offering(plan.operations.on(draft), rules);
  const editors = rolesOf(plan.operations.on(draft, 'edit'));
  const readers = all.roles.filter((role) => !editors.includes(role));
  const common = { title: entity.label, entity: entity.slug };
  const screens: Screen[] = [];
  if (editors.length > 0)
    screens.push({
      kind: 'settings',
      slug: plan.topSlug(entity.slug),
      ...common,
      ...all,
      roles: editors,
      fields: formFields(draft, 'create', plan.operations, false),
    });
  if (readers.length > 0)
    screens.push({
      kind: 'detail',
      slug: plan.topSlug(`${entity.slug}-detail`),
      ...common,
      ...offering(plan.operations.on(draft, 'view'), rules),
      roles: readers,
      fields: shown,
    });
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
