import type { Files } from '../git/files.ts';
import { changedFiles, commitsBetween, type FileChange, mergeBase, mergeTrees } from '../git/history.ts';
import { type ActionOf, webhookEvent } from '../openapi/webhooks.ts';
import { Issue, type IssueFields } from './issue.ts';
import type { PullRequestOptions, Repository } from './repository.ts';
import { pullView, repositoryView } from './views.ts';

export class PullRequest extends Issue {
  override readonly scope = 'pull-requests';
  readonly branch: string;
  readonly base: string;
  readonly fork: boolean;
  readonly draft: boolean;
  /** The base's tip when the head last moved. Like GitHub's `base.sha`, it does not follow the base branch. */
  baseSha: string;
  mergeCommit: string | null = null;
  private headSha: string;
  private previousHead: string;

  constructor(repo: Repository, options: PullRequestOptions & IssueFields & { base: string }) {
    super(repo, options);
    this.branch = options.branch;
    this.base = options.base;
    this.fork = options.fork ?? false;
    this.draft = options.draft ?? false;
    this.baseSha = repo.head(this.base);
    this.headSha = this.previousHead = this.baseSha;

    if (options.files) this.push(options.files);
    if (!this.fork) this.moveHead(repo.head(this.branch));
  }

  /** The owner of the repository that holds the branch. */
  get headOwner(): string {
    return this.fork ? this.author.login : this.repo.owner;
  }

  head(): string {
    return this.headSha;
  }

  push(files: Files, { message }: { message?: string } = {}): string {
    if (!this.fork) return this.repo.commit(this.branch, files, { from: this.base, message });
    // A fork's commits are in the base repository's object store, but its branch is not among the refs.
    this.moveHead(this.repo.commitFiles(this.headSha, files, message));
    return this.headSha;
  }

  merge(): string {
    if (this.state === 'closed') throw new Error(`#${this.number} is closed`);
    const sha = this.trialMerge(this.headSha);
    if (!sha) throw new Error(`#${this.number} conflicts with ${this.base}`);
    this.close();
    this.mergeCommit = sha;
    this.repo.moveRef(`refs/heads/${this.base}`, sha);
    return sha;
  }

  /** A commit, on no branch, that merges `head` into the base; undefined when they conflict. */
  trialMerge(head: string): string | undefined {
    const base = this.repo.head(this.base);
    const tree = mergeTrees(this.repo.bare, base, head);
    return tree && this.repo.commitTree(tree, [base, head], `Merge pull request #${this.number}`);
  }

  override close(): void {
    this.baseSha = this.comparedBase();
    super.close();
  }

  override reopen(): void {
    if (!this.fork) this.moveHead(this.repo.head(this.branch));
    super.reopen();
  }

  event(action: ActionOf<'pull_request'> = 'opened') {
    return webhookEvent('pull_request', {
      action,
      number: this.number,
      ...(action === 'synchronize' && { before: this.previousHead, after: this.headSha }),
      pull_request: pullView(this),
      repository: repositoryView(this.repo),
      sender: this.author,
    });
  }

  /** What the head adds since it left the base. */
  changes(): { files: FileChange[]; commits: string[] } {
    const { bare } = this.repo;
    const base = this.comparedBase();
    const files = changedFiles(bare, mergeBase(bare, base, this.headSha) ?? base, this.headSha);
    return { files, commits: commitsBetween(bare, base, this.headSha) };
  }

  isOpenFrom(ref: string): boolean {
    return this.state === 'open' && !this.fork && ref === `refs/heads/${this.branch}`;
  }

  moveHead(sha: string): void {
    this.previousHead = this.headSha;
    this.headSha = sha;
    this.baseSha = this.repo.head(this.base);
    this.repo.git('update-ref', `refs/pull/${this.number}/head`, sha);
  }

  private comparedBase(): string {
    return this.state === 'open' ? this.repo.head(this.base) : this.baseSha;
  }
}
