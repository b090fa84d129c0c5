import type { Module } from '../../blueprint/blueprint.ts';
import type { Entity, Field } from '../../blueprint/entity.ts';
import type { Namer } from '../../blueprint/names.ts';
import type { Listing, Operation, Screen } from '../../blueprint/screen.ts';

// The blueprint in Java's terms. Whatever concerns an entity is in the module that owns it, whichever module's story
// asks for it. So modules depend on `shared` alone, and cannot form a cycle.

export interface Access {
  /** Authorities, without `ROLE_`. */
  roles: string[];
  isPublic: boolean;
}

export interface Property {
  field: Field;
  name: string;
  /** What follows `get` and `set`. */
  accessor: string;
  column: string;
  /** The type of one value. */
  element: string;
  type: string;
  constraints: string[];
  /** A Java expression. */
  initial?: string;
  valueType?: ValueType;
  isUpload: boolean;
  isSecret: boolean;
  /** Declared by `BaseEntity`. */
  isInherited: boolean;
}

/** An enum or an embedded object. */
export interface ValueType {
  name: string;
  options?: { constant: string; value: string; label: string; tone: string; description?: string }[];
  parts?: Property[];
}

export interface Quote {
  id: string;
  /** With its sub-bullets and updates. */
  text: string;
}

export interface Method {
  name: string;
  access: Access;
  sources: string[];
  /** What it must enforce and does not yet. */
  rules: Quote[];
}

/** A method that takes a form and stores it. */
export interface Write extends Method, Link {
  form: string;
  properties: Property[];
  template: string;
  /** Whether the route has a record's ID. */
  takesId: boolean;
  /** The Java expression for the record that it changes. Absent if its logic cannot be derived. */
  load?: string;
  /** Where the browser goes afterwards. */
  next: string;
}

export interface Action extends Write {
  kind: Operation['kind'];
  change?: { accessor: string; value: string };
}

export interface Page {
  name: string;
  title: string;
  route: string;
  template: string;
  access: Access;
}

export interface ListPage extends Page, Method, Pick<Listing, 'layout' | 'gridColumns' | 'pageSize'> {
  fragmentRoute: string;
  columns: Property[];
  filters: Property[];
  sort: { name: string; isDescending: boolean }[];
  /** The reference by which its records belong to another. */
  via?: Property;
}

export interface Link {
  label: string;
  route: string;
  access: Access;
}

/** An entity with its service and pages. A module's operations on no entity form one without an entity. */
export interface Resource {
  home: ModulePlan;
  entity?: Entity;
  /** What the names of its types start with. */
  stem: string;
  table: string;
  route: string;
  /** The folder of its templates. */
  folder: string;
  properties: Property[];
  /** Hands out the names of its methods and templates. */
  members: Namer;
  listings: ListPage[];
  details: (Page & { properties: Property[] })[];
  /** Lists of other records that belong to one of these. */
  related: Link[];
  panels: (Page & { mockup?: string })[];
  view?: Method;
  create?: Write;
  update?: Write;
  remove?: Method;
  exports: (Method & Link)[];
  actions: Action[];
  /** For a history: what it is the history of. */
  subject?: { resource: Resource; via: Property };
}

export interface ModulePlan {
  module: Module;
  package: string;
  stem: string;
  route: string;
  /** Its key under `app` in the configuration. */
  settingsKey: string;
  types: Namer;
  valueTypes: ValueType[];
  resources: Resource[];
  navigation: Link[];
  /** Where each of the blueprint's screens is served. */
  screens: { screen: Screen; page: { route: string; template?: string; access: Access }; servedIn?: ModulePlan }[];
  /** Rules that belong to no one method. */
  rules: Quote[];
  work: { where: string; task: string; quotes: Quote[] }[];
  assumptions: string[];
}
