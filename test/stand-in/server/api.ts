import type { IncomingHttpHeaders } from 'node:http';
import type { App } from '../model/app.ts';
import type { Repository } from '../model/repository.ts';
import { type Fields, withContracts } from '../openapi/rest.ts';
import { ROUTES } from '../routes/index.ts';
import { ApiError, found, Violation } from './errors.ts';
import type { Reply } from './route.ts';

export const API_PREFIX = '/api/v3';

export interface ApiRequest {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: unknown;
}

const endpoints = withContracts(ROUTES);

export function findEndpoint({ method, url }: ApiRequest) {
  if (!url.pathname.startsWith(`${API_PREFIX}/`)) return undefined;
  for (const endpoint of endpoints) {
    const params = endpoint.method === method && endpoint.contract.match(url.pathname.slice(API_PREFIX.length));
    if (params) return { ...endpoint, params };
  }
  return undefined;
}

/** Validates, authenticates and handles a request, then validates the answer. Refusals are thrown. */
export function answer(request: ApiRequest, repositories: Repository[], apps: App[], treeLimit: number): Reply {
  const { method, url, headers, body } = request;
  const endpoint = findEndpoint(request);
  if (!endpoint) throw new Violation(404, 'Unknown route');

  const { contract, params } = endpoint;
  const query: Fields = Object.fromEntries(url.searchParams);
  const problem = contract.requestProblem(params, query, body);
  if (problem) throw new Violation(422, `Invalid request: ${problem}`);

  const [, token = ''] = /^(?:token|bearer) (.+)$/i.exec(headers.authorization ?? '') ?? [];
  const raw = /^application\/vnd\.github(\.v3)?\.raw/.test(headers.accept ?? '');
  const param = (name: string) => params[name] ?? '';
  const call = { method, url, param, query, body, raw, treeLimit };
  const reply =
    'handleForApp' in endpoint
      ? endpoint.handleForApp({ ...call, app: authenticateApp(token, apps), repositories })
      : endpoint.handle({ ...call, ...authenticate(token, repositories, params) });
  return Buffer.isBuffer(reply.body) ? reply : { ...reply, body: contract.response(reply.status, reply.body) };
}

function authenticate(token: string, repositories: Repository[], { owner, repo: name }: Fields) {
  const reachable = repositories.filter(({ grants }) => grants.has(token));
  if (reachable.length === 0) throw new ApiError(401, 'Bad credentials');
  const repo = found(
    reachable.find(({ fullName }) => !name || fullName.toLowerCase() === `${owner}/${name}`.toLowerCase()),
  );
  return { repo, grant: found(repo.grants.get(token)) };
}

function authenticateApp(jwt: string, apps: App[]): App {
  const app = apps.find((candidate) => candidate.signed(jwt));
  if (!app) throw new ApiError(401, 'A JSON web token could not be decoded');
  return app;
}
