import type { Prd } from '../documents/prd.ts';
import { type Finding, finding } from '../plan/finding.ts';
import { groupBy } from '../text/collections.ts';

/** Notes and citations do not count. A struck requirement does: its ID stays taken. */
export function findDuplicates({ document, requirements }: Prd): { ids: string[]; findings: Finding[] } {
  const tagged = requirements.flatMap(({ id, item }) =>
    id ? [{ id: id.text, place: document.placeOf(item.line) }] : [],
  );
  const repeated = [
    ...groupBy(
      tagged.toSorted((a, b) => a.place.line - b.place.line),
      ({ id }) => id,
    ),
  ].filter(([, uses]) => uses.length > 1);
  const findings = repeated.flatMap(([id, [first, ...others]]) => {
    const message = `${id} is also on line ${first.place.line}. Remove the ID from the newer requirement, and it will get one of its own.`;
    return others.map(({ place }) => finding('DUPLICATE_ID', place, message));
  });
  return { ids: repeated.map(([id]) => id), findings };
}
