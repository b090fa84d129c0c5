import type { Finding } from './finding.ts';

export interface FileChange {
  path: string;
  kind: 'create' | 'update' | 'delete';
  /** The bytes that the plan was made from. Absent for a new file, and for one in a commit that was known by its hash. */
  before?: Uint8Array;
  /** Absent for a deleted file. */
  after?: Uint8Array;
  /** For each line of `after`, its number in `before`. */
  origins?: readonly (number | undefined)[];
}

/** What a command found and would change. A plan with an error has no changes. */
export interface Plan {
  ok: boolean;
  findings: Finding[];
  changes: FileChange[];
}

/** The plan's findings, on the lines where they stand once its changes are made. */
export function findingsAfter({ findings, changes }: Plan): Finding[] {
  const moves = new Map(
    changes.map(({ path, origins = [] }) => [path, new Map(origins.map((origin, index) => [origin, index + 1]))]),
  );
  return findings.map((found) => ({ ...found, line: moves.get(found.file)?.get(found.line) ?? found.line }));
}
