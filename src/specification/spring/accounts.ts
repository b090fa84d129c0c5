import type { Module, Role } from '../../blueprint/blueprint.ts';
import type { Operation } from '../../blueprint/screen.ts';
import type { Selection } from './components.ts';
import { authoritiesOf, type Ledger, note } from './ledger.ts';
import type { ModulePlan, Property, Resource } from './plan.ts';
import { isScalar, isShown } from './properties.ts';

/** The entity whose records sign in, with form login. */
export interface AccountPlan {
  resource: Resource;
  login: Property;
  password: Property;
  role?: Property;
  /** The authority of every account, where there is only one. */
  onlyRole?: string;
  /** A Java condition on `entity`. */
  enabled: string;
  shown: Property[];
}

const PEOPLE = /user|account|member|staff|employee|admin|customer/;
const SHARED_PAGES: Partial<Record<Operation['kind'], string>> = {
  signIn: 'GET /login',
  signOut: 'POST /logout',
  resetPassword: 'GET /password-reset',
  changePassword: 'GET /account',
  viewProfile: 'GET /profile',
};

export function findAccounts(resources: Resource[], roles: Role[], ledger: Ledger): AccountPlan | undefined {
  const candidates = resources.flatMap((resource) => {
    const own = resource.properties.filter(({ isInherited }) => !isInherited);
    const password = own.find(({ isSecret }) => isSecret);
    const texts = own.filter((each) => each.type === 'String');
    const login =
      texts.find(({ name }) => /^(?:username|login)$/i.test(name)) ?? texts.find(({ field }) => field.type === 'email');
    const isPeople = resource.entity?.kind === 'collection' && PEOPLE.test(resource.entity.slug);
    return password && login && isPeople ? [{ resource, own, login, password }] : [];
  });
  const found = candidates.find(({ resource }) => resource.entity?.slug === 'user') ?? candidates[0];
  if (!found) return undefined;
  const { resource, own, login, password } = found;
  const role = own.find(({ name, valueType }) => /^(?:user)?roles?$/i.test(name) && valueType?.options);
  const signedIn = authoritiesOf(roles);
  const onlyRole = signedIn.length <= 1 ? (signedIn[0] ?? 'USER') : undefined;
  const where = `${resource.stem}Accounts`;
  const enabled = enabledOf(own.filter(isScalar));
  const missing = role
    ? signedIn.filter((name) => !role.valueType?.options?.some((each) => each.constant === name))
    : [];
  if (missing.length > 0 || (!role && !onlyRole))
    ledger.leave(resource.home, `${where}.rolesOf`, 'roles', [], { missing });
  ledger.assume(resource.home, 'accounts', { where, login: login.name, enabled, role: role?.name });
  const shown = own.filter(
    (each) => isShown(each) && each.field.entry !== 'system' && !each.isUpload && each.field.type !== 'reference',
  );
  return { resource, login, password, role, onlyRole, enabled, shown };
}

/** Records the shared page that serves an operation, if one does. */
export function serveByAccountPages(
  { kind, sources }: Operation,
  by: ModulePlan,
  selection: Selection,
  hasAccounts: boolean,
  ledger: Ledger,
): boolean {
  const route = SHARED_PAGES[kind];
  if (!route && (kind !== 'editProfile' || selection.formLogin)) return false;
  if (!selection.auth) ledger.serve(sources, note('noSignIn'));
  else if (selection.keycloak && kind !== 'signOut' && kind !== 'viewProfile') ledger.serve(sources, note('keycloak'));
  else ledger.serve(sources, note('sharedPage', { route }));
  if (!selection.formLogin) return true;
  if (kind === 'resetPassword') ledger.leave(by, 'SignInController.requestReset', kind, sources);
  if (kind === 'signIn' && !hasAccounts) ledger.leave(by, 'Accounts', 'noAccounts', sources);
  return true;
}

/** What stories ask of the sign-in page that no pattern covers. */
export function signInWishesOf({ screens, operations }: Module): Operation[] {
  const offered = screens.find(({ kind }) => kind === 'signIn')?.operations ?? [];
  return operations.filter(({ kind, name }) => kind === 'custom' && offered.includes(name));
}

export function leaveAtSignInPage({ sources }: Operation, by: ModulePlan, selection: Selection, ledger: Ledger): void {
  if (selection.formLogin) ledger.leave(by, 'SignInController.login', 'loginPage', sources);
  else if (selection.keycloak) ledger.leave(by, 'keycloak/realm.json', 'loginTheme', sources);
  else ledger.serve(sources, note('noSignIn'));
}

function enabledOf(properties: Property[]): string {
  const flag = properties.find(({ name, type }) => type === 'Boolean' && /^(?:is)?(?:active|enabled)$/i.test(name));
  if (flag) return `Boolean.TRUE.equals(entity.get${flag.accessor}())`;
  const status = properties.find(({ valueType }) => valueType?.options?.some((each) => each.constant === 'ACTIVE'));
  return status ? `entity.get${status.accessor}() == ${status.element}.ACTIVE` : 'true';
}
