import type { GitHubClient } from '../github/client.ts';
import { STATUS_CONTEXT } from '../github/statuses.ts';
import { SEVERITIES } from '../plan/catalog.ts';
import type { Finding } from '../plan/finding.ts';
import type { Verdict } from '../pull-request/services.ts';
import { renderSummary } from '../pull-request/summary.ts';
import { blobHash } from '../snapshot/blob-hash.ts';
import { truncate } from '../text/phrases.ts';
import { checkIdentity, readCheckIdentity } from './check-identity.ts';

interface CheckRun {
  id: number | bigint;
  external_id: string | null;
  conclusion: string | null;
  output: { title: string | null; summary: string | null; annotations_count: number };
}

interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: 'failure' | 'warning' | 'notice';
  title: string;
  message: string;
}

const ANNOTATIONS_PER_REQUEST = 50;
const MOST_ANNOTATIONS = 1000;
// GitHub's 64 KB count bytes, and a character may need three.
const LONGEST_TEXT = 21_000;

/** This app's check runs in one repository. */
export class CheckRuns {
  constructor(
    private readonly client: GitHubClient,
    private readonly appId: number,
  ) {}

  async latest(sha: string): Promise<CheckRun | undefined> {
    const { request, repository } = this.client;
    const filter = { ...repository, ref: sha, check_name: STATUS_CONTEXT, app_id: this.appId };
    const page = await this.client.send(() => request('GET /repos/{owner}/{repo}/commits/{ref}/check-runs', filter));
    return page.check_runs[0];
  }

  /**
   * Makes the head's latest run show the verdict, carrying on from whatever an earlier attempt did. Only other
   * annotations, or a request to run again, take a new run.
   */
  async report(pull: number, sha: string, { state, description, review }: Verdict, rerun?: string): Promise<void> {
    const annotations = annotationsOf(review?.findings ?? []);
    const digest = blobHash(JSON.stringify(annotations));
    const latest = await this.latest(sha);
    const known = readCheckIdentity(latest?.external_id);
    const current = !rerun || known.rerun === rerun ? latest : undefined;
    // A failure to repeat the work says nothing against the result that stands.
    if (state === 'error' && current?.conclusion) return;

    const identity = checkIdentity(pull, digest, rerun);
    const canReuse = known.digest === digest || current?.output.annotations_count === 0;
    let run = (canReuse && current) || (await this.create(sha, identity, latest));
    const conclusion = state === 'success' ? 'success' : 'failure';
    const output = { title: description, summary: review ? renderSummary(review, LONGEST_TEXT) : description };
    const isShown =
      run.conclusion === conclusion && run.output.title === output.title && run.output.summary === output.summary;
    let sent = run.output.annotations_count;
    if (isShown && sent >= annotations.length) return;
    do {
      const batch = annotations.slice(sent, sent + ANNOTATIONS_PER_REQUEST);
      sent += batch.length;
      const ending = sent >= annotations.length ? ({ status: 'completed', conclusion } as const) : {};
      run = await this.update(sha, run, {
        ...ending,
        external_id: identity,
        output: { ...output, annotations: batch },
      });
    } while (sent < annotations.length);
  }

  private create(sha: string, identity: string, previous: CheckRun | undefined): Promise<CheckRun> {
    const { request, repository } = this.client;
    const run = { ...repository, name: STATUS_CONTEXT, head_sha: sha, external_id: identity };
    return this.client.send<CheckRun>(
      () => request('POST /repos/{owner}/{repo}/check-runs', { ...run, status: 'in_progress' }),
      () => this.latest(sha).then((now) => (now?.id === previous?.id ? undefined : now)),
    );
  }

  /** Annotations are appended, so their number tells whether a failed request took effect. */
  private update(sha: string, { id, output }: CheckRun, change: object): Promise<CheckRun> {
    const { request, repository } = this.client;
    const target = { ...repository, check_run_id: Number(id) };
    return this.client.send<CheckRun>(
      () => request('PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}', { ...target, ...change }),
      () =>
        this.latest(sha).then((now) =>
          now?.id === id && now.output.annotations_count > output.annotations_count ? now : undefined,
        ),
    );
  }
}

function annotationsOf(findings: readonly Finding[]): Annotation[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity))
    .slice(0, MOST_ANNOTATIONS)
    .map(({ code, severity, file, line, message }) => ({
      path: file,
      start_line: line,
      end_line: line,
      annotation_level: severity === 'error' ? 'failure' : severity,
      title: code,
      message: truncate(message, LONGEST_TEXT),
    }));
}
