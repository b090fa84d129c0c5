import { webhookEvent } from '../openapi/webhooks.ts';
import type { Repository } from './repository.ts';
import { repositoryView } from './views.ts';

export interface CheckAnnotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: string;
  title?: string;
  message: string;
}

export interface CheckFields {
  external_id?: string;
  status?: string;
  conclusion?: string;
  output?: { title?: string; summary: string; annotations?: CheckAnnotation[] };
}

export class CheckRun {
  readonly id: number;
  readonly annotations: CheckAnnotation[] = [];
  externalId = '';
  status = 'queued';
  conclusion: string | null = null;
  title: string | null = null;
  summary: string | null = null;

  constructor(
    private readonly repo: Repository,
    readonly appId: number,
    readonly name: string,
    readonly sha: string,
  ) {
    this.id = repo.site.nextId();
  }

  update({ external_id, status, conclusion, output }: CheckFields): void {
    this.externalId = external_id ?? this.externalId;
    this.status = conclusion ? 'completed' : (status ?? this.status);
    this.conclusion = conclusion ?? this.conclusion;
    this.title = output?.title ?? this.title;
    this.summary = output?.summary ?? this.summary;
    this.annotations.push(...(output?.annotations ?? []));
  }

  /** "Re-run" on this check. */
  rerunEvent(login: string) {
    return webhookEvent('check_run', { ...this.rerequest(login), check_run: this.view() });
  }

  /** "Re-run all checks". As for a fork, it names no pull request. */
  suiteRerunEvent(login: string) {
    return webhookEvent('check_suite', { ...this.rerequest(login), check_suite: { head_sha: this.sha } });
  }

  view() {
    const { id, name, status, conclusion, title, summary } = this;
    const output = { title, summary, annotations_count: this.annotations.length };
    return { id, name, status, conclusion, output, head_sha: this.sha, external_id: this.externalId, app: null };
  }

  private rerequest(login: string) {
    return {
      action: 'rerequested',
      repository: repositoryView(this.repo),
      sender: this.repo.site.account(login),
    } as const;
  }
}
