export type Value = string | number | boolean | null | Value[] | Values;
export type Values = { [field: string]: Value };
export type Row = { _id: number; [field: string]: Value };

export interface Dataset {
  slug: string;
  label: string;
  pluralLabel: string;
  titleField?: string;
  /** The fields that the title is made of, such as a first and a last name. */
  titleParts?: string[];
  records: Row[];
}

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export interface Option {
  value: string;
  label: string;
  description?: string;
  tone?: Tone;
}

type TextType = 'text' | 'longText' | 'richText' | 'email' | 'url' | 'phone' | 'password';
type NumberType = 'integer' | 'decimal' | 'money' | 'percent' | 'rating';
type ChoiceType = 'boolean' | 'enum' | 'reference' | 'icon' | 'color';

export interface Field {
  name: string;
  label: string;
  type: TextType | NumberType | ChoiceType | 'date' | 'dateTime' | 'time' | 'image' | 'file' | 'object';
  many?: boolean;
  required?: boolean;
  unique?: boolean;
  readOnly?: boolean;
  /** Kept by the audit trail, and shown apart from the other details. */
  audit?: boolean;
  hint?: string;
  defaultValue?: string;
  minLength?: number;
  maxLength?: number;
  min?: number;
  max?: number;
  /** The name of the date field that this one must follow. */
  after?: string;
  options?: Option[];
  /** Those of an embedded object. */
  fields?: Field[];
}

export interface PageLink {
  label: string;
  to: string;
  /** Whether the link passes on this page's `?id=`. */
  keepsRecord?: boolean;
}

export interface Action {
  label: string;
  done: string;
  inputs?: Field[];
  sets?: { field: string; value?: string };
  story?: { text: string; details?: string[] };
}

export interface RecordActions {
  detailTo?: string;
  editTo?: string;
  canDelete?: boolean;
  toggle?: { field: string; label: string; on: string | true; off: string | false };
  actions?: Action[];
}

export interface Sort {
  field: string;
  direction: 'ascending' | 'descending';
}

export interface RequirementDetail {
  text: string;
  details?: RequirementDetail[];
}

export interface Requirement extends RequirementDetail {
  id?: string;
  category: string;
  version?: string;
  updates?: (RequirementDetail & { version?: string })[];
}

/** A field that no model states. */
export interface InferredField {
  label: string;
  origin: 'inferred' | 'assumed';
  sources?: string[];
}

export interface Role {
  slug: string;
  label: string;
  user: { name: string; initials: string; email: string };
  isPublic?: boolean;
  signInTo?: string;
  groups: { title: string; items: { title: string; path: string; icon: string }[] }[];
  reports?: { title: string; href: string }[];
  screens: string[];
}
