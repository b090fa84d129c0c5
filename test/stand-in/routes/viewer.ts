import { notAccessible } from '../server/errors.ts';
import { ok, type Route } from '../server/route.ts';

export const viewerRoutes: Route[] = [
  {
    method: 'GET',
    template: '/user',
    handle({ grant: { account } }) {
      if (account.type === 'Bot') throw notAccessible();
      return ok({ ...account, user_view_type: 'public' });
    },
  },
];
