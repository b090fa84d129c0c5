import { posix } from 'node:path';
import type { Document } from '../documents/document.ts';
import { moduleKey } from '../documents/headings.ts';
import { loadDocument } from '../documents/load-document.ts';
import { linksIn } from '../markdown/links.ts';
import { requireWithin } from '../plan/limit.ts';
import type { ApplicationWithPrd } from '../project/project.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { withoutNumberPrefix } from '../text/names.ts';
import { MODEL_LINES } from './size-limits.ts';

const ANY_TEXT = /\S/;

/** Finds a module's model.md: in the application's `model` folder, or else where its MODEL.md links to. */
export type ModelFinder = (moduleName: string) => Promise<Document | undefined>;

export async function modelFinder(snapshot: Snapshot, { prd }: ApplicationWithPrd): Promise<ModelFinder> {
  const root = await snapshot.find(posix.dirname(prd.document.path), 'model');
  const own = root ? (await snapshot.list(root)).map((name) => posix.join(root, name)) : [];
  const linked = root ? await linkedFolders(snapshot, root) : [];
  const folders = [...own, ...linked].map((path) => ({
    path,
    key: folderKey(withoutNumberPrefix(posix.basename(path))),
  }));
  return async (moduleName) => {
    const wanted = folderKey(moduleName);
    for (const { path } of folders.filter(({ key }) => key === wanted)) {
      const document = await load(snapshot, path, 'model.md');
      if (!document) continue;
      requireWithin(document.path, document.source.length, MODEL_LINES);
      return document;
    }
    return undefined;
  };
}

async function linkedFolders(snapshot: Snapshot, root: string): Promise<string[]> {
  const index = await load(snapshot, root, 'MODEL.md');
  const links = index?.source.lines.flatMap(({ text }) => linksIn(text)) ?? [];
  return links
    .filter((link) => /\/model\.md(?:#|$)/i.test(link))
    .map((link) => posix.join(root, posix.dirname(link.replaceAll('%20', ' '))));
}

async function load(snapshot: Snapshot, folder: string, name: string): Promise<Document | undefined> {
  const path = await snapshot.find(folder, name);
  return path ? loadDocument(snapshot, path, ANY_TEXT) : undefined;
}

/** A folder's name has lost the module's punctuation. */
function folderKey(name: string): string {
  return moduleKey(name.replace(/&|\band\b/gi, ' ')).replace(/[^\p{L}\p{N}]/gu, '');
}
