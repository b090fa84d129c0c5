import { distance } from 'fastest-levenshtein';
import { groupBy } from '../text/collections.ts';
import type { Listed } from './inventory.ts';

export interface Pairing {
  /** Each requirement of the branch that the base has too, with its form there. */
  before: Map<Listed, Listed>;
  /** The base's requirements that the branch lacks. */
  gone: Listed[];
}

const COMPARED_LENGTH = 500;

/** Matches requirements by ID, and those that had none by their words. The surest evidence is used first. */
export function pairRequirements(base: readonly Listed[], head: readonly Listed[]): Pairing {
  const keys: ((listed: Listed, isBase: boolean) => string | undefined)[] = [
    ({ id, application, wording }) => id && `${application.folder}\n${id}\n${wording}`,
    ({ id, application }) => id && `${application.folder}\n${id}`,
    ({ id }) => id,
    ({ id, application, requirement, wording }, isBase) =>
      isBase && id ? undefined : `${application.folder}\n${requirement.module}\n${wording.replaceAll('~~', '')}`,
    ({ id, wording }, isBase) => (isBase && id ? undefined : wording.replaceAll('~~', '')),
  ];
  const before = new Map<Listed, Listed>();
  let gone = [...base];
  for (const keyOf of keys) {
    const waiting = groupBy(
      head.filter((listed) => !before.has(listed)),
      (listed) => keyOf(listed, false),
    );
    gone = gone.filter((old) => {
      const key = keyOf(old, true);
      const match = key === undefined ? undefined : takeNearest(waiting.get(key) ?? [], old);
      if (match) before.set(match, old);
      return !match;
    });
  }
  return { before, gone };
}

/** After a merge, one ID can be on two requirements. The one that reads most like the base's is the base's. */
function takeNearest(candidates: Listed[], old: Listed): Listed | undefined {
  if (candidates.length < 2 || candidates[0]?.wording === old.wording) return candidates.shift();
  const gaps = candidates.map(({ wording }) =>
    distance(wording.slice(0, COMPARED_LENGTH), old.wording.slice(0, COMPARED_LENGTH)),
  );
  return candidates.splice(gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b))), 1)[0];
}
