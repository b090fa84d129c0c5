import type { Finding } from '../plan/finding.ts';
import type { Entity } from './entity.ts';
import type { Intent, Removal } from './requirement.ts';
import type { Operation, Report, Screen } from './screen.ts';

/**
 * What an application's requirements and models say, at one version. Every mockup and specification renders this, so
 * they cannot disagree. It is plain data, and holds no line numbers, so it changes only when the product does.
 *
 * A `slug` is ASCII kebab-case, starts with a letter, and is unique among its kind. Every `sources` holds the keys of
 * live requirements. All other text is the users' own, as plain text, and must be escaped for wherever it goes.
 */
export interface Blueprint {
  application: { name: string; slug: string; initials: string; description?: string };
  /** The version asked for, or else the highest in the PRD. */
  version: string;
  roles: Role[];
  /** Every live module, in the PRD's order, with or without requirements. */
  modules: Module[];
  /** How many requirements were left out, and why. */
  excluded: Record<'stories' | 'others', { struck: number; later: number }>;
}

export interface Role {
  /** One spelling, for display: "Sales Lead". */
  name: string;
  slug: string;
  /** Visitors who do not sign in. */
  isPublic: boolean;
  sources: string[];
}

export interface Module {
  name: string;
  slug: string;
  /** "System Module", "Business Module", or a third tier's own title. */
  tier: string;
  description?: string;
  requirements: Intent[];
  removed: Removal[];
  entities: Entity[];
  operations: Operation[];
  screens: Screen[];
  reports: Report[];
  /** The stories that fit no pattern. Each is still a `custom` operation on one of the module's screens. */
  unmatched: string[];
}

export interface BlueprintOutcome {
  blueprint: Blueprint;
  findings: Finding[];
}
