import type { Account } from './site.ts';

export type Role = 'admin' | 'maintain' | 'write' | 'triage' | 'read' | 'none';
export type Scope = 'contents' | 'pull-requests' | 'issues' | 'statuses' | 'actions' | 'checks';
export type Access = 'read' | 'write';

/** As in a workflow's `permissions`, a scope that is left out has no access. */
export type Permissions = Partial<Record<Scope, Access | 'none'>>;

export interface Grant {
  account: Account;
  permissions: Permissions;
}

export const ACTIONS_BOT = 'github-actions[bot]';

export const DEFAULT_PERMISSIONS: Permissions = { contents: 'write', 'pull-requests': 'write', statuses: 'write' };

/** What a run for a fork or for Dependabot gets. */
export const READ_ONLY: Permissions = { contents: 'read', 'pull-requests': 'read', issues: 'read', statuses: 'read' };

export function allows({ permissions }: Grant, scope: Scope, access: Access): boolean {
  return permissions[scope] === 'write' || permissions[scope] === access;
}
