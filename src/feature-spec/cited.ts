import { posix } from 'node:path';
import type { LoadedConfig } from '../config/config.ts';
import { idsIn, looksIssued } from '../documents/ids.ts';
import { isLive } from '../documents/prd.ts';
import { readText } from '../environment/checks.ts';
import { byId, inventoryOf, type Listed, wordingOf } from '../history/inventory.ts';
import { loadProject } from '../project/load-project.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { nameKey } from '../text/names.ts';

export interface CitedRequirement {
  id: string;
  module: string;
  /** Its text, then its sub-bullets and later updates. */
  lines: string[];
  withdrawn: boolean;
  prdPath: string;
  /** The generated specification of its module. */
  specification?: { path: string; text: string };
}

export interface Citations {
  requirements: CitedRequirement[];
  unknown: string[];
}

/** The requirements whose IDs a text cites. The project is read only if it cites any. */
export async function findCited(text: string, snapshot: Snapshot, config: LoadedConfig): Promise<Citations> {
  const ids = new Map(idsIn(text).map(({ id }) => [id.text, id]));
  if (ids.size === 0) return { requirements: [], unknown: [] };
  const known = byId(inventoryOf(await loadProject(snapshot, config)));
  return {
    requirements: await Promise.all(
      [...ids.keys()].flatMap((id) => known.get(id)?.map((listed) => describe(id, listed, snapshot)) ?? []),
    ),
    unknown: [...ids.values()].filter((id) => !known.has(id.text) && looksIssued(id)).map(({ text }) => text),
  };
}

async function describe(
  id: string,
  { application, requirement, wording, place }: Listed,
  snapshot: Snapshot,
): Promise<CitedRequirement> {
  const notes = application.prd.notes.filter(({ target }) => target.text === id);
  const folder = posix.join(posix.dirname(place.file), 'specification');
  const slug = (await snapshot.list(folder)).find(
    (name) => nameKey(name) === nameKey(requirement.module.replace(/^command:\s*/i, '')),
  );
  const path = slug && posix.join(folder, slug, 'SPEC.md');
  const text = path && (await readText(snapshot, path));
  return {
    id,
    module: requirement.module,
    lines: [wording, ...notes.map(({ item }) => wordingOf(item.text, item))].flatMap((each) => each.split('\n')),
    withdrawn: !isLive(requirement) || notes.some(({ kind }) => kind === 'withdrawal'),
    prdPath: place.file,
    specification: path && text ? { path, text } : undefined,
  };
}
