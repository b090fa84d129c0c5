import { ID_LENGTH, idsIn } from '../documents/ids.ts';
import type { Prd } from '../documents/prd.ts';
import { withoutCode } from '../markdown/inline.ts';
import { type Finding, finding } from '../plan/finding.ts';
import type { Project } from '../project/project.ts';
import { liveLines } from './live-lines.ts';

/** A PRD may cite the requirements of any application. */
export function checkCitations(prds: readonly Prd[], { applications }: Project): Finding[] {
  const taken = applications.flatMap(({ prd }) => prd?.takenIds ?? []);
  const known = new Set(taken.map(({ text }) => text));
  const prefixes = new Set(taken.map(({ prefix }) => prefix));
  return prds.flatMap((prd) =>
    liveLines(prd.document, prd).flatMap(({ line, text }) => {
      // Part numbers and tickets can look like IDs, so an unknown prefix counts only in exactly our form.
      const unknown = idsIn(withoutCode(text)).filter(
        ({ id, bracketed }) =>
          !known.has(id.text) &&
          (prefixes.has(id.prefix) || (bracketed && id.text.length === ID_LENGTH && /\D0\d/.test(id.text))),
      );
      return [...new Set(unknown.map(({ id }) => id.text))].map((id) =>
        finding(
          'UNKNOWN_ID',
          prd.document.placeOf(line),
          `No requirement has the ID ${id}. Correct the citation, or remove it.`,
        ),
      );
    }),
  );
}
