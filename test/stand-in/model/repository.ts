import { randomBytes } from 'node:crypto';
import { BareRepository } from '../git/bare-repository.ts';
import { readCommit, writeCommit } from '../git/commits.ts';
import { type Files, writeFiles } from '../git/files.ts';
import { findEntry, typeOfMode } from '../git/trees.ts';
import { webhookEvent } from '../openapi/webhooks.ts';
import type { CheckRun } from './check-run.ts';
import { Issue } from './issue.ts';
import { ACTIONS_BOT, DEFAULT_PERMISSIONS, type Grant, type Role } from './permissions.ts';
import { PullRequest } from './pull-request.ts';
import type { Account, Site } from './site.ts';
import { repositoryView } from './views.ts';
import type { WorkflowRun } from './workflow-run.ts';

export interface RepositoryOptions {
  files?: Files;
  owner?: string;
  name?: string;
  defaultBranch?: string;
}

export interface PullRequestOptions {
  branch: string;
  files?: Files;
  base?: string;
  author?: string;
  fork?: boolean;
  title?: string;
  body?: string;
  draft?: boolean;
}

export interface Status {
  id: number;
  sha: string;
  state: string;
  context: string;
  description: string | null;
  target_url: string | null;
  creator: Account;
  created_at: string;
  updated_at: string;
}

const DEFAULT_AUTHOR = 'author';

/** A private repository. Its methods act as an administrator would: no protection or permission stops them. */
export class Repository {
  readonly id: number;
  readonly owner: string;
  readonly name: string;
  readonly fullName: string;
  readonly defaultBranch: string;
  readonly bare: BareRepository;
  readonly grants = new Map<string, Grant>();
  /** Issues and pull requests, which share one series of numbers. */
  readonly issues: Issue[] = [];
  /** Oldest first. */
  readonly checkRuns: CheckRun[] = [];
  allowActionsToCreatePullRequests = true;
  private readonly roles = new Map<Account, Role>();
  private readonly protections: { pattern: string; ruleset: boolean }[] = [];
  private readonly statusLog: Status[] = [];
  private readonly runLog: WorkflowRun[] = [];

  constructor(
    readonly site: Site,
    directory: string,
    { files = {}, owner = 'acme', name = 'shop', defaultBranch = 'main' }: RepositoryOptions,
  ) {
    this.id = site.nextId();
    this.owner = site.account(owner, 'Organization').login;
    this.name = name;
    this.fullName = `${owner}/${name}`;
    this.defaultBranch = defaultBranch;
    this.bare = new BareRepository(directory, defaultBranch);
    this.setPermission(DEFAULT_AUTHOR, 'write');
    this.moveRef(`refs/heads/${defaultBranch}`, this.commitFiles(undefined, files, 'Initial commit'));
  }

  commit(
    branch: string,
    files: Files,
    { from = this.defaultBranch, message }: { from?: string; message?: string } = {},
  ) {
    const ref = `refs/heads/${branch}`;
    const sha = this.commitFiles(this.bare.readRef(ref) ?? this.head(from), files, message);
    this.moveRef(ref, sha);
    return sha;
  }

  /** The commit at a branch, or at any other ref or SHA. */
  head(branch: string): string {
    const sha = this.bare.resolve(branch);
    if (!sha) throw new Error(`${this.fullName} has no ${branch}`);
    return sha;
  }

  read(ref: string, path: string): string | undefined {
    return this.readBytes(ref, path)?.toString();
  }

  readBytes(ref: string, path: string): Buffer | undefined {
    const entry = findEntry(this.bare, readCommit(this.bare, this.head(ref)).tree, path);
    return entry && typeOfMode(entry.mode) === 'blob' ? this.bare.read('blob', entry.sha) : undefined;
  }

  git(...args: string[]): string {
    return this.bare.git(...args);
  }

  branches(): string[] {
    return this.git('for-each-ref', '--format=%(refname:lstrip=2)', 'refs/heads').split('\n').filter(Boolean);
  }

  setPermission(login: string, role: Role): void {
    this.roles.set(this.site.account(login), role);
  }

  roleOf(account: Account): Role {
    return this.roles.get(account) ?? 'none';
  }

  /** Stops the API from creating, moving or deleting a branch, or all that start alike (`release/*`). */
  protect(pattern: string, { ruleset = false } = {}): void {
    this.protections.push({ pattern: `refs/heads/${pattern}`, ruleset });
  }

  protectionOf(ref: string): { ruleset: boolean } | undefined {
    return this.protections.find(({ pattern }) =>
      pattern.endsWith('*') ? ref.startsWith(pattern.replace(/\*+$/, '')) : ref === pattern,
    );
  }

  token(permissions = DEFAULT_PERMISSIONS, { login = ACTIONS_BOT } = {}): string {
    const token = `ghs_${randomBytes(12).toString('hex')}`;
    this.grants.set(token, { account: this.site.account(login), permissions });
    return token;
  }

  openIssue({
    author = DEFAULT_AUTHOR,
    title = 'An issue',
    body,
  }: {
    author?: string;
    title?: string;
    body?: string;
  } = {}) {
    const issue = new Issue(this, { author, title, body });
    this.issues.push(issue);
    return issue;
  }

  openPullRequest(options: PullRequestOptions): PullRequest {
    const { branch, base = this.defaultBranch, author = DEFAULT_AUTHOR, title = `Changes on ${branch}` } = options;
    const pull = new PullRequest(this, { ...options, base, author, title });
    this.issues.push(pull);
    return pull;
  }

  pulls(): PullRequest[] {
    return this.issues.filter((issue) => issue instanceof PullRequest);
  }

  addStatus(status: Status): void {
    this.statusLog.unshift(status);
  }

  /** Newest first. */
  statuses(sha: string): Status[] {
    return this.statusLog.filter((status) => status.sha === sha);
  }

  addRun(run: WorkflowRun): void {
    this.runLog.push(run);
  }

  /** The dispatched workflow runs, oldest first. */
  runs(): WorkflowRun[] {
    return [...this.runLog];
  }

  /** The event for a push of the branch's last commit. */
  pushEvent(branch: string, login: string) {
    const after = this.head(branch);
    const [before = '0'.repeat(40)] = readCommit(this.bare, after).parents;
    return webhookEvent('push', {
      ref: `refs/heads/${branch}`,
      before,
      after,
      pusher: { name: login },
      repository: repositoryView(this),
      sender: this.site.account(login),
    });
  }

  /** Writes a commit without moving any ref. */
  commitFiles(parent: string | undefined, files: Files, message = 'Change files'): string {
    const tree = writeFiles(this.bare, parent && readCommit(this.bare, parent).tree, files);
    return this.commitTree(tree, parent ? [parent] : [], message);
  }

  commitTree(tree: string, parents: string[], message: string): string {
    const author = this.site.signature(this.site.account(DEFAULT_AUTHOR));
    return writeCommit(this.bare, { tree, parents, message, author, committer: author });
  }

  moveRef(ref: string, sha: string): void {
    this.git('update-ref', ref, sha);
    for (const pull of this.pulls()) if (pull.isOpenFrom(ref)) pull.moveHead(sha);
  }

  deleteRef(ref: string): void {
    for (const pull of this.pulls()) {
      if (pull.isOpenFrom(ref) || (pull.state === 'open' && ref === `refs/heads/${pull.base}`)) pull.close();
    }
    this.git('update-ref', '-d', ref);
  }
}
