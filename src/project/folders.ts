import { posix } from 'node:path';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { groupBy } from '../text/collections.ts';
import { withoutNumberPrefix, wordsOf } from '../text/names.ts';

export interface RootFolder {
  name: string;
  prdPath?: string;
}

export interface FolderRequest {
  name: string;
  configured?: string;
}

export type FolderChoice =
  | { folder: string }
  /** `rivals` are the other applications that would take the same folder. */
  | { candidates: string[]; rivals: string[] };

const MAX_FOLDER_NAME = 80;
const ACCENT = /[\u0300-\u036f]/g;
const SPELLED_UMLAUT = /([aou])e/g;

export async function listRootFolders(snapshot: Snapshot): Promise<RootFolder[]> {
  const folders: RootFolder[] = [];
  for (const name of await snapshot.list('')) {
    if (name.startsWith('.') || name === 'node_modules' || !(await snapshot.isFolder(name))) continue;
    folders.push({ name, prdPath: await findInApplication(snapshot, name, 'PRD.md') });
  }
  return folders;
}

export async function findInApplication(snapshot: Snapshot, folder: string, file: string): Promise<string | undefined> {
  const context = await snapshot.find(folder, 'context');
  return (context && (await snapshot.find(context, file))) ?? snapshot.find(folder, file);
}

/** Equal for a name and its folder in any case style, with or without a number prefix. */
export function folderKey(name: string): string {
  return plainWordsOf(withoutNumberPrefix(name)).join('');
}

/** People name folders in ASCII: without accents, with "ue" for "ü", and with "&" spelled out or dropped. */
function plainWordsOf(name: string): string[] {
  return wordsOf(name)
    .filter((word, index) => word !== 'and' || index === 0)
    .map((word) => word.normalize('NFD').replace(ACCENT, '').replaceAll('ß', 'ss').replace(SPELLED_UMLAUT, '$1'));
}

/** Chooses every application's folder at once, because a folder that one has claimed is not on offer to the next. */
export function chooseFolders(requests: readonly FolderRequest[], folders: readonly RootFolder[]): FolderChoice[] {
  const configured = requests.map((request) => request.configured && normalise(request.configured));
  const free = folders.filter(({ name }) => !configured.includes(name));
  const byKey = groupBy(free, ({ name }) => folderKey(name));
  const named = requests.map(({ name }, index) => {
    const setting = configured[index];
    return setting === undefined ? bestOf(byKey.get(folderKey(name)) ?? [], name) : [setting];
  });
  const claimed = new Set(named.flat());
  const unclaimed = free.filter(({ name, prdPath }) => prdPath && !claimed.has(name));
  const candidates = requests.map(({ name }, index) => {
    const fitting = named[index]?.length ? named[index] : unclaimed.filter(isPartOf(name)).map((folder) => folder.name);
    return fitting.length > 0 ? fitting : newFolderName(name);
  });
  const claims = groupBy(
    requests.flatMap((request, index) => (candidates[index] ?? []).map((folder) => ({ request, folder }))),
    ({ folder }) => folder,
  );
  return requests.map((request, index) => {
    const own = candidates[index] ?? [];
    const rivals = own.flatMap((folder) => claims.get(folder) ?? []).filter((claim) => claim.request !== request);
    const [folder] = own;
    if (folder !== undefined && own.length === 1 && rivals.length === 0) return { folder };
    return { candidates: own, rivals: [...new Set(rivals.map((claim) => claim.request.name))] };
  });
}

/** Those with a PRD, and then those that have the name's own number. */
function bestOf(folders: readonly RootFolder[], application: string): string[] {
  const prefer = (among: readonly RootFolder[], test: (folder: RootFolder) => boolean): readonly RootFolder[] =>
    among.some(test) ? among.filter(test) : among;
  const numberOf = (name: string): number => Number.parseInt(name, 10);
  const withPrd = prefer(folders, ({ prdPath }) => prdPath !== undefined);
  return prefer(withPrd, ({ name }) => numberOf(name) === numberOf(application)).map(({ name }) => name);
}

function isPartOf(application: string): (folder: RootFolder) => boolean {
  const words = new Set(plainWordsOf(application));
  return ({ name }) => {
    const own = plainWordsOf(withoutNumberPrefix(name));
    return own.length > 0 && own.every((word) => words.has(word));
  };
}

/** snake_case, except that a kebab-case name stays as it is. None for a name without letters or digits. */
function newFolderName(application: string): string[] {
  const isKebabCase = /^[\p{Ll}\p{N}]+(?:-[\p{Ll}\p{N}]+)+$/u.test(application);
  const name = wordsOf(application).join(isKebabCase ? '-' : '_');
  return name && name.length <= MAX_FOLDER_NAME ? [name] : [];
}

/** The repository's root is `.`. */
function normalise(folder: string): string {
  return posix.normalize(folder).replace(/\/$/, '');
}
