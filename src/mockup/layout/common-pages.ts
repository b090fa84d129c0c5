import type { Module, Role } from '../../blueprint/blueprint.ts';
import type { Operation } from '../../blueprint/screen.ts';
import { plainField } from '../samples/history.ts';
import { personAt } from '../samples/people.ts';
import type { Page, SiteRole } from '../site.ts';
import type { Catalog } from './catalog.ts';
import { type Area, dashboardOf } from './dashboard.ts';
import { HOME } from './screen-tree.ts';

type Who = Omit<Role, 'sources'>;

const PAGE_OF: Partial<Record<Operation['kind'], string>> = {
  viewProfile: 'profile',
  editProfile: 'profile',
  changePassword: 'account',
  signOut: 'account',
};
const PROFILE_FIELDS = [
  plainField('name', 'Name', 'text'),
  plainField('email', 'Email', 'email'),
  { ...plainField('phone', 'Phone', 'phone'), required: false },
  { ...plainField('department', 'Department', 'text'), required: false },
];

export function userOf({ slug }: Who): SiteRole['user'] {
  const { first, last, name, email, phone } = personAt(`role.${slug}`, 0);
  return { name, initials: `${first[0]}${last[0]}`, email, phone, department: 'Operations' };
}

/** `strays` are the stories that no screen of their module shows, by the module that they are in. */
export function commonPagesOf(
  role: Who,
  areas: readonly Area[],
  strays: ReadonlyMap<Module, string[]>,
  catalog: Catalog,
): Page[] {
  const user = userOf(role);
  const placed = areas.flatMap(({ module }) => placesIn(module, role.slug, strays.get(module) ?? []));
  const frame = (slug: string, title: string, description: string): Omit<Page, 'kind'> => ({
    slug,
    title,
    description,
    breadcrumbs: slug === HOME.page ? [] : [HOME],
    section: slug,
    tabs: [],
    pageActions: [],
    requirements: catalog.intentsOf(placed.filter(({ page }) => page === slug).map(({ key }) => key)),
  });
  const { initials: _, ...values } = user;
  const application = catalog.blueprint.application.name;
  return [
    {
      kind: 'home',
      ...frame(HOME.page, HOME.label, `Where things stand in ${application}.`),
      ...dashboardOf(areas, catalog),
    },
    {
      kind: 'profile',
      ...frame('profile', 'Profile', 'How others see and reach you.'),
      fields: PROFILE_FIELDS,
      values,
    },
    { kind: 'account', ...frame('account', 'Account', 'Your password, preferences and sessions.') },
    { kind: 'notifications', ...frame('notifications', 'Notifications', 'What has happened lately.') },
  ];
}

/** The stories that neither a module page, a report nor a profile or account page stands for. */
export function straysOf(module: Module, pages: readonly Page[]): string[] {
  const shown = new Set([
    ...pages.flatMap(({ requirements }) => requirements.map(({ key }) => key)),
    ...module.reports.flatMap(({ sources }) => sources),
    ...module.operations
      .filter(({ kind, roles }) => PAGE_OF[kind] && roles.length > 0)
      .flatMap(({ sources }) => sources),
  ]);
  return module.requirements
    .filter(({ key, category }) => category === 'story' && !shown.has(key))
    .map(({ key }) => key);
}

function placesIn({ operations }: Module, role: string, strays: readonly string[]): { key: string; page: string }[] {
  const isFor = (key: string): boolean => {
    const roles = operations.filter(({ sources }) => sources.includes(key)).flatMap((operation) => operation.roles);
    return roles.length === 0 || roles.includes(role);
  };
  const personal = operations.flatMap(({ kind, roles, sources }) => {
    const page = PAGE_OF[kind];
    return page && roles.includes(role) ? sources.map((key) => ({ key, page })) : [];
  });
  return [...personal, ...strays.filter(isFor).map((key) => ({ key, page: HOME.page }))];
}
