import type { Note } from '../documents/prd.ts';
import type { Place } from '../plan/finding.ts';
import { type ApplicationWithPrd, hasPrd, type Project } from '../project/project.ts';
import { nameKey } from '../text/names.ts';
import { inventoryOf, type Listed, wordingOf } from './inventory.ts';
import { pairRequirements } from './pairing.ts';

export const CHANGE_KINDS = [
  'added',
  'reworded',
  'amended',
  'struck',
  'reinstated',
  'moved',
  'removed',
  'tagged',
] as const;

export interface RequirementChange extends Place {
  kind: (typeof CHANGE_KINDS)[number];
  application: string;
  module: string;
  id?: string;
  version?: string;
  /** The requirement, or the `Update to` note that amends it, with a line for each sub-bullet. */
  text: string;
  /** What a reworded requirement said before. */
  oldText?: string;
  /** Where a moved requirement was before. */
  from?: string;
}

/** What a branch does to the requirements, in reading order. A requirement can be both reworded and moved. */
export function diffRequirements(base: Project, head: Project): RequirementChange[] {
  const inventory = inventoryOf(head);
  const { before, gone } = pairRequirements(inventoryOf(base), inventory);
  const changes = inventory.flatMap((listed) => changesOf(listed, before.get(listed)));
  const struck = new Set(changes.filter(({ kind }) => kind === 'struck').map(({ id }) => id));
  const notes = diffNotes(base, head).filter(({ kind, id }) => kind !== 'struck' || !struck.has(id));
  const withdrawn = new Set(notes.filter(({ kind }) => kind === 'struck').map(({ id }) => id));
  const removed = gone.filter(({ id }) => !id || !withdrawn.has(id)).map((old) => describe('removed', old));
  return [...changes, ...notes, ...removed];
}

function changesOf(now: Listed, old: Listed | undefined): RequirementChange[] {
  if (!old) return [describe('added', now)];
  const changes: RequirementChange[] = [];
  if (now.requirement.struck !== old.requirement.struck) {
    changes.push(describe(now.requirement.struck ? 'struck' : 'reinstated', now));
  } else if (now.wording !== old.wording) changes.push({ ...describe('reworded', now), oldText: old.wording });
  const from = formerHome(now, old);
  if (from) changes.push({ ...describe('moved', now), from });
  return changes.length === 0 && now.id !== old.id ? [describe('tagged', now)] : changes;
}

/** The parts of a requirement's address that were different. */
function formerHome(now: Listed, old: Listed): string {
  const isSameApplication =
    now.application.folder === old.application.folder || now.application.name === old.application.name;
  return [
    !isSameApplication && old.application.name,
    (!isSameApplication || nameKey(now.requirement.module) !== nameKey(old.requirement.module)) &&
      old.requirement.module,
    now.requirement.category !== old.requirement.category && old.requirement.category.label,
    now.requirement.version !== old.requirement.version && (old.requirement.version ?? 'no version'),
  ]
    .filter(Boolean)
    .join(' / ');
}

function describe(
  kind: RequirementChange['kind'],
  { application, requirement, id, wording, place }: Listed,
): RequirementChange {
  return {
    kind,
    application: application.name,
    module: requirement.module,
    id,
    version: requirement.version,
    text: wording,
    ...place,
  };
}

function diffNotes(base: Project, head: Project): RequirementChange[] {
  const notesOf = ({ applications }: Project): { application: ApplicationWithPrd; note: Note; text: string }[] =>
    applications
      .filter(hasPrd)
      .flatMap((application) =>
        application.prd.notes.map((note) => ({ application, note, text: wordingOf(note.item.text, note.item) })),
      );
  const old = new Set(notesOf(base).map(({ text }) => text));
  return notesOf(head)
    .filter(({ text }) => !old.has(text))
    .map(({ application, note, text }) => ({
      kind: note.kind === 'update' ? 'amended' : 'struck',
      application: application.name,
      module: note.module,
      id: note.target.text,
      version: note.version,
      text,
      ...application.prd.document.placeOf(note.item.line),
    }));
}
