import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GIT_ENVIRONMENT } from '../git/bare-repository.ts';
import { allows, type Scope } from '../model/permissions.ts';
import type { WorkflowRun } from '../model/workflow-run.ts';

interface StepContext {
  run: WorkflowRun;
  workspace: string;
  token: string;
  inputs: Record<string, string | undefined>;
}

/** GitHub's own actions, played with git and files. Each returns whether it succeeded. */
export const STANDARD_ACTIONS: Record<string, (step: StepContext) => boolean> = {
  'actions/checkout'({ run, workspace, token, inputs }) {
    const git = (...args: string[]) => spawnSync('git', args, { cwd: workspace, env: GIT_ENVIRONMENT }).status === 0;
    const depth = inputs['fetch-depth'] === '0' ? [] : [`--depth=${inputs['fetch-depth'] ?? 1}`];
    const branch = inputs.ref || run.dispatch.branch;
    const credential = `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;
    return (
      canRead(run, token, 'contents') &&
      git('clone', '--template=', ...depth, `--branch=${branch}`, pathToFileURL(run.repo.bare.directory).href, '.') &&
      (inputs['persist-credentials'] === 'false' || git('config', 'http.extraheader', credential))
    );
  },

  'actions/upload-artifact'({ run, workspace, inputs }) {
    const [source, target] = [resolve(workspace, inputs.path ?? ''), artifactFolder(run, inputs.name)];
    if (!existsSync(source) || readdirSync(source).length === 0) return true;
    if (existsSync(target) && inputs.overwrite !== 'true') return false;
    rmSync(target, { recursive: true, force: true });
    const isVisible = (path: string) => !basename(relative(source, path)).startsWith('.');
    cpSync(source, target, { recursive: true, dereference: true, filter: isVisible });
    return true;
  },

  'actions/download-artifact'({ run, workspace, inputs }) {
    // Without a token, the action ignores `run-id`.
    const token = inputs['github-token'];
    const owner = token ? run.repo.runs().find(({ id }) => id === Number(inputs['run-id'] ?? run.id)) : run;
    const source = owner && artifactFolder(owner, inputs.name);
    if (!source || !existsSync(source) || (token && !canRead(run, token, 'actions'))) return false;
    cpSync(source, resolve(workspace, inputs.path ?? ''), { recursive: true, verbatimSymlinks: true });
    return true;
  },
};

export function artifactFolder({ repo, id }: WorkflowRun, name = 'artifact'): string {
  return join(`${repo.bare.directory}.artifacts`, String(id), name);
}

function canRead({ repo }: WorkflowRun, token: string, scope: Scope): boolean {
  const grant = repo.grants.get(token);
  return grant !== undefined && allows(grant, scope, 'read');
}
