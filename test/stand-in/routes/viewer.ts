import { notAccessible } from '../server/errors.ts';
import { ok, type Route } from '../server/route.ts';

const SOMEWHERE = 'https://example.com/';
const LINKS =
  'avatar_url url html_url followers_url following_url gists_url starred_url subscriptions_url organizations_url repos_url events_url received_events_url';
const BLANKS = 'gravatar_id name company blog location email hireable bio';
const COUNTS = 'public_repos public_gists followers following';

// The response has two alternative schemas, so its boilerplate cannot be filled in from the description.
const PUBLIC_PROFILE = {
  ...Object.fromEntries(LINKS.split(' ').map((name) => [name, SOMEWHERE])),
  ...Object.fromEntries(BLANKS.split(' ').map((name) => [name, null])),
  ...Object.fromEntries(COUNTS.split(' ').map((name) => [name, 0])),
  node_id: 'U_1',
  site_admin: false,
  created_at: '2020-01-01T00:00:00Z',
  updated_at: '2020-01-01T00:00:00Z',
};

export const viewerRoutes: Route[] = [
  {
    method: 'GET',
    template: '/user',
    handle({ grant: { account } }) {
      if (account.type === 'Bot') throw notAccessible();
      return ok({ ...account, ...PUBLIC_PROFILE });
    },
  },
];
