import { kebabCase } from 'change-case';
import { inSentence } from '../../blueprint/names.ts';
import type { Listing, Operation, Screen } from '../../blueprint/screen.ts';
import type { Ledger } from './ledger.ts';
import { camel, pascal } from './names.ts';
import type { Access, ListPage, Method, ModulePlan, Page, Property, Resource } from './plan.ts';
import { findProperties, isScalar, isShown } from './properties.ts';
import { logOf, referenceTo } from './resources.ts';

/** A screen, and the module whose stories ask for it. */
export interface AskedScreen<Kind extends Screen = Screen> {
  screen: Kind;
  by: ModulePlan;
}

const USUAL_PAGE_SIZE = 20;

/** Plans the methods and pages that list, show, create, change and delete one entity's records. */
export function planRecords(resource: Resource, asked: AskedScreen[], operations: Operation[], ledger: Ledger): void {
  planMethods(
    resource,
    asked.map(({ screen }) => screen),
    operations,
    ledger,
  );
  const { create, update, properties } = resource;
  for (const { screen, by } of asked) {
    let page: Pick<Page, 'route' | 'template' | 'access'> | undefined;
    if (screen.kind === 'create') page = create;
    if (screen.kind === 'edit' || screen.kind === 'settings')
      page = update && { ...update, access: formAccess(resource) };
    if (screen.kind === 'detail' || screen.kind === 'tab') page = addDetails(resource, screen, ledger);
    if (screen.kind === 'list' || screen.kind === 'associated') {
      const [via] = screen.kind === 'associated' ? findProperties(properties, [screen.via]) : [];
      const lists = by.module.operations.filter(
        ({ kind, name }) => kind === 'list' && screen.operations.includes(name),
      );
      page = addListing(resource, screen, screen, via, lists, ledger);
    }
    if (page) recordScreen({ screen, by }, resource, page, ledger);
  }
}

/** A history is the list of a log's records that refer to one record. */
export function planHistory(
  { screen, by }: AskedScreen<Screen & { kind: 'history' }>,
  resources: Map<string, Resource>,
  ledger: Ledger,
): void {
  const [subject, log] = [resources.get(screen.entity), resources.get(logOf(screen))];
  const reference = log?.entity && referenceTo(log.entity, screen.entity, false);
  const [via] = findProperties(log?.properties ?? [], [reference?.name ?? '']);
  if (!subject || !log || !via) return;
  if (log.home === subject.home) log.subject = { resource: subject, via };
  const columns = log.properties.filter((each) => each !== via && !each.isInherited).map(({ field }) => field.name);
  const listing: Listing = {
    entity: logOf(screen),
    layout: 'table',
    columns,
    filters: [],
    sort: [],
    pageSize: USUAL_PAGE_SIZE,
  };
  const operations = by.module.operations.filter(({ name }) => screen.operations.includes(name));
  recordScreen({ screen, by }, log, addListing(log, screen, listing, via, operations, ledger), ledger);
}

export function recordScreen(
  { screen, by }: AskedScreen,
  { home }: Resource,
  page: ModulePlan['screens'][number]['page'],
  ledger: Ledger,
): void {
  const { route, access } = page;
  by.screens.push({ screen, page, servedIn: home === by ? undefined : home });
  const stories = by.module.requirements.filter(
    ({ key, category }) => category === 'story' && screen.sources.includes(key),
  );
  ledger.serve(
    stories.map(({ key }) => key),
    `\`GET ${route}\``,
    home,
  );
  if (screen.parent || route.includes('{')) return;
  const entry = home.navigation.find((link) => link.route === route);
  if (entry) entry.access = joined(entry.access, access);
  else home.navigation.push({ label: screen.title, route, access });
}

export function joined(a: Access, b: Access): Access {
  return { roles: [...new Set([...a.roles, ...b.roles])], isPublic: a.isPublic || b.isPublic };
}

/** Who may open the edit form. That of a single record is also how it is read. */
export function formAccess({ entity, view, update }: Resource): Access {
  const editors = update?.access ?? { roles: [], isPublic: false };
  return entity?.kind === 'single' && view ? joined(view.access, editors) : editors;
}

function planMethods(resource: Resource, screens: Screen[], operations: Operation[], ledger: Ledger): void {
  const { stem, route, folder, properties, members, entity, home } = resource;
  const isSingle = entity?.kind === 'single';
  const screensOf = (...kinds: Screen['kind'][]): Screen[] => screens.filter(({ kind }) => kinds.includes(kind));
  const method = (kind: Operation['kind'], verb: string, shown: Screen[]): Method | undefined => {
    const asked = operations.filter((operation) => operation.kind === kind);
    const grounds = asked.length > 0 ? asked : shown;
    if (grounds.length === 0) return undefined;
    const name = members.claim(camel(asked[0]?.name ?? `${verb}${stem}`));
    const sources = grounds.flatMap((each) => each.sources);
    ledger.serve(sources, `\`${stem}Service.${name}\``, home);
    return { name, access: ledger.accessFor(grounds.flatMap(({ roles }) => roles)), sources, rules: [] };
  };
  const fieldsOf = (shown: Screen[], isFirst: boolean): Property[] => {
    const listed = shown.flatMap((screen) => ('entity' in screen && 'fields' in screen ? screen.fields : []));
    return properties.filter(
      ({ field, initial }) =>
        (field.entry === 'person' || (isFirst && field.entry === 'once')) &&
        (shown.length === 0 || listed.includes(field.name) || (isFirst && field.required && !initial)),
    );
  };
  const [creating, editing] = [screensOf('create'), screensOf('edit', 'settings')];
  const label = entity?.label ?? stem;
  resource.view = method('view', 'view', screensOf('detail', 'tab', 'settings'));
  const update = method('edit', 'update', editing);
  resource.update = update && {
    ...update,
    form: `${stem}UpdateForm`,
    properties: fieldsOf(editing, isSingle),
    template: `${folder}/showUpdate`,
    takesId: !isSingle,
    next: '/',
    ...(isSingle
      ? { label, route, load: 'single()' }
      : { label: `Edit ${inSentence(label)}`, route: `${route}/{id}/edit`, load: 'require(id)' }),
  };
  if (isSingle) return;
  const create = method('create', 'create', creating);
  resource.create = create && {
    ...create,
    form: `${stem}CreateForm`,
    properties: fieldsOf(creating, true),
    template: `${folder}/showCreate`,
    takesId: false,
    next: '/',
    label: `Add ${inSentence(label)}`,
    route: `${route}/new`,
    load: `new ${stem}Entity()`,
  };
  resource.remove = method('delete', 'delete', []);
}

function addDetails(resource: Resource, screen: Screen & { kind: 'detail' | 'tab' }, ledger: Ledger): Page {
  const { entity, members, folder, details, update } = resource;
  const isSingle = entity?.kind === 'single';
  const tab = screen.kind === 'tab' ? screen.slug.replace(/^.*?-tab-/, '') : undefined;
  const ending = tab ? `/tabs/${tab}` : isSingle && update ? '/details' : '';
  const route = `${resource.route}${isSingle ? '' : '/{id}'}${ending}`;
  const access = ledger.accessFor(screen.roles);
  const same = details.find((each) => each.route === route);
  if (same) return Object.assign(same, { access: joined(same.access, access) });
  const name = members.claim(camel(tab ? `show-${tab}-tab` : 'show-details'));
  const properties = findProperties(resource.properties, screen.fields).filter(isShown);
  const page = {
    name,
    title: tab ? screen.title : 'Details',
    route,
    template: `${folder}/${name}`,
    access,
    properties,
  };
  details.push(page);
  return page;
}

function addListing(
  resource: Resource,
  screen: Screen,
  listing: Listing,
  via: Property | undefined,
  asked: Operation[],
  ledger: Ledger,
): ListPage {
  const { stem, properties, members, home } = resource;
  const access = ledger.accessFor(screen.roles);
  const sources = [...screen.sources, ...asked.flatMap((each) => each.sources)];
  let page = resource.listings.find((each) => each.via === via);
  if (page) Object.assign(page, { access: joined(page.access, access), sources: [...page.sources, ...sources] });
  else {
    const plain = camel(asked[0]?.name ?? `list${stem}`);
    const name = members.claim(via && screen.kind !== 'history' ? `${plain}By${pascal(via.field.name)}` : plain);
    const part = via ? `/by-${kebabCase(via.field.name)}/{parentId}` : '';
    const comparable = properties.filter((each) => isScalar(each) && !each.isSecret && !each.isUpload);
    const sort = listing.sort.flatMap(({ field, direction }) =>
      findProperties(comparable, [field]).map((each) => ({
        name: each.name,
        isDescending: direction === 'descending',
      })),
    );
    page = {
      ...listing,
      name,
      access,
      sources,
      via,
      rules: [],
      title: screen.title,
      route: resource.route + (part || (resource.entity?.kind === 'single' ? '/list' : '')),
      fragmentRoute: `${resource.route}/fragments${part || '/list'}`,
      template: `${resource.folder}/${name}`,
      columns: findProperties(properties.filter(isShown), listing.columns),
      filters: findProperties(comparable, listing.filters).filter((each) => each !== via),
      sort: sort.length > 0 ? sort : [{ name: 'createdAt', isDescending: true }],
    };
    resource.listings.push(page);
  }
  ledger.serve(
    asked.flatMap((each) => each.sources),
    `\`${stem}Service.${page.name}\``,
    home,
  );
  return page;
}
