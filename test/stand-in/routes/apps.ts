import type { App, DeliveryAttempt } from '../model/app.ts';
import type { Repository } from '../model/repository.ts';
import { found } from '../server/errors.ts';
import { type Call, created, ok, type Reply } from '../server/route.ts';

/** An endpoint that takes an app's JWT in place of a token. */
export interface AppRoute {
  method: string;
  template: string;
  handleForApp(call: Pick<Call, 'url' | 'param' | 'query'> & { app: App; repositories: Repository[] }): Reply;
}

const TOKEN_LIFETIME_MS = 3_600_000;

export const appRoutes: AppRoute[] = [
  {
    method: 'POST',
    template: '/app/installations/{installation_id}/access_tokens',
    handleForApp({ app, param, repositories }) {
      found(Number(param('installation_id')) === app.installationId);
      const token = `ghs_${crypto.randomUUID()}`;
      for (const { grants } of repositories) grants.set(token, { account: app.account, permissions: app.permissions });
      return created({ token, expires_at: new Date(Date.now() + TOKEN_LIFETIME_MS).toISOString() });
    },
  },
  {
    method: 'GET',
    template: '/app/hook/deliveries',
    handleForApp({ app, query, url }) {
      const size = Math.min(Number(query.per_page) || 30, 100);
      const before = query.cursor ? Number(query.cursor.replace('v1_', '')) : Number.POSITIVE_INFINITY;
      const older = app.deliveries.filter(({ id }) => id < before).toReversed();
      const page = older.slice(0, size);
      const next = new URL(url);
      next.searchParams.set('cursor', `v1_${page.at(-1)?.id}`);
      return { ...ok(page.map(attemptView)), headers: older.length > size ? { link: `<${next}>; rel="next"` } : {} };
    },
  },
  {
    method: 'POST',
    template: '/app/hook/deliveries/{delivery_id}/attempts',
    handleForApp({ app, param }) {
      app.redeliver(found(app.deliveries.find(({ id }) => id === Number(param('delivery_id')))));
      return { status: 202, body: {} };
    },
  },
];

function attemptView({ id, guid, event, deliveredAt, redelivery, status }: DeliveryAttempt) {
  const { name, payload } = event;
  return {
    id,
    guid,
    redelivery,
    delivered_at: deliveredAt,
    status_code: status,
    event: name,
    action: payload.action ?? null,
  };
}
