import { posix } from 'node:path';
import { readCommit } from '../git/commits.ts';
import { findEntry, MODE, readTree, type TreeEntry, typeOfMode } from '../git/trees.ts';
import type { Repository } from '../model/repository.ts';
import { apiUrl } from '../model/views.ts';
import { found } from '../server/errors.ts';
import { ok, route } from '../server/route.ts';
import { encoded } from './blobs.ts';

const MAX_INLINE_BYTES = 1024 * 1024;
const MAX_DIRECTORY_ENTRIES = 1000;
const TYPE_BY_MODE = { [MODE.directory]: 'dir', [MODE.symlink]: 'symlink' };

export const contentRoutes = [
  route('GET', '/contents/{path}', 'contents', ({ repo, param, query, raw }) => {
    const { bare } = repo;
    const ref = query.ref ?? repo.defaultBranch;
    const { tree } = readCommit(bare, found(bare.resolve(ref), `No commit found for the ref ${ref}`));
    const entry = followSymlink(repo, tree, found(findEntry(bare, tree, param('path'))));

    if (entry.mode === MODE.directory) {
      const children = readTree(bare, entry.sha).slice(0, MAX_DIRECTORY_ENTRIES);
      return ok(children.map((child) => entryView(repo, { ...child, path: posix.join(entry.path, child.path) })));
    }
    const bytes = bare.read('blob', entry.sha);
    if (raw) return ok(bytes);
    if (entry.mode === MODE.symlink) return ok({ ...entryView(repo, entry), target: bytes.toString() });
    const content = bytes.length > MAX_INLINE_BYTES ? { encoding: 'none', content: '' } : encoded(bytes);
    return ok({ ...entryView(repo, entry), ...content });
  }),
];

/** A link to a regular file in the repository reads as that file. Any other link reads as itself. */
function followSymlink({ bare }: Repository, tree: string, entry: TreeEntry): TreeEntry {
  if (entry.mode !== MODE.symlink) return entry;
  const link = bare.read('blob', entry.sha).toString();
  const target = posix.isAbsolute(link) ? undefined : findEntry(bare, tree, posix.join(entry.path, '..', link));
  return target?.mode === MODE.file || target?.mode === MODE.executable ? { ...target, path: entry.path } : entry;
}

function entryView(repo: Repository, { path, mode, sha }: TreeEntry) {
  const url = apiUrl(repo, `contents/${encodeURIComponent(path)}`);
  return {
    type: TYPE_BY_MODE[mode] ?? 'file',
    name: posix.basename(path),
    path,
    sha,
    size: typeOfMode(mode) === 'blob' ? repo.bare.read('blob', sha).length : 0,
    url,
    git_url: null,
    html_url: null,
    download_url: null,
    _links: { self: url, git: null, html: null },
  };
}
