import type { Role } from '../model/permissions.ts';
import { repositoryView } from '../model/views.ts';
import { found } from '../server/errors.ts';
import { ok, route } from '../server/route.ts';

const BASE_PERMISSION: Partial<Record<Role, Role>> = { maintain: 'write', triage: 'read' };

export const repositoryRoutes = [
  route('GET', '', null, ({ repo }) => ok(repositoryView(repo))),

  route('GET', '/collaborators/{username}/permission', null, ({ repo, param }) => {
    const user = found(repo.site.findAccount(param('username')), `${param('username')} is not a user`);
    const role = repo.roleOf(user);
    const roleName = role === 'none' ? '' : role;
    return ok({
      permission: BASE_PERMISSION[role] ?? role,
      role_name: roleName,
      user: { ...user, role_name: roleName },
    });
  }),
];
