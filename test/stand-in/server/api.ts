import type { IncomingHttpHeaders } from 'node:http';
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
export function answer(request: ApiRequest, repositories: Repository[], treeLimit: number): Reply {
  const { method, url, headers, body } = request;
  const endpoint = findEndpoint(request);
  if (!endpoint) throw new Violation(404, 'Unknown route');

  const { contract, params } = endpoint;
  const query: Fields = Object.fromEntries(url.searchParams);
  const problem = contract.requestProblem(params, query, body);
  if (problem) throw new Violation(422, `Invalid request: ${problem}`);

  const { repo, grant } = authenticate(headers.authorization, repositories);
  if (params.repo) found(repo.fullName.toLowerCase() === `${params.owner}/${params.repo}`.toLowerCase());

  const raw = /^application\/vnd\.github(\.v3)?\.raw/.test(headers.accept ?? '');
  const param = (name: string) => params[name] ?? '';
  const reply = endpoint.handle({ method, url, repo, grant, param, query, body, raw, treeLimit });
  return Buffer.isBuffer(reply.body) ? reply : { ...reply, body: contract.response(reply.status, reply.body) };
}

function authenticate(authorization: string | undefined, repositories: Repository[]) {
  const [, token = ''] = /^(?:token|bearer) (.+)$/i.exec(authorization ?? '') ?? [];
  for (const repo of repositories) {
    const grant = repo.grants.get(token);
    if (grant) return { repo, grant };
  }
  throw new ApiError(401, 'Bad credentials');
}
