import { allows, type Grant, type Scope } from '../model/permissions.ts';
import type { Repository } from '../model/repository.ts';
import type { Fields } from '../openapi/rest.ts';
import { notAccessible } from './errors.ts';

/** An authenticated request that has passed validation. */
export interface Call<Body = unknown> {
  method: string;
  url: URL;
  repo: Repository;
  grant: Grant;
  param(name: string): string;
  query: Fields;
  body: Body;
  /** Whether the client asked for the raw media type. */
  raw: boolean;
  treeLimit: number;
}

export interface Reply {
  status: number;
  /** A Buffer is sent as it is, anything else as JSON. */
  body?: unknown;
  headers?: Fields;
}

export interface Route {
  method: string;
  template: string;
  /** Synchronous, so that no other request can come between a check and the write that it guards. */
  handle(call: Call): Reply;
}

/** An endpoint under a repository. `scope` is null where any token will do, or where the handler decides. */
export function route<Body = undefined>(
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE',
  path: string,
  scope: Scope | null,
  handler: (call: Call<Body>) => Reply,
): Route {
  return {
    method,
    template: `/repos/{owner}/{repo}${path}`,
    handle(call) {
      if (scope) authorize(call, scope);
      return handler(call as Call<Body>);
    },
  };
}

export function authorize({ grant, method }: Call, scope: Scope): void {
  if (!allows(grant, scope, method === 'GET' ? 'read' : 'write')) throw notAccessible();
}

export const ok = (body: unknown): Reply => ({ status: 200, body });
export const created = (body: unknown): Reply => ({ status: 201, body });
export const NO_CONTENT: Reply = { status: 204 };
