import type { Finding } from '../plan/finding.ts';

export interface GeneratedFile {
  /** Relative to the output folder. */
  path: string;
  text: string;
  /** The slug of the module that it belongs to, and goes with. */
  module?: string;
}

/** What a generator is asked for. */
export interface Scope {
  /** The slug of the one module to generate. All when absent. */
  only?: string;
  /** What the last run left in the folder, if that used the same stack. */
  previous?: { paths: ReadonlySet<string>; outline: unknown };
}

/** What a generator makes. With `Scope.only`, that is the module's files and the shared ones that must change too. */
export interface Output<Summary> {
  files: GeneratedFile[];
  /** JSON for the manifest: what a later run for one module needs to know of the others. */
  outline: unknown;
  summary: Summary;
  findings: Finding[];
}
