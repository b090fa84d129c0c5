import { formatId, ID_STEP, idsIn, parseId, type RequirementId } from '../documents/ids.ts';
import { documentsOf, type Project } from '../project/project.ts';
import type { IdForm } from './id-scheme.ts';
import type { Reservations } from './reservations.ts';

export interface IdRequest {
  form: IdForm;
  fingerprint: string;
}

/** Gives out IDs above every one in use or reserved. It counts across applications, in case two share a prefix. */
export class IdAllocator {
  private readonly highest = new Map<string, number>();
  /** A new requirement must not inherit the citations of one that was deleted. */
  private readonly mentioned = new Set<string>();
  /** This branch's reservations that no requirement has, as after a force-push over our commit. */
  private readonly spare: { id: RequirementId; fingerprint: string; isShared: boolean }[];

  /** `bases` are other commits of the project, whose IDs are taken too. */
  constructor(project: Project, bases: readonly Project[], { own, others }: Reservations) {
    const taken = [project, ...bases].flatMap(({ applications }) =>
      applications.flatMap(({ prd }) => prd?.takenIds ?? []),
    );
    const reserved = [...own.keys(), ...others.keys()].flatMap((id) => parseId(id) ?? []);
    for (const { prefix, number } of [...taken, ...reserved]) {
      this.highest.set(prefix, Math.max(number, this.highest.get(prefix) ?? 0));
    }
    for (const { source, markdown } of documentsOf(project)) {
      for (const line of markdown.contentLines)
        for (const { id } of idsIn(source.at(line))) this.mentioned.add(id.text);
    }
    const inUse = new Set(taken.map(({ text }) => text));
    this.spare = [...own].flatMap(([text, fingerprint]) => {
      const id = parseId(text);
      return id && !inUse.has(text) ? [{ id, fingerprint, isShared: others.has(text) }] : [];
    });
  }

  /** One ID for each request; none where the prefix has run out of digits. */
  allocate(requests: readonly IdRequest[]): (string | undefined)[] {
    // A requirement gets its own former ID back before any other requirement may take it.
    const regained = requests.map(({ form, fingerprint }) =>
      this.takeSpare(form, (spare) => spare.fingerprint === fingerprint),
    );
    return requests.map(
      ({ form }, index) =>
        regained[index] ??
        this.takeSpare(form, ({ id, isShared }) => !isShared && !this.mentioned.has(id.text)) ??
        this.next(form),
    );
  }

  private takeSpare(
    { prefix, length }: IdForm,
    fits: (spare: IdAllocator['spare'][number]) => boolean,
  ): string | undefined {
    const index = this.spare.findIndex(
      (spare) => spare.id.prefix === prefix && spare.id.text.length === length && fits(spare),
    );
    return index < 0 ? undefined : this.spare.splice(index, 1)[0]?.id.text;
  }

  private next({ prefix, length }: IdForm): string | undefined {
    for (let number = (this.highest.get(prefix) ?? 0) + ID_STEP; ; number += ID_STEP) {
      const id = formatId(prefix, number, length);
      if (id && this.mentioned.has(id)) continue;
      if (id) this.highest.set(prefix, number);
      return id;
    }
  }
}
