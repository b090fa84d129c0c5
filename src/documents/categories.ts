import type { Heading } from '../markdown/blocks.ts';
import { titleKey } from './headings.ts';

export interface Category {
  key: 'story' | 'nfr' | 'constraint' | 'reference' | 'test';
  label: string;
  /** What its IDs start with. The first is the standard one. */
  codes: readonly [string, ...string[]];
  titles: RegExp;
}

/** In the order of a module's subsections. */
export const CATEGORIES: readonly Category[] = [
  { key: 'story', label: 'User Story', codes: ['US'], titles: /^(?:userstor(?:y|ys|ies)|functionalrequirements?)$/ },
  { key: 'nfr', label: 'NFR', codes: ['NFR'], titles: /^(?:nonfunctionalrequirements?|nfrs?)$/ },
  { key: 'constraint', label: 'Constraint', codes: ['CONS', 'CON'], titles: /^constraints?$/ },
  { key: 'reference', label: 'Reference', codes: ['REF'], titles: /^references?$/ },
  { key: 'test', label: 'Test', codes: ['TST'], titles: /^tests?$/ },
];

export function categoryOf(heading: Heading): Category | undefined {
  const key = titleKey(heading);
  return CATEGORIES.find(({ titles }) => titles.test(key));
}
