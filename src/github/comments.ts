import { truncate } from '../text/phrases.ts';
import { type GitHubClient, unless } from './client.ts';

export interface Comment {
  id: number;
  body: string;
  author: Account;
  edited: boolean;
  createdAt: string;
  url: string;
  /** The reactions that anyone has given it. */
  reactions: Reaction[];
}

export interface Account {
  login: string;
  isBot: boolean;
}

const REACTIONS = ['eyes', 'rocket', 'confused'] as const;
export type Reaction = (typeof REACTIONS)[number];

export const MAX_COMMENT_LENGTH = 65_536;

export interface PutOptions {
  create: boolean;
  overwrite: boolean;
  /** That the thread was just seen to have no comments, which saves looking before the write. */
  wasEmpty?: boolean;
}

/** The conversation on one issue or pull request. Our own comments open with a hidden marker that names their job. */
export class Thread {
  private viewer?: Promise<string | undefined>;

  constructor(
    private readonly client: GitHubClient,
    private readonly number: number,
  ) {}

  async list(): Promise<Comment[]> {
    const { request, repository } = this.client;
    const comments = await this.client.paginate((page) =>
      request('GET /repos/{owner}/{repo}/issues/{issue_number}/comments', {
        ...repository,
        issue_number: this.number,
        ...page,
      }),
    );
    return comments.map((comment) => ({
      id: Number(comment.id),
      body: comment.body ?? '',
      author: accountOf(comment.user),
      edited: comment.created_at !== comment.updated_at,
      createdAt: comment.created_at,
      url: comment.html_url,
      reactions: REACTIONS.filter((reaction) => comment.reactions?.[reaction] !== 0),
    }));
  }

  /** Our comments with this marker. Anyone can type a marker, so the author counts too. */
  async findOwn(comments: readonly Comment[], marker: string): Promise<Comment[]> {
    const own: Comment[] = [];
    for (const comment of comments) {
      if (comment.body.startsWith(markerLine(marker)) && (await this.isUs(comment.author))) own.push(comment);
    }
    return own;
  }

  /**
   * Leaves exactly one comment with this marker. GitHub cannot create one on condition that there is none, so
   * concurrent runs may each add their own; every run then keeps the oldest and deletes the rest.
   */
  async put(marker: string, text: string, { create, overwrite, wasEmpty }: PutOptions): Promise<void> {
    // GitHub would refuse a longer one every time, and hold up whatever waits for it.
    const body = truncate(`${markerLine(marker)}\n${text}`, MAX_COMMENT_LENGTH);
    let own = wasEmpty ? [] : await this.findOwn(await this.list(), marker);
    if (own.length === 0 && create) {
      await this.create(marker, body);
      own = await this.findOwn(await this.list(), marker);
    }
    const [oldest, ...surplus] = own;
    const { request, repository } = this.client;
    if (oldest && overwrite && oldest.body.trim() !== body.trim()) {
      const update = { ...repository, comment_id: oldest.id, body };
      await unless(
        [404],
        this.client.send(() => request('PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}', update)),
      );
    }
    for (const { id } of surplus) {
      await unless(
        [404],
        this.client.send(() =>
          request('DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}', { ...repository, comment_id: id }),
        ),
      );
    }
  }

  async react({ id }: Comment, content: Reaction): Promise<void> {
    const { request, repository } = this.client;
    await this.client.send(() =>
      request('POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions', {
        ...repository,
        comment_id: id,
        content,
      }),
    );
  }

  async hasOwnReaction(comment: Comment, wanted: readonly Reaction[]): Promise<boolean> {
    if (!comment.reactions.some((reaction) => wanted.includes(reaction))) return false;
    const { request, repository } = this.client;
    const reactions = await this.client.paginate((page) =>
      request('GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions', {
        ...repository,
        comment_id: comment.id,
        ...page,
      }),
    );
    for (const { content, user } of reactions) {
      if (wanted.some((reaction) => reaction === content) && (await this.isUs(accountOf(user)))) return true;
    }
    return false;
  }

  private async create(marker: string, body: string): Promise<void> {
    const { request, repository } = this.client;
    await this.client.send<unknown>(
      () =>
        request('POST /repos/{owner}/{repo}/issues/{issue_number}/comments', {
          ...repository,
          issue_number: this.number,
          body,
        }),
      async () => (await this.findOwn(await this.list(), marker))[0],
    );
  }

  /** A workflow's or an app's token cannot ask who it is, and always acts as a bot. A personal token can ask. */
  async isUs({ login, isBot }: Account): Promise<boolean> {
    if (isBot) return true;
    this.viewer ??= unless(
      [401, 403, 404],
      this.client.send(() => this.client.request('GET /user')),
    ).then((user) => user?.login);
    return login === (await this.viewer);
  }
}

function markerLine(marker: string): string {
  return `<!-- reqwright:${marker} -->`;
}

export function accountOf(user: { login: string; type?: string } | null | undefined): Account {
  return { login: user?.login ?? 'ghost', isBot: user?.type === 'Bot' || user?.login.endsWith('[bot]') === true };
}
