import type { BareRepository } from '../git/bare-repository.ts';
import { readCommit } from '../git/commits.ts';
import { editTree, findEntry, readTree, readTreeRecursively, type TreeEdit, typeOfMode } from '../git/trees.ts';
import { apiUrl } from '../model/views.ts';
import { ApiError, found, notAccessible } from '../server/errors.ts';
import { type Call, created, ok, route } from '../server/route.ts';

interface NewEntry {
  path?: string;
  mode?: string;
  type?: string;
  sha?: string | null;
  content?: string;
}

// GitHub documents no cap on a new tree. These are the sizes at which its users report timeouts.
const MAX_NEW_ENTRIES = 200;
const MAX_INLINE_BYTES = 2_500_000;

export const treeRoutes = [
  route('GET', '/git/trees/{tree_sha}', 'contents', (call) => {
    const { bare } = call.repo;
    // Asked for a commit or a branch, GitHub puts the commit's SHA in `sha`, not the tree's.
    const sha = bare.resolve(call.param('tree_sha')) ?? call.param('tree_sha');
    return ok({ ...treeView(call, found(treeOf(bare, sha))), sha });
  }),

  route<{ tree: NewEntry[]; base_tree?: string }>('POST', '/git/trees', 'contents', (call) => {
    const { bare } = call.repo;
    const { tree: entries, base_tree } = call.body;
    checkSize(entries);
    const base = base_tree === undefined ? undefined : treeOf(bare, base_tree);
    if (base_tree !== undefined && !base) throw new ApiError(422, 'base_tree is not a valid tree oid');

    const edits = entries.map((entry) => toEdit(bare, base, entry));
    const tree = editTree(bare, base, edits);
    const workflows = (root: string | undefined) => root && findEntry(bare, root, '.github/workflows')?.sha;
    if (workflows(tree) !== workflows(base)) throw notAccessible();
    return created(treeView(call, tree));
  }),
];

function treeOf(bare: BareRepository, sha: string): string | undefined {
  if (bare.has('commit', sha)) return readCommit(bare, sha).tree;
  return bare.has('tree', sha) ? sha : undefined;
}

function treeView({ repo, query, treeLimit }: Call, sha: string) {
  // Any value turns recursion on, even "false".
  const recursive = 'recursive' in query;
  const all = recursive ? readTreeRecursively(repo.bare, sha) : readTree(repo.bare, sha);
  const shown = recursive ? all.slice(0, treeLimit) : all;
  const tree = shown.map((entry) => {
    const type = typeOfMode(entry.mode);
    return { ...entry, type, ...(type === 'blob' && { size: repo.bare.read('blob', entry.sha).length }) };
  });
  return { sha, url: apiUrl(repo, `git/trees/${sha}`), tree, truncated: shown.length < all.length };
}

function checkSize(entries: NewEntry[]): void {
  if (entries.length === 0) throw new ApiError(422, 'Invalid tree info');
  if (entries.length > MAX_NEW_ENTRIES) {
    throw new ApiError(422, "Sorry, your request timed out. It's likely that your input was too large to process.");
  }
  const bytes = entries.reduce((sum, { content = '' }) => sum + Buffer.byteLength(content), 0);
  if (bytes > MAX_INLINE_BYTES) throw new ApiError(502, 'Server Error');
}

function toEdit(bare: BareRepository, base: string | undefined, entry: NewEntry): TreeEdit {
  const { path = '', mode, sha, content } = entry;
  if (path.split('/').some((name) => /^(|\.|\.\.|\.git)$|\0/i.test(name))) {
    throw new ApiError(422, 'tree.path contains a malformed path component');
  }
  if (!mode) throw new ApiError(422, 'Must supply a valid tree.mode');
  if ((sha === undefined) === (content === undefined)) {
    throw new ApiError(
      422,
      'Must supply either tree.sha or tree.content. Request will be rejected if both are present.',
    );
  }
  if (sha === null) {
    if (!base || !findEntry(bare, base, path)) throw new ApiError(422, 'GitRPC::BadObjectState');
    return { path, sha };
  }

  const type = typeOfMode(mode);
  const target = sha ?? bare.write('blob', content ?? '');
  // A submodule's commit lives in another repository.
  const exists = type === 'commit' || bare.has(type, target);
  if (!exists || (entry.type ?? type) !== type) throw new ApiError(422, `tree.sha ${target} is not a valid ${type}`);
  return { path, mode, sha: target };
}
