import { nameKey } from '../text/names.ts';
import { quoted } from '../text/phrases.ts';
import { saysNothing } from './criteria.ts';
import { type FeatureSpec, openingOf, type SpecSection } from './read-spec.ts';

export interface Difference {
  /** The headings of the sections that were added, changed or removed. */
  touched: string[];
  removed: string[];
  /** Whether anything that the spec said is gone or reads differently. */
  rewrites: boolean;
  /** Each way in which the numbering was not kept. */
  renumbered: string[];
}

/** What really changed between two versions of a spec, whatever their author says. */
export function differenceOf(before: FeatureSpec, after: FeatureSpec): Difference {
  const unmatched = new Set(after.sections);
  const twins = new Map<SpecSection, SpecSection>();
  const sameTitle = (a: SpecSection, b: SpecSection): boolean => nameKey(a.title) === nameKey(b.title);
  const likenesses: (typeof sameTitle)[] = [
    (a, b) => sameTitle(a, b) && a.number === b.number,
    sameTitle,
    (a, b) => a.number !== undefined && a.number === b.number,
  ];
  for (const alike of likenesses) {
    for (const old of before.sections.filter((section) => !twins.has(section))) {
      const twin = [...unmatched].find((section) => alike(old, section));
      if (twin && unmatched.delete(twin)) twins.set(old, twin);
    }
  }
  const pairs = [...twins];
  const changed = pairs
    .filter(([old, now]) => !sameTitle(old, now) || flat(old.ownText) !== flat(now.ownText))
    .map(([, now]) => now);
  const removed = before.sections.filter((section) => !twins.has(section)).map(headingOf);
  const loses = (old: string, now: string): boolean =>
    old.split('\n').some((line) => !saysNothing(line) && !flat(now).includes(flat(line)));
  const [oldOpening, opening] = [openingOf(before), openingOf(after)];
  return {
    touched: [
      ...(flat(oldOpening) === flat(opening) ? [] : ['Introduction']),
      ...after.sections.filter((section) => changed.includes(section) || unmatched.has(section)).map(headingOf),
      ...removed,
    ],
    removed,
    rewrites:
      removed.length > 0 ||
      loses(oldOpening, opening) ||
      pairs.some(([old, now]) => old.topic !== 'questions' && loses(old.ownText, now.ownText)),
    renumbered: pairs
      .filter(([old, now]) => old.number !== undefined && old.number !== now.number)
      .map(
        ([old]) =>
          `${quoted(old.title)} must keep the number ${old.number}. Number a new section after the last, or as a subsection.`,
      ),
  };
}

export function headingOf({ part }: SpecSection): string {
  return part.text;
}

function flat(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
