import { posix } from 'node:path';
import type { Result } from '../commands/command.ts';
import type { GitObjects } from '../github/objects.ts';
import type { Comparison } from '../github/pulls.ts';
import { isError } from '../plan/finding.ts';
import { blobHash } from '../snapshot/blob-hash.ts';
import { SYMLINK_MODE, type TreeEntry } from '../snapshot/git-tree.ts';

const OUR_FILE = /^CLAUDE\.md$|(?:^|\/)PRD\.md$/i;
const TEXT_FILE = /\.(?:md|markdown|txt)$/i;

/** Whether deciding on these paths takes a request for the head's tree. */
export function needsTree(paths: readonly string[]): boolean {
  return !paths.some((path) => OUR_FILE.test(path)) && paths.some((path) => TEXT_FILE.test(path));
}

/** The files that differ from the merge base. Nothing if the repository is too large to tell. */
export async function changedPathsOf(
  objects: GitObjects,
  { paths, hasMorePaths, mergeBase, head }: Comparison,
): Promise<string[] | undefined> {
  return hasMorePaths ? pathsBetween(objects, mergeBase, head.sha) : paths;
}

export async function pathsBetween(objects: GitObjects, base: string, head: string): Promise<string[] | undefined> {
  const [before, after] = [await objects.listAll(base), await objects.listAll(head)];
  if (before.truncated || after.truncated) return undefined;
  const identify = ({ path, sha }: TreeEntry): string => `${sha} ${path}`;
  const onlyIn = (own: TreeEntry[], other: TreeEntry[]): string[] => {
    const others = new Set(other.map(identify));
    return own.filter((entry) => !others.has(identify(entry))).map(({ path }) => path);
  };
  return [...new Set([...onlyIn(after.entries, before.entries), ...onlyIn(before.entries, after.entries)])];
}

/** By name alone: CLAUDE.md, a PRD.md, or the file that one of them is a symlink to. */
export async function touchesOurFiles(
  objects: GitObjects,
  head: string,
  paths: readonly string[] | undefined,
): Promise<boolean> {
  if (!paths || paths.some((path) => OUR_FILE.test(path))) return true;
  if (!needsTree(paths)) return false;
  const { entries, truncated } = await objects.listAll(head);
  const symlinks = entries.filter(({ path, mode }) => mode === SYMLINK_MODE && OUR_FILE.test(path));
  return truncated || symlinks.some((symlink) => paths.some((path) => pointsTo(symlink, path)));
}

/** By content: whether a touched file turned out to be one of this project's documents. */
export function concernsProject(
  { findings, details }: Pick<Result, 'findings' | 'details'>,
  paths: readonly string[] | undefined,
): boolean {
  const { sync, diff } = details;
  if (!sync && !diff) return findings.some(isError);
  if (!paths || findings.some(isError) || diff?.requirements.some(({ kind }) => kind !== 'tagged')) return true;
  const prds = sync?.applications.map(({ prd }) => prd?.path) ?? [];
  const documents = new Set([sync?.claudeMd, ...prds, ...findings.map(({ file }) => file)]);
  return paths.some((path) => documents.has(path) || /^CLAUDE\.md$/i.test(path));
}

/** A symlink's blob is its target, so its hash tells where it points without a request. */
function pointsTo(symlink: TreeEntry, path: string): boolean {
  const target = posix.relative(`/${posix.dirname(symlink.path)}`, `/${path}`);
  return [target, `./${target}`].some((text) => blobHash(text) === symlink.sha);
}
