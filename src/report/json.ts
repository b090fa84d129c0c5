import type { Finding } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';

/** The public shape of a result: the plan's keys, without file contents, then the command's own. */
export function toJson(
  ok: boolean,
  findings: readonly Finding[],
  changes: readonly FileChange[],
  details: object,
): object {
  return { ok, findings, changes: changes.map(({ path, kind }) => ({ path, kind })), ...details };
}
