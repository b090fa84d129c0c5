import { posix } from 'node:path';
import { byFolder, GitTree, type TreeEntry } from '../snapshot/git-tree.ts';
import { Snapshot } from '../snapshot/snapshot.ts';
import { type GitHubClient, isHttpError } from './client.ts';

export interface CommitRef {
  sha: string;
  tree: string;
}

interface Listing {
  entries: TreeEntry[];
  truncated: boolean;
}

/** A repository's git objects, each fetched once. */
export class GitObjects {
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly blobs = new Map<string, Promise<Uint8Array>>();
  private readonly trees = new Map<string, GitTree>();
  private readonly snapshots = new Map<string, Snapshot>();

  constructor(private readonly client: GitHubClient) {}

  snapshotOf(commit: string): Snapshot {
    return remember(this.snapshots, commit, () => new Snapshot(this.treeOf(commit)));
  }

  treeOf(commit: string): GitTree {
    return remember(this.trees, commit, () => {
      let list: ReturnType<typeof byFolder> | undefined;
      return new GitTree({
        readBlob: (sha) => this.readBlob(sha),
        list: async (folder) => {
          const { entries, truncated } = await this.listAll(commit);
          if (!truncated) {
            list ??= byFolder(entries);
            return list(folder);
          }
          const own = await this.list(folder?.sha ?? commit, false);
          return own.entries.map((entry) => ({ ...entry, path: posix.join(folder?.path ?? '', entry.path) }));
        },
      });
    });
  }

  /** Every entry of a commit, unless there are too many for one answer. */
  listAll(commit: string): Promise<Listing> {
    return this.list(commit, true);
  }

  readBlob(sha: string): Promise<Uint8Array> {
    const { request, repository } = this.client;
    return remember(this.blobs, sha, async () => {
      const blob = await this.client.send(() =>
        request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', { ...repository, file_sha: sha }),
      );
      return Buffer.from(blob.content, blob.encoding === 'base64' ? 'base64' : 'utf8');
    });
  }

  /** One file without its tree, which is cheaper when it is the only one wanted. `ref` defaults to the default branch. */
  async readFile(path: string, ref?: string): Promise<Uint8Array | undefined> {
    const { request, repository } = this.client;
    const file = await this.client
      .send(() => request('GET /repos/{owner}/{repo}/contents/{path}', { ...repository, path, ref }))
      .catch((error: unknown) => {
        // A commit that GitHub cannot find yet says nothing of its files, and state must not be taken for empty.
        if (!isHttpError(error, 404) || (ref && /no commit found/i.test(error.message))) throw error;
      });
    if (!file || Array.isArray(file) || file.type !== 'file') return undefined;
    // Above 1 MB, the content is left out.
    return file.encoding === 'base64' ? Buffer.from(file.content, 'base64') : this.readBlob(file.sha);
  }

  async readCommit(sha: string): Promise<CommitRef> {
    const { request, repository } = this.client;
    const commit = await this.client.send(() =>
      request('GET /repos/{owner}/{repo}/git/commits/{commit_sha}', { ...repository, commit_sha: sha }),
    );
    return { sha, tree: commit.tree.sha };
  }

  private list(sha: string, recursive: boolean): Promise<Listing> {
    const { request, repository } = this.client;
    return remember(this.listings, `${sha} ${recursive}`, async () => {
      const parameters = { ...repository, tree_sha: sha, recursive: recursive ? '1' : undefined };
      const { tree, truncated } = await this.client.send(() =>
        request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', parameters),
      );
      return { entries: tree, truncated };
    });
  }
}

function remember<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
