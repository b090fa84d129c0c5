import type { Compilation } from '../generation/generator.ts';
import type { ApplicationWithPrd, Project } from '../project/project.ts';
import type { Overrides } from './determination.ts';

export interface SpecificationRequest {
  project: Project;
  application: ApplicationWithPrd;
  /** The latest requirements when absent. */
  version?: string;
  overrides: Overrides;
}

/**
 * A stack is a folder of templates and one of these. Its `inputs` must not depend on `overrides.given`, which a later
 * check for stale output does not have.
 */
export type SpecificationStack = (request: SpecificationRequest) => Promise<Omit<Compilation, 'stack' | 'tool'>>;
