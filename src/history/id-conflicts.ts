import { CLAUDE_MD } from '../documents/claude-md.ts';
import { ID_STEP, parseId } from '../documents/ids.ts';
import { type Finding, finding, type Place, topOf } from '../plan/finding.ts';
import { hasPrd, type Project } from '../project/project.ts';
import { fingerprintOf } from '../tag/fingerprint.ts';
import type { Claims, Reservations } from '../tag/reservations.ts';
import { quoted } from '../text/phrases.ts';
import type { Baseline } from './history.ts';
import { byId, inventoryOf, type Listed } from './inventory.ts';
import { pairRequirements } from './pairing.ts';

/** A new requirement whose ID belongs to another. */
export interface Collision {
  listed: Listed;
  id: string;
  /** The base's requirement that has the ID, or the pull request that reserved it. */
  rival: Listed | number;
}

export interface IdConflicts {
  removed: Finding[];
  collisions: Collision[];
  /** The branch's own new IDs, without those that collide. */
  claims: Claims;
}

const MOST_SKIPPED_IDS = 20;

export function findIdConflicts(project: Project, baseline: Baseline, reservations: Reservations): IdConflicts {
  const head = inventoryOf(project);
  const base = inventoryOf(baseline.mergeBase);
  const { before, gone } = pairRequirements(base, head);
  const onBase = byId(base);
  const onTip = byId(inventoryOf(baseline.tip));
  const collisions: Collision[] = [];
  const claims = new Map<string, string>();
  for (const listed of baseline.mergeBase ? head : []) {
    const { id } = listed;
    if (!id || before.get(listed)?.id) continue;
    const fingerprint = fingerprintOf(listed.requirement);
    const landed = onTip.get(id);
    // The same requirement may have reached the base by another road, such as a squash or a cherry-pick.
    const hasLanded = landed?.some(({ requirement }) => fingerprintOf(requirement) === fingerprint);
    const rival =
      onBase.get(id)?.[0] ?? (hasLanded ? undefined : (landed?.[0] ?? holderOf(id, fingerprint, reservations)));
    if (rival) collisions.push({ listed, id, rival });
    else if (!hasLanded) claims.set(id, fingerprint);
  }
  return { removed: explainRemovals(gone, head, project), collisions, claims };
}

/** The claims that are much higher than counting on from the base and the reservations would make them. */
export function findOutliers(claims: Claims, { tip }: Baseline, { others }: Reservations): string[] {
  const highest = new Map<string, number>();
  for (const text of [...byId(inventoryOf(tip)).keys(), ...others.keys()]) {
    const id = parseId(text ?? '');
    if (id) highest.set(id.prefix, Math.max(id.number, highest.get(id.prefix) ?? 0));
  }
  const reach = (claims.size + MOST_SKIPPED_IDS) * ID_STEP;
  return [...claims.keys()].filter((text) => {
    const id = parseId(text);
    return id && id.number > (highest.get(id.prefix) ?? 0) + reach;
  });
}

export function explainCollision({ listed, id, rival }: Collision): Finding {
  const message =
    typeof rival === 'number'
      ? `${id} is reserved by pull request ${rival} for another requirement. Comment /sync to give this one a new ID.`
      : `${id} belongs to ${quoted(rival.requirement.text)} on the base branch. Comment /sync, or run "reqwright sync --base <branch>", to give this one a new ID.`;
  return finding('ID_COLLISION', listed.place, message);
}

/** Stacked pull requests share requirements, so an ID held for the same one is no rival's. */
function holderOf(id: string, fingerprint: string, { own, others }: Reservations): number | undefined {
  const holders = others.get(id) ?? [];
  return own.has(id) || holders.some((holder) => holder.fingerprint === fingerprint) ? undefined : holders[0]?.pull;
}

function explainRemovals(gone: readonly Listed[], head: readonly Listed[], project: Project): Finding[] {
  const notes = project.applications.flatMap(({ prd }) => prd?.notes ?? []);
  const withdrawn = new Set(notes.filter(({ kind }) => kind === 'withdrawal').map(({ target }) => target.text));
  // When the base has one ID twice, removing it from one of the two is the repair.
  const remaining = new Set(head.map(({ application, id }) => `${application.folder}\n${id}`));
  return gone
    .filter(({ id, application }) => id && !withdrawn.has(id) && !remaining.has(`${application.folder}\n${id}`))
    .map((old) => {
      const message = `${old.id} is on the base branch but not here: ${quoted(old.requirement.text)}. IDs are permanent. Put the line back, and strike it through with ~~ if it no longer applies.`;
      return finding('REMOVED_ID', formerPlaceOf(old, project), message);
    });
}

/** The heading of the module that it was in, or the nearest thing that is left. */
function formerPlaceOf({ application, requirement }: Listed, { applications, claude }: Project): Place {
  const now = applications.find(({ folder }) => folder === application.folder);
  if (!now || !hasPrd(now)) return now?.place ?? topOf(claude?.document.path ?? CLAUDE_MD);
  const module = now.prd.parts.flatMap(({ modules }) => modules).find(({ name }) => name === requirement.module);
  return now.prd.document.placeOf(module?.heading.line ?? 1);
}
