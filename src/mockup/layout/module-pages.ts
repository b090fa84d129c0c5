import type { Module } from '../../blueprint/blueprint.ts';
import type { Entity } from '../../blueprint/entity.ts';
import type { Intent } from '../../blueprint/requirement.ts';
import type { Operation, Screen } from '../../blueprint/screen.ts';
import { chance } from '../samples/random.ts';
import type { AccessPage, FormPage, Link, ListPage, MappingPage, Page, RecordActions } from '../site.ts';
import { actionOf, switchOf } from './actions.ts';
import type { Catalog } from './catalog.ts';
import { creationWords } from './form-words.ts';
import { withPartsJoined } from './full-name.ts';
import { entityOf, HOME, ScreenTree } from './screen-tree.ts';

type ScreenOf<Kind> = Screen & { kind: Kind };
type Body<Full> = Full extends Page ? Omit<Full, keyof Frame> : never;
type Frame = Omit<Extract<Page, { kind: 'account' | 'notifications' | 'panel' }>, 'kind'>;

const PAGE_SIZE = 10;
const MOST_MAPPED = 12;
const ORDER_FIELD = /order|position|sequence|rank/i;
const SHOWS_RECORDS = /^(?:list|associated|detail|tab)$/;

/** One module's screens as one role sees them. */
export class ModulePages {
  private readonly tree: ScreenTree;
  private readonly operations: Operation[];

  constructor(
    private readonly catalog: Catalog,
    private readonly module: Module,
    screens: readonly Screen[],
    private readonly role: string,
    /** Whether the mockup will have a screen of another module. */
    private readonly willExist: (module: Module, page: string) => boolean,
  ) {
    this.tree = new ScreenTree(screens.filter(({ roles }) => roles.includes(role)));
    this.operations = module.operations.filter(({ roles }) => roles.includes(role));
  }

  pages(): Page[] {
    return this.tree.screens.map((screen) => ({ ...this.frameOf(screen), ...this.bodyOf(screen) }));
  }

  private frameOf(screen: Screen): Frame {
    const ancestors = this.tree.ancestorsOf(screen);
    const top = ancestors[0] ?? screen;
    const lists = this.listsBeside(top);
    const tabs = this.tree.tabsOf(screen);
    const showsRecords = SHOWS_RECORDS.test(screen.kind);
    const isPageAction = ({ kind, entity }: Operation): boolean =>
      /^(?:import|export|custom)$/.test(kind) ||
      screen.kind === 'panel' ||
      (/^(?:act|toggle)$/.test(kind) && !(showsRecords && entity === entityOf(screen)));
    return {
      slug: screen.slug,
      module: this.module.slug,
      title: screen.title,
      description: screen === this.tree.screens[0] ? this.module.description : undefined,
      breadcrumbs: [HOME, ...ancestors.map(({ title, slug }) => ({ label: title, page: slug }))],
      section: lists[0]?.page ?? top.slug,
      tabs: screen === top && lists.length > 1 ? [...lists, ...tabs.slice(1)] : tabs,
      pageActions: this.offeredOn(screen)
        .filter(isPageAction)
        .map((operation) => actionOf(operation, this.catalog)),
      requirements: this.requirementsOf(screen),
    };
  }

  /** Where several modules list one entity, the navigation leads to its owner's list, and the others are tabs of that. */
  private listsBeside(screen: Screen): Link[] {
    if (screen.kind !== 'list') return [];
    const owner = this.catalog.ownerOf(screen.entity);
    const modules = this.catalog.blueprint.modules.toSorted((a, b) => Number(b === owner) - Number(a === owner));
    const lists = modules.flatMap((module) =>
      module.screens
        .filter((other) => other.kind === 'list' && other.entity === screen.entity && other.roles.includes(this.role))
        .filter(({ slug }) => this.willExist(module, slug))
        .map(({ slug }) => ({ module, slug })),
    );
    const labelOf = ({ name, entities }: Module): string => (entities.length > 0 ? `${screen.title} (${name})` : name);
    return lists.map(({ module, slug }, index) => ({
      label: index === 0 ? screen.title : labelOf(module),
      page: slug,
    }));
  }

  private bodyOf(screen: Screen): Body<Page> {
    switch (screen.kind) {
      case 'list':
      case 'associated':
        return this.listOf(screen);
      case 'history':
        return this.historyOf(screen);
      case 'detail':
      case 'tab': {
        const entity = this.catalog.entity(screen.entity);
        const { detailPage: _, ...record } = this.recordActionsOf(entity);
        const backPage = this.tree.ancestorsOf(screen).findLast(({ kind }) => kind === 'list')?.slug;
        const dataset = this.catalog.datasetOf(this.module, entity);
        return {
          kind: 'detail',
          dataset,
          fields: this.catalog.fieldsOf(entity, withPartsJoined(entity, screen.fields)),
          record,
          backPage,
        };
      }
      case 'create':
      case 'edit':
      case 'settings':
        return this.formOf(screen);
      case 'mapping':
        return this.mappingOf(screen);
      case 'signIn':
      case 'resetPassword':
        return this.accessOf(screen);
      case 'panel':
        return { kind: 'panel' };
    }
  }

  private listOf(screen: ScreenOf<'list' | 'associated'>): Body<ListPage> {
    const { catalog, module } = this;
    const entity = catalog.entity(screen.entity);
    const create = this.tree.find('create', entity.slug);
    const parent = this.tree.parentOf(screen);
    const owner = parent && entityOf(parent);
    const via = screen.kind === 'associated' ? screen.via : undefined;
    const reorder = this.operations.find(
      (operation) => operation.kind === 'reorder' && operation.entity === entity.slug,
    );
    const position = entity.fields.find(({ name, type }) => type === 'integer' && ORDER_FIELD.test(name));
    return {
      kind: 'list',
      layout: screen.layout,
      gridColumns: screen.gridColumns,
      sort: screen.sort,
      pageSize: screen.pageSize,
      dataset: catalog.datasetOf(module, entity),
      columns: catalog.fieldsOf(entity, withPartsJoined(entity, screen.columns)),
      filters: catalog.fieldsOf(entity, withPartsJoined(entity, screen.filters)),
      create: create && { label: create.title, page: create.slug },
      record: this.recordActionsOf(entity),
      reorderBy: reorder && (reorder.sets?.field ?? position?.name),
      within: via && owner ? { dataset: catalog.datasetOf(module, catalog.entity(owner)), field: via } : undefined,
    };
  }

  private historyOf(screen: ScreenOf<'history'>): Body<ListPage> {
    const { catalog, module } = this;
    const entity = catalog.entity(screen.entity);
    const history = catalog.historyOf(entity, screen.log);
    const { subject, via, when } = history;
    const isOfOneRecord = this.tree.parentOf(screen)?.kind === 'detail';
    const fields = subject.fields.filter(
      (field) => field !== when && (field !== via || !(isOfOneRecord || entity.kind === 'single')),
    );
    const columns = [...(when ? [when] : []), ...fields].map((field) => catalog.pageField(field));
    return {
      kind: 'list',
      layout: 'table',
      sort: when ? [{ field: when.name, direction: 'descending' }] : [],
      pageSize: PAGE_SIZE,
      dataset: catalog.historyDatasetOf(module, entity, history),
      columns,
      filters: columns.filter(({ type }) => type === 'enum' || type === 'reference'),
      record: { canDelete: false, actions: [] },
      within: isOfOneRecord ? { dataset: catalog.datasetOf(module, entity), field: via.name } : undefined,
    };
  }

  private formOf(screen: ScreenOf<'create' | 'edit' | 'settings'>): Body<FormPage> {
    const entity = this.catalog.entity(screen.entity);
    const isVisitor = this.catalog.blueprint.roles.some(({ slug, isPublic }) => slug === this.role && isPublic);
    const isNew = screen.kind === 'create';
    const fields = this.catalog
      .fieldsOf(entity, screen.fields)
      .map((field) =>
        field.entry === 'once' && !isNew ? { ...field, readOnly: true, hint: 'This cannot be changed.' } : field,
      );
    return {
      kind: 'form',
      mode: screen.kind,
      dataset: this.catalog.datasetOf(this.module, entity),
      fields,
      ...(isNew
        ? creationWords(entity, screen.title, isVisitor)
        : { submitLabel: 'Save changes', done: `${entity.label} saved.` }),
      backPage: screen.kind === 'settings' ? undefined : this.tree.parentOf(screen)?.slug,
    };
  }

  private mappingOf(screen: ScreenOf<'mapping'>): Body<MappingPage> {
    const [left, right] = [this.catalog.entity(screen.entity), this.catalog.entity(screen.other)];
    const titlesOf = (entity: Entity): string[] =>
      [...new Set(this.catalog.samples.titlesOf(entity))].slice(0, MOST_MAPPED);
    const counterparts = titlesOf(right);
    const items = titlesOf(left).map((title, row) => ({
      title,
      mapped: counterparts.filter((other, column) => column === row || chance(title, other) < 0.2),
    }));
    return {
      kind: 'mapping',
      left: { label: left.pluralLabel, items },
      right: { label: right.pluralLabel, items: counterparts },
    };
  }

  private accessOf(screen: ScreenOf<'signIn' | 'resetPassword'>): Body<AccessPage> {
    const isSignIn = screen.kind === 'signIn';
    const other = this.tree.find(isSignIn ? 'resetPassword' : 'signIn');
    return {
      kind: 'access',
      fields: screen.fields.map((field) => this.catalog.pageField(field, screen.fields)),
      submitLabel: isSignIn ? 'Sign in' : 'Reset password',
      nextPage: isSignIn ? HOME.page : undefined,
      done: isSignIn ? 'You are signed in.' : 'Check your inbox for the next step.',
      links: other ? [{ label: isSignIn ? 'Forgot your password?' : 'Back to sign in', page: other.slug }] : [],
    };
  }

  private recordActionsOf(entity: Entity): RecordActions {
    const operations = this.operations.filter((operation) => operation.entity === entity.slug);
    const toggle = operations.map((operation) => switchOf(operation, entity)).find(Boolean);
    const buttons = operations.filter(
      ({ kind, sets }) => kind === 'act' || (kind === 'toggle' && (!toggle || sets?.field !== toggle.field)),
    );
    return {
      detailPage: this.tree.find('detail', entity.slug)?.slug ?? this.foreignDetailOf(entity),
      editPage: (this.tree.find('edit', entity.slug) ?? this.tree.find('settings', entity.slug))?.slug,
      canDelete: operations.some(({ kind }) => kind === 'delete'),
      toggle,
      actions: buttons.map((operation) => actionOf(operation, this.catalog)),
    };
  }

  private foreignDetailOf(entity: Entity): string | undefined {
    const owner = this.catalog.ownerOf(entity.slug);
    const detail = owner?.screens.find(
      (screen) => screen.kind === 'detail' && screen.entity === entity.slug && screen.roles.includes(this.role),
    );
    return owner && detail && this.willExist(owner, detail.slug) ? detail.slug : undefined;
  }

  private offeredOn(screen: Screen): Operation[] {
    return this.operations.filter(({ name }) => screen.operations.includes(name));
  }

  /** Without the stories of other roles. */
  private requirementsOf(screen: Screen): Intent[] {
    const own = new Set(this.operations.flatMap(({ sources }) => sources));
    const asked = new Set(this.module.operations.flatMap(({ sources }) => sources));
    const keys = [...screen.sources, ...this.offeredOn(screen).flatMap(({ sources }) => sources)];
    return this.catalog
      .intentsOf(keys)
      .filter(({ key, category }) => category !== 'story' || own.has(key) || !asked.has(key));
  }
}
