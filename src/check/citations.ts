import { ID_LENGTH, idsIn, looksIssued } from '../documents/ids.ts';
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
  return prds.flatMap((prd) => {
    const introduction = prd.parts[0]?.modules.length === 0 ? prd.parts[0].section.end : 0;
    return liveLines(prd.document, prd).flatMap(({ line, text }) => {
      // Sums, part numbers and an introduction's examples can look like IDs.
      const cited = idsIn(withoutCode(text)).filter(({ id, bracketed }) =>
        prefixes.has(id.prefix)
          ? bracketed || looksIssued(id)
          : bracketed && looksIssued(id) && id.text.length === ID_LENGTH && line > introduction,
      );
      const unknown = new Set(cited.map(({ id }) => id.text).filter((id) => !known.has(id)));
      return [...unknown].map((id) => {
        const message = `No requirement has the ID ${id}. Correct the citation, or remove it.`;
        return finding('UNKNOWN_ID', prd.document.placeOf(line), message);
      });
    });
  });
}
