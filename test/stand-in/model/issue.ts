import { type ActionOf, webhookEvent } from '../openapi/webhooks.ts';
import type { Scope } from './permissions.ts';
import type { Repository } from './repository.ts';
import type { Account } from './site.ts';
import { commentView, issueView, labelView, repositoryView } from './views.ts';

export interface IssueFields {
  author: string;
  title: string;
  body?: string;
}

export interface Comment {
  id: number;
  body: string;
  user: Account;
  created_at: string;
  updated_at: string;
}

export interface Reaction {
  id: number;
  content: string;
  user: Account;
  created_at: string;
}

export interface LabelChange {
  id: number;
  event: 'labeled' | 'unlabeled';
  name: string;
  actor: Account;
  created_at: string;
}

interface Post {
  comment: Comment;
  reactions: Reaction[];
  previousBody?: string;
}

/** An issue and its conversation. Comments are handed out as snapshots, which later edits leave alone. */
export class Issue {
  /** The token permission that governs this conversation. */
  readonly scope: Scope = 'issues';
  readonly id: number;
  readonly number: number;
  readonly author: Account;
  readonly createdAt: string;
  title: string;
  body: string | null;
  closedAt: string | null = null;
  updatedAt: string;
  parent: Issue | undefined;
  /** Oldest first. */
  readonly labelChanges: LabelChange[] = [];
  private readonly labelNames = new Map<string, string>();
  private readonly posts = new Map<number, Post>();

  constructor(
    readonly repo: Repository,
    { author, title, body }: IssueFields,
  ) {
    this.id = repo.site.nextId();
    this.number = repo.issues.length + 1;
    this.author = repo.site.account(author);
    this.createdAt = repo.site.tick();
    this.updatedAt = this.createdAt;
    this.title = title;
    this.body = body ?? null;
  }

  get state(): 'open' | 'closed' {
    return this.closedAt ? 'closed' : 'open';
  }

  close(): void {
    this.closedAt ??= this.touch();
  }

  reopen(): void {
    this.closedAt = null;
    this.touch();
  }

  /** Closes the issue, and returns the event. */
  closeEvent(login: string) {
    this.close();
    return this.issuesEvent('closed', login, {});
  }

  edit({ title = this.title, body = this.body }: { title?: string; body?: string | null }): void {
    Object.assign(this, { title, body });
    this.touch();
  }

  labels(): string[] {
    return [...this.labelNames.values()];
  }

  /** Applies the label, and returns the event. */
  label(login: string, name: string) {
    this.addLabel(login, name);
    return this.issuesEvent('labeled', login, { label: labelView(name) });
  }

  addLabel(login: string, name: string): void {
    if (this.labelNames.has(name.toLowerCase())) return;
    this.labelNames.set(name.toLowerCase(), name);
    this.logLabel('labeled', login, name);
  }

  /** Returns whether the issue had the label. */
  removeLabel(login: string, name: string): boolean {
    const had = this.labelNames.delete(name.toLowerCase());
    if (had) this.logLabel('unlabeled', login, name);
    return had;
  }

  subIssues(): Issue[] {
    return this.repo.issues.filter(({ parent }) => parent === this);
  }

  comment(login: string, body: string, { bot = false } = {}): Comment {
    const { site } = this.repo;
    const now = this.touch();
    const user: Account = bot ? { ...site.account(login), type: 'Bot' } : site.account(login);
    const comment = { id: site.nextId(), body, user, created_at: now, updated_at: now };
    this.posts.set(comment.id, { comment, reactions: [] });
    return comment;
  }

  editComment(id: number, body: string): Comment {
    const post = this.post(id);
    post.previousBody = post.comment.body;
    post.comment = { ...post.comment, body, updated_at: this.touch() };
    return post.comment;
  }

  deleteComment(id: number): void {
    this.posts.delete(this.post(id).comment.id);
  }

  /** Oldest first. */
  comments(): Comment[] {
    return [...this.posts.values()].map((post) => post.comment);
  }

  react(commentId: number, login: string, content: string): Reaction {
    const { site } = this.repo;
    const reaction = { id: site.nextId(), content, user: site.account(login), created_at: site.tick() };
    this.post(commentId).reactions.push(reaction);
    return reaction;
  }

  reactions(commentId: number): Reaction[] {
    return [...(this.posts.get(commentId)?.reactions ?? [])];
  }

  /** `created` reports the comment as given, so it can arrive after an edit; `edited` reports its present text. */
  commentEvent(comment: Comment, action: ActionOf<'issue_comment'> = 'created') {
    const edit = action === 'edited' ? this.post(comment.id) : undefined;
    return webhookEvent('issue_comment', {
      action,
      ...(edit && { changes: { body: { from: edit.previousBody ?? comment.body } } }),
      comment: commentView(this, edit?.comment ?? comment),
      issue: issueView(this),
      repository: repositoryView(this.repo),
      sender: comment.user,
    });
  }

  private issuesEvent<Fields extends object>(action: ActionOf<'issues'>, login: string, fields: Fields) {
    const [repository, sender] = [repositoryView(this.repo), this.repo.site.account(login)];
    return webhookEvent('issues', { action, ...fields, issue: issueView(this), repository, sender });
  }

  private logLabel(event: LabelChange['event'], login: string, name: string): void {
    const { site } = this.repo;
    this.labelChanges.push({ id: site.nextId(), event, name, actor: site.account(login), created_at: this.touch() });
  }

  private touch(): string {
    this.updatedAt = this.repo.site.tick();
    return this.updatedAt;
  }

  private post(id: number): Post {
    const post = this.posts.get(id);
    if (!post) throw new Error(`#${this.number} has no comment ${id}`);
    return post;
  }
}
