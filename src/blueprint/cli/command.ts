import type { Intent, Removal } from '../requirement.ts';

export type ValueType = 'string' | 'integer' | 'number' | 'boolean';

/** What a sentence or a cell says about a value. */
export interface Facts {
  type?: ValueType;
  required?: boolean;
  variadic?: boolean;
  choices?: string[];
  default?: string;
  min?: number;
  max?: number;
  maxLength?: number;
  env?: string;
}

export interface Parameter extends Facts {
  kind: 'argument' | 'option';
  /** In kebab-case, without dashes. That of `--no-cache` is `no-cache`. */
  name: string;
  short?: string;
  placeholder?: string;
  description: string;
  /** The question to ask when it is not given. */
  prompt?: string;
  origin: 'model' | 'stated' | 'inferred';
  /** The keys of the requirements that speak of it. */
  sources: string[];
}

/** A field of a result, a column of a table, or a setting. */
export interface Field extends Pick<Facts, 'required' | 'choices' | 'default'> {
  name: string;
  type: ValueType | 'date' | 'list' | 'object';
  description: string;
  unique?: boolean;
}

export interface DataTable {
  name: string;
  columns: Field[];
}

export interface ExitCode {
  code: number;
  when: string;
  source: string;
}

/** One thing that can be run: `add`, or `config set`. */
export interface Action {
  path: string[];
  aliases: string[];
  description: string;
  parameters: Parameter[];
  requirements: Intent[];
  /** The keys of the requirements that its parameters satisfy in full. */
  declared: string[];
  /** The option that stands in for a confirmation, if it asks for one. */
  confirmedBy?: string;
  output: { isList: boolean; fields: Field[] };
  exitCodes: ExitCode[];
  /** The option that makes it wait, with the stated seconds. */
  polling?: { flag?: string; interval?: number; timeout?: number };
  isBatch: boolean;
  /** What was inferred, renamed or left out, in plain text. */
  notes: string[];
}

/** A module of the PRD. One without actions is no command, and only holds requirements. */
export interface CommandModule {
  name: string;
  slug: string;
  description: string;
  modelPath?: string;
  requirements: Intent[];
  removed: Removal[];
  actions: Action[];
  tables: DataTable[];
  settings: Field[];
  projectSettings: Field[];
  variables: string[];
}

export interface CliBlueprint {
  name: string;
  description: string;
  binary: string;
  packageName: string;
  version: string;
  modules: CommandModule[];
}

export function blankAction(path: string[]): Action {
  return {
    path,
    aliases: [],
    description: '',
    parameters: [],
    requirements: [],
    declared: [],
    output: { isList: false, fields: [] },
    exitCodes: [],
    isBatch: false,
    notes: [],
  };
}

export function labelOfParameter({ kind, name }: Parameter): string {
  return kind === 'option' ? `--${name}` : `<${name}>`;
}
