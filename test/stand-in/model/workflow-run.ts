import { webhookEvent } from '../openapi/webhooks.ts';
import { expand } from '../runner/expressions.ts';
import type { Permissions } from './permissions.ts';
import type { Repository } from './repository.ts';
import type { Account } from './site.ts';
import { repositoryView, webUrl } from './views.ts';

export interface Step {
  if?: string;
  uses?: string;
  with?: Record<string, unknown>;
  env?: Record<string, unknown>;
  'continue-on-error'?: boolean;
}

export interface Job {
  if?: string;
  needs?: string | string[];
  permissions?: Permissions;
  steps: Step[];
}

export interface Workflow {
  name: string;
  'run-name'?: string;
  on: { workflow_dispatch?: { inputs?: Record<string, { required?: boolean; default?: string }> } | null };
  permissions?: Permissions;
  jobs: Record<string, Job>;
}

export type Conclusion = 'success' | 'failure' | 'cancelled' | 'timed_out';

interface Dispatch {
  path: string;
  workflow: Workflow;
  branch: string;
  inputs: Record<string, string>;
  actor: Account;
}

/** A dispatched run. It stays queued until a test plays it with `runWorkflow`, or ends it with `finish`. */
export class WorkflowRun {
  readonly id: number;
  readonly inputs: Record<string, string>;
  readonly title: string;
  status: 'queued' | 'in_progress' | 'completed' = 'queued';
  conclusion: Conclusion | null = null;
  readonly cancellation = new AbortController();
  private readonly sha: string;

  constructor(
    readonly repo: Repository,
    readonly dispatch: Dispatch,
  ) {
    const { workflow, inputs, branch } = dispatch;
    this.id = repo.site.nextId();
    this.inputs = inputs;
    this.title = expand(workflow['run-name'] ?? workflow.name, { inputs });
    this.sha = repo.head(branch);
  }

  cancel(): void {
    this.cancellation.abort();
    if (this.status === 'queued') this.finish('cancelled');
  }

  /** Completes the run, and returns the event. */
  finish(conclusion: Conclusion) {
    this.status = 'completed';
    this.conclusion = conclusion;
    const { workflow, path, actor } = this.dispatch;
    return webhookEvent('workflow_run', {
      action: 'completed',
      workflow: { name: workflow.name, path },
      workflow_run: this.view(),
      repository: repositoryView(this.repo),
      sender: actor,
    });
  }

  /** What the run's own steps see. */
  event() {
    const { path, branch, inputs, actor } = this.dispatch;
    const repository = repositoryView(this.repo);
    return webhookEvent('workflow_dispatch', {
      inputs,
      ref: `refs/heads/${branch}`,
      workflow: path,
      repository,
      sender: actor,
    });
  }

  view() {
    const { workflow, path, branch, actor } = this.dispatch;
    return {
      id: this.id,
      name: workflow.name,
      path,
      display_title: this.title,
      event: 'workflow_dispatch',
      status: this.status,
      conclusion: this.conclusion,
      head_branch: branch,
      head_sha: this.sha,
      html_url: webUrl(this.repo, `actions/runs/${this.id}`),
      actor,
    };
  }
}
