import { formatId, ID_STEP, idsIn } from '../documents/ids.ts';
import { documentsOf, type Project } from '../project/project.ts';
import type { IdForm } from './id-scheme.ts';

/** Gives out IDs above every one in use. It counts across applications, in case two of them share a prefix. */
export class IdAllocator {
  private readonly highest = new Map<string, number>();
  /** A new requirement must not inherit the citations of one that was deleted. */
  private readonly mentioned = new Set<string>();

  constructor(project: Project) {
    for (const { prefix, number } of project.applications.flatMap(({ prd }) => prd?.takenIds ?? [])) {
      this.highest.set(prefix, Math.max(number, this.highest.get(prefix) ?? 0));
    }
    for (const { source, markdown } of documentsOf(project)) {
      for (const line of markdown.contentLines)
        for (const { id } of idsIn(source.at(line))) this.mentioned.add(id.text);
    }
  }

  /** Returns nothing when the prefix has run out of digits. */
  next({ prefix, length }: IdForm): string | undefined {
    for (let number = (this.highest.get(prefix) ?? 0) + ID_STEP; ; number += ID_STEP) {
      const id = formatId(prefix, number, length);
      if (id && this.mentioned.has(id)) continue;
      if (id) this.highest.set(prefix, number);
      return id;
    }
  }
}
