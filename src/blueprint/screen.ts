import type { Field } from './entity.ts';

/** Something that a role does. One story can ask for several, and several stories for one. */
export interface Operation {
  /** ASCII camelCase from the story's verb and object, unique in its module: `renewLoan`, `listBlogCategories`. */
  name: string;
  /** For a button or a heading: "Renew". */
  label: string;
  kind:
    | 'list'
    | 'view'
    | 'create'
    | 'edit'
    | 'delete'
    | 'history'
    | 'reorder'
    | 'toggle'
    | 'map'
    | 'import'
    | 'export'
    /** A verb done to one record: approve, renew, assign. */
    | 'act'
    | 'signIn'
    | 'signOut'
    | 'resetPassword'
    | 'changePassword'
    | 'viewProfile'
    | 'editProfile'
    /** A story that fits no pattern. */
    | 'custom';
  entity?: string;
  /** Role slugs. */
  roles: string[];
  /** For `toggle` and `act`: the field that changes and, if it is known, its new value. */
  sets?: { field: string; value?: string };
  /** What an `act` or a `custom` operation asks for. */
  inputs: Field[];
  sources: string[];
}

interface ScreenBase {
  /**
   * Unique in the application, and never that of a common screen. A module's first screen has the module's slug, and
   * the screens of its first entity add `-detail`, `-create`, `-edit`, `-history`, `-<other>-list` or `-tab-<name>`.
   */
  slug: string;
  title: string;
  /** The screen that it is reached from, which all its roles have too. One without a parent is in the navigation. */
  parent?: string;
  roles: string[];
  /** Names of the module's operations that are offered here. Each has its own roles. */
  operations: string[];
  sources: string[];
}

export interface Listing {
  entity: string;
  layout: 'table' | 'cards';
  /** Cards in a row, where that is stated. */
  gridColumns?: number;
  /** Field names, as are the filters. */
  columns: string[];
  filters: string[];
  sort: { field: string; direction: 'ascending' | 'descending' }[];
  pageSize: number;
}

export type Screen = ScreenBase &
  (
    | ({ kind: 'list' } & Listing)
    /** The records of `entity` whose reference field `via` points to the parent screen's record. */
    | ({ kind: 'associated'; via: string } & Listing)
    /** `tab` is its name among its tabs, where a requirement gives one. */
    | { kind: 'detail'; entity: string; fields: string[]; tab?: string }
    /** One part of the parent detail screen's record. */
    | { kind: 'tab'; entity: string; fields: string[] }
    | { kind: 'create' | 'edit' | 'settings'; entity: string; fields: string[] }
    /** `log` is the model's own history entity, if it has one. */
    | { kind: 'history'; entity: string; log?: string }
    | { kind: 'mapping'; entity: string; other: string }
    /** Shown outside the application's frame. */
    | { kind: 'signIn' | 'resetPassword'; fields: Field[] }
    /** The home of operations that belong to no entity. */
    | { kind: 'panel' }
  );

export type ScreenKind = Screen['kind'];

/** The screens that every role has. */
export const COMMON_SCREENS = ['home', 'profile', 'account', 'notifications'] as const;

/** A printed report. */
export interface Report {
  /** Unique in the application. */
  slug: string;
  title: string;
  /** The entity that its rows come from, if one is known. It may be in another module. */
  entity?: string;
  columns: Field[];
  parameters: Field[];
  groupBy?: string;
  formats: ('pdf' | 'xlsx' | 'csv')[];
  roles: string[];
  sources: string[];
}
