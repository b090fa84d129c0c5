import type { FileWrite } from '../github/commit.ts';
import type { GitTree } from '../snapshot/git-tree.ts';
import { quoted } from '../text/phrases.ts';
import type { Product } from './job-result.ts';

type ResultFile = Extract<Product, { kind: 'code' }>['files'][number];

const MAX_FILE_BYTES = 10_000_000;
const PLAIN_MODES = ['100644', '100755'];

/** Lets an agent's files through only if each is a plain file, in a place where it may be. One bad file refuses all. */
export async function vetFiles(
  files: readonly ResultFile[],
  base: GitTree,
  approved: readonly string[],
): Promise<{ writes: FileWrite[]; problems: string[] }> {
  const writes: FileWrite[] = [];
  const problems: string[] = [];
  const paths = files.map(({ path }) => path);
  const [seen, folders] = [new Set<string>(), new Set(paths.flatMap(foldersAbove))];
  for (const { path, mode = '100644', content } of files) {
    const bytes = content === undefined ? undefined : Buffer.from(content, 'base64');
    const fault =
      faultOfPath(path, approved) ??
      (seen.has(path) || folders.has(path) ? 'is given twice, or as both a file and a folder' : undefined) ??
      (PLAIN_MODES.includes(mode) ? undefined : 'is a symlink or a submodule') ??
      (bytes && bytes.length > MAX_FILE_BYTES ? 'is over 10 MB' : undefined) ??
      (await faultInTree(path, base));
    seen.add(path);
    if (fault) problems.push(`The result was refused: ${quoted(path)} ${fault}.`);
    else if (bytes || (await base.entryAt(path))) writes.push({ path, content: bytes, executable: mode === '100755' });
  }
  return { writes, problems };
}

function faultOfPath(path: string, approved: readonly string[]): string | undefined {
  const parts = path.split('/');
  if (path.length > 1000 || /[\\\p{Cc}]|^[a-z]:/iu.test(path) || parts.some((part) => /^\.{0,2}$/.test(part)))
    return 'is not a path inside the repository';
  // macOS and Windows take other spellings for the same name.
  const names = parts.map((part) => part.replace(/\p{Cf}|[. ]+$|:.*/gu, '').toLowerCase());
  if (names.some((name) => /^(?:\.git|git~\d|\.gitmodules)$/.test(name))) return "is one of git's own files";
  if (/^(?:\.github|github~\d)$/.test(names[0] ?? '')) return 'is under .github/';
  return approved.some((document) => document.toLowerCase() === names.join('/'))
    ? 'is an approved document'
    : undefined;
}

async function faultInTree(path: string, base: GitTree): Promise<string | undefined> {
  for (const folder of foldersAbove(path)) {
    const entry = await base.entryAt(folder);
    if (entry && !entry.mode.endsWith('40000')) return `is below ${quoted(folder)}, which is no folder`;
  }
  const entry = await base.entryAt(path);
  return entry && !PLAIN_MODES.includes(entry.mode) ? 'would replace a folder, a symlink or a submodule' : undefined;
}

function foldersAbove(path: string): string[] {
  return [...path.slice(0, 1000).matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}
