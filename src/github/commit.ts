import { isUtf8 } from 'node:buffer';
import type { GitHubClient } from './client.ts';

export interface FileWrite {
  path: string;
  /** Absent to delete the file. */
  content?: Uint8Array;
  executable?: boolean;
}

export interface NewCommit {
  message: string;
  parents: string[];
  /** The tree that the files are laid over. Absent for a branch's first commit. */
  baseTree?: string;
  files: readonly FileWrite[];
}

type TreeItem = { path: string; mode: '100644' | '100755'; type: 'blob' } & (
  | { content: string }
  | { sha: string | null }
);

// GitHub documents no limit, but is reported to time out near 200 entries or 2.5 MB.
const MOST_ENTRIES = 150;
const MOST_BYTES = 2_000_000;

/**
 * Makes a commit that no branch points to yet, so repeating any step of it does no harm. It names no author, which
 * lets GitHub sign it.
 */
export async function createCommit(
  client: GitHubClient,
  { message, parents, baseTree, files }: NewCommit,
): Promise<string> {
  const { request, repository } = client;
  let tree = baseTree;
  for (const batch of batchesOf(files)) {
    const items: TreeItem[] = [];
    for (const file of batch) items.push(await treeItemOf(client, file));
    const parameters = { ...repository, base_tree: tree, tree: items };
    tree = (await client.send(() => request('POST /repos/{owner}/{repo}/git/trees', parameters))).sha;
  }
  if (!tree) throw new Error('A first commit needs at least one file.');
  const parameters = { ...repository, message, tree, parents };
  return (await client.send(() => request('POST /repos/{owner}/{repo}/git/commits', parameters))).sha;
}

function batchesOf(files: readonly FileWrite[]): FileWrite[][] {
  const batches: { files: FileWrite[]; bytes: number }[] = [];
  for (const file of files) {
    const bytes = file.content && isInlinable(file.content) ? file.content.length : 0;
    const last = batches.at(-1);
    if (last && last.files.length < MOST_ENTRIES && last.bytes + bytes <= MOST_BYTES) {
      last.files.push(file);
      last.bytes += bytes;
    } else batches.push({ files: [file], bytes });
  }
  return batches.map((batch) => batch.files);
}

async function treeItemOf(client: GitHubClient, { path, content, executable }: FileWrite): Promise<TreeItem> {
  const { request, repository } = client;
  const entry = { path, mode: executable ? '100755' : '100644', type: 'blob' } as const;
  if (!content) return { ...entry, sha: null };
  if (isInlinable(content)) return { ...entry, content: Buffer.from(content).toString() };
  const blob = { ...repository, content: Buffer.from(content).toString('base64'), encoding: 'base64' };
  return { ...entry, sha: (await client.send(() => request('POST /repos/{owner}/{repo}/git/blobs', blob))).sha };
}

/** Inline content travels as a JSON string, which carries only UTF-8 intact. */
function isInlinable(content: Uint8Array): boolean {
  return content.length <= MOST_BYTES && isUtf8(content) && !content.includes(0);
}
