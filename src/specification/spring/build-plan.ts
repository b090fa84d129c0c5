import type { Blueprint } from '../../blueprint/blueprint.ts';
import type { Operation, Screen } from '../../blueprint/screen.ts';
import { groupBy } from '../../text/collections.ts';
import { type AccountPlan, findAccounts, leaveAtSignInPage, serveByAccountPages, signInWishesOf } from './accounts.ts';
import { addAction, addExport } from './actions.ts';
import { type Background, planBackground } from './background.ts';
import type { Selection } from './components.ts';
import { Ledger } from './ledger.ts';
import { camel } from './names.ts';
import { joined, planHistory, planRecords, recordScreen } from './pages.ts';
import type { Access, ModulePlan, Resource } from './plan.ts';
import { planReport, type ReportPlan } from './reports.ts';
import { layOutModules } from './resources.ts';
import { placeRules } from './rules.ts';
import type { Types } from './source-files.ts';
import { type SystemValue, systemValuesOf } from './system-values.ts';

export interface SpringPlan {
  modules: ModulePlan[];
  /** By their entity's slug. */
  resources: Map<string, Resource>;
  accounts?: AccountPlan;
  reports: ReportPlan[];
  backgrounds: Map<ModulePlan, Background>;
  systemValues: Map<Resource, SystemValue[]>;
  ledger: Ledger;
}

const PLAIN: Operation['kind'][] = ['list', 'view', 'create', 'edit', 'delete', 'history'];

export function buildPlan(blueprint: Blueprint, selection: Selection, shared: Types): SpringPlan {
  const ledger = new Ledger(blueprint);
  const modules = layOutModules(blueprint, shared);
  const stored = modules.flatMap((home) => home.resources.filter(({ entity }) => entity));
  const resources = new Map(stored.map((resource) => [resource.entity?.slug ?? '', resource]));
  const screens = modules.flatMap((by) => by.module.screens.map((screen) => ({ screen, by })));
  const screensOf = groupBy(screens, ({ screen }) => ('entity' in screen ? screen.entity : undefined));
  const operationsOf = groupBy(
    blueprint.modules.flatMap(({ operations }) => operations),
    ({ entity }) => entity,
  );
  for (const [slug, resource] of resources)
    planRecords(resource, screensOf.get(slug) ?? [], operationsOf.get(slug) ?? [], ledger);
  for (const { screen, by } of screens) if (screen.kind === 'history') planHistory({ screen, by }, resources, ledger);

  const accounts = selection.formLogin ? findAccounts(stored, blueprint.roles, ledger) : undefined;
  const reports = modules.flatMap((by) =>
    selection.reporting
      ? by.module.reports.map((report) => planReport(report, by, resources.get(report.entity ?? ''), ledger))
      : [],
  );
  const plan: SpringPlan = {
    modules,
    resources,
    accounts,
    reports,
    backgrounds: new Map(),
    systemValues: new Map(),
    ledger,
  };
  for (const by of modules) planOperations(by, plan, selection);
  for (const resource of stored) {
    linkUp(resource, resources);
    plan.systemValues.set(resource, systemValuesOf(resource, ledger));
  }
  for (const home of modules) {
    plan.backgrounds.set(home, planBackground(home, selection, ledger));
    placeRules(home, stored, ledger);
  }
  return plan;
}

function planOperations(
  by: ModulePlan,
  { resources, accounts, reports, ledger }: SpringPlan,
  selection: Selection,
): void {
  const loose = by.resources.at(-1);
  if (!loose) return;
  const reported = new Set(reports.flatMap(({ report }) => report.sources));
  const wishes = signInWishesOf(by.module);
  for (const wish of wishes) leaveAtSignInPage(wish, by, selection, ledger);
  for (const operation of by.module.operations.filter((each) => !wishes.includes(each))) {
    const { kind, name, sources } = operation;
    const owner = kind === 'editProfile' ? accounts?.resource : resources.get(operation.entity ?? '');
    if (serveByAccountPages(operation, by, selection, accounts !== undefined, ledger)) continue;
    if ((kind === 'export' && sources.some((key) => reported.has(key))) || (owner && PLAIN.includes(kind))) continue;
    if (owner && kind === 'export') {
      addExport(owner, operation, ledger);
      continue;
    }
    const screen = by.module.screens.find((each) => each.kind === 'mapping' && each.operations.includes(name));
    const action = addAction(owner ?? loose, operation, screen?.kind === 'mapping' ? screen.other : undefined, ledger);
    if (screen) recordScreen({ screen, by }, owner ?? loose, action, ledger);
    if (kind === 'editProfile' && action.properties.length > 0) owner?.home.navigation.push(action);
  }
  planPanels(
    by.module.screens.filter(({ kind }) => kind === 'panel'),
    loose,
    ledger,
  );
  for (const screen of by.module.screens) {
    if (!selection.formLogin || (screen.kind !== 'signIn' && screen.kind !== 'resetPassword')) continue;
    const route = screen.kind === 'signIn' ? '/login' : '/password-reset';
    by.screens.push({ screen, page: { route, access: { roles: [], isPublic: true } } });
  }
}

/** Operations on no entity are buttons on a page of their own. */
function planPanels(screens: Screen[], resource: Resource, ledger: Ledger): void {
  const { home, members, folder, actions } = resource;
  const add = (title: string, route: string, access: Access, mockup?: string): Resource['panels'][number] => {
    const name = members.claim(camel(`show-${mockup ?? 'actions'}`));
    const panel = { name, title, route, access, mockup, template: `${folder}/${name}` };
    resource.panels.push(panel);
    return panel;
  };
  const drawnOnly = screens.filter(({ operations, sources }) => operations.length + sources.length === 0);
  if (actions.length > 0) {
    const asked = screens.filter((screen) => !drawnOnly.includes(screen));
    const title = asked[0]?.title ?? `${home.module.name}${resource.route === home.route ? '' : ' actions'}`;
    const panel = add(title, resource.route, actions.map(({ access }) => access).reduce(joined));
    home.navigation.push({ label: title, route: panel.route, access: panel.access });
    for (const screen of asked) recordScreen({ screen, by: home }, resource, panel, ledger);
    for (const action of actions) action.next = panel.route;
  }
  for (const screen of drawnOnly) {
    const panel = add(
      screen.title,
      `${home.route}/screens/${screen.slug}`,
      ledger.accessFor(screen.roles),
      screen.slug,
    );
    recordScreen({ screen, by: home }, resource, panel, ledger);
    ledger.leave(home, `${panel.template}.jte`, 'drawnOnly', [], screen);
  }
}

/** Links a record to the lists that belong to it, and sends each form on to a page that its roles may open. */
function linkUp(resource: Resource, resources: Map<string, Resource>): void {
  const { listings, details, create, update, actions, entity } = resource;
  for (const { via, title, route, access } of listings)
    resources
      .get(via?.field.target ?? '')
      ?.related.push({ label: title, route: route.replace('{parentId}', '{id}'), access });
  const list = listings.filter(({ via }) => !via);
  const settings = entity?.kind === 'single' && update ? [update] : [];
  for (const write of [create, update, ...actions]) {
    if (!write) continue;
    const covers = ({ access }: { access: Access }): boolean =>
      access.isPublic || (!write.access.isPublic && write.access.roles.every((role) => access.roles.includes(role)));
    const isOwn = 'kind' in write && write.kind === 'editProfile';
    write.next = isOwn
      ? '/profile'
      : ([...settings, ...(write.takesId || write === create ? details : []), ...list].find(covers)?.route ?? '/');
  }
}
