import { createHash } from 'node:crypto';
import type { Finding } from '../plan/finding.ts';
import type { ApplicationWithPrd, Project } from '../project/project.ts';
import type { Table } from '../text/table.ts';
import type { Output, Scope } from './output.ts';

export interface GeneratorOptions {
  /** The latest requirements when absent. */
  version?: string;
  /** From the command. */
  stack?: string;
  /** From the manifest. */
  previousStack?: string;
  /** Each `--set COMPONENT=VALUE`. */
  overrides?: Record<string, string>;
}

/** An application's inputs, read and understood, and ready to be rendered. */
export interface Compilation {
  stack: string;
  /** The name in the changelog, which other tools look for. */
  tool: string;
  /** What a run can be limited to. */
  unit: 'module' | 'command';
  units: { name: string; slug: string }[];
  /** `fingerprint` of what each unit is made from by its slug, and under `*` of what they share. */
  inputs: Record<string, string>;
  findings: Finding[];
  render(scope: Scope): Output<object> & { tables: Table[] };
}

/** A command that fills a folder beside the PRD. */
export interface Generator {
  command: 'mockgen' | 'specgen';
  /** The folder's name, and the key of its settings. */
  product: 'mockup' | 'specification';
  /** Throws a `Refusal` when the application cannot be compiled. */
  compile(project: Project, application: ApplicationWithPrd, options: GeneratorOptions): Promise<Compilation>;
}

export function fingerprint(input: unknown): string {
  return createHash('sha256').update(JSON.stringify(input)).digest('hex').slice(0, 16);
}
