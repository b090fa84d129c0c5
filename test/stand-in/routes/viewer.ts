import { accountView } from '../model/views.ts';
import { notAccessible } from '../server/errors.ts';
import { ok, type Route } from '../server/route.ts';

const BLANKS = 'name company blog location email hireable bio';
const COUNTS = 'public_repos public_gists followers following';

// The response has two alternative schemas, so its boilerplate cannot be filled in from the description.
const PUBLIC_PROFILE = {
  ...Object.fromEntries(BLANKS.split(' ').map((name) => [name, null])),
  ...Object.fromEntries(COUNTS.split(' ').map((name) => [name, 0])),
  created_at: '2020-01-01T00:00:00Z',
  updated_at: '2020-01-01T00:00:00Z',
};

export const viewerRoutes: Route[] = [
  {
    method: 'GET',
    template: '/user',
    handle({ grant: { account } }) {
      if (account.type === 'Bot') throw notAccessible();
      return ok({ ...accountView(account), ...PUBLIC_PROFILE });
    },
  },
];
