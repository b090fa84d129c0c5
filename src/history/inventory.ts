import type { Requirement } from '../documents/prd.ts';
import type { Item } from '../markdown/blocks.ts';
import { withSubItems } from '../markdown/outline.ts';
import type { Place } from '../plan/finding.ts';
import { type ApplicationWithPrd, hasPrd, type Project } from '../project/project.ts';
import { groupBy } from '../text/collections.ts';

/** A requirement, with what it takes to recognise it in another commit. */
export interface Listed {
  application: ApplicationWithPrd;
  requirement: Requirement;
  id?: string;
  /** Its text and sub-bullets, a line each. Wrapping and bullet style make no difference. */
  wording: string;
  place: Place;
}

export function inventoryOf(project: Project | undefined): Listed[] {
  return (project?.applications.filter(hasPrd) ?? []).flatMap((application) =>
    application.prd.requirements.map((requirement) => ({
      application,
      requirement,
      id: requirement.id?.text,
      wording: wordingOf(requirement.text, requirement.item),
      place: application.prd.document.placeOf(requirement.item.line),
    })),
  );
}

export function byId(inventory: readonly Listed[]): Map<string | undefined, [Listed, ...Listed[]]> {
  return groupBy(
    inventory.filter(({ id }) => id),
    ({ id }) => id,
  );
}

export function wordingOf(text: string, item: Item): string {
  const details = item.children.flatMap(withSubItems).map((child) => child.text);
  return [text, ...details].map((line) => line.replace(/\s+/g, ' ').trim()).join('\n');
}
