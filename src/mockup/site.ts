import type { Field, Option } from '../blueprint/entity.ts';
import type { Intent } from '../blueprint/requirement.ts';
import type { Listing, Operation } from '../blueprint/screen.ts';
import type { Theme } from '../design/theme.ts';
import type { GeneratedFile } from '../generation/output.ts';

/**
 * A blueprint laid out for each role, with sample data. A stack only draws this: every link in it leads to a page of
 * the same role, and every action in it is one that the role may take.
 */
export interface Site {
  name: string;
  slug: string;
  initials: string;
  description?: string;
  version: string;
  theme: Theme;
  roles: SiteRole[];
  /** The records that the pages to draw need. */
  datasets: Dataset[];
  /** Whether the frame, the project files and the static files are to be written, or only what links to modules. */
  isWhole: boolean;
}

export interface SiteRole {
  name: string;
  slug: string;
  isPublic: boolean;
  /** Who is signed in. */
  user: { name: string; initials: string; email: string; phone: string; department: string };
  navigation: { title: string; items: { label: string; page: string; icon: IconName }[] }[];
  /** Standalone documents, each at `reports/<file>`. */
  reports: { title: string; file: string }[];
  notifications: { title: string; message: string; time: string; read: boolean }[];
  /** Where signing out leads. Absent: the index. */
  signInPage?: string;
  /** Every page of the role, for the router. */
  routes: { page: string; standalone: boolean }[];
  /** The pages to draw. In a run for one module, these are fewer than the routes. */
  pages: Page[];
}

/** Each stack maps these to its own icon set. */
export const ICON_NAMES = [
  ...['home', 'user', 'users', 'lock', 'settings', 'bell', 'mail', 'chat', 'document', 'folder', 'book', 'image'],
  ...['calendar', 'clock', 'chart', 'money', 'cart', 'box', 'truck', 'map', 'building', 'tag', 'star', 'heart'],
  ...['check', 'shield', 'tool', 'globe', 'bolt', 'briefcase', 'list'],
] as const;
export type IconName = (typeof ICON_NAMES)[number];

/** A reference holds its target's title, an image a file name below `images/`, and a date its ISO form. */
export type Value = string | number | boolean | null | Value[] | { [field: string]: Value };

export interface Dataset {
  /** An entity's slug, or one made from it. */
  slug: string;
  module: string;
  label: string;
  pluralLabel: string;
  titleField?: string;
  /** The fields whose values, joined by a space, make the title. Saving a record should join them again. */
  titleParts?: string[];
  /** `_id` counts from 1. A page shows the record that `?id=` names, or else the first. */
  records: ({ _id: number } & Record<string, Value>)[];
}

/** A field whose `options` are also filled in for a reference and an icon. */
export type PageField = Field & {
  /** Its rules in words, for the line below its input. */
  hint?: string;
  readOnly?: boolean;
};

export interface Link {
  label: string;
  page: string;
}

/** A button that stays on the page: it asks for its inputs or a confirmation, applies `sets`, and says `done`. */
export interface Action extends Pick<Operation, 'name' | 'label' | 'sets'> {
  inputs: PageField[];
  done: string;
  /** A `custom` operation's story, shown as a panel. */
  story?: { text: string; details: string[] };
}

/** What can be done with one record. Links carry its `?id=`. */
export interface RecordActions {
  detailPage?: string;
  editPage?: string;
  canDelete: boolean;
  /** A switch. For an enum, `on` and `off` are two of its values. */
  toggle?: { field: string; label: string; on: string | true; off: string | false };
  actions: Action[];
}

interface PageBase {
  /** The last part of its route, in kebab-case. */
  slug: string;
  /** Absent on a common screen. */
  module?: string;
  title: string;
  description?: string;
  /** The trail above it, from Home. */
  breadcrumbs: Link[];
  /** The navigation item to highlight. */
  section: string;
  /** Sibling pages about the same record, this one included. Empty when there are none. */
  tabs: Link[];
  /** Those of the page as a whole: import, export, and stories that fit no pattern. */
  pageActions: Action[];
  /** For the traceability comments and the requirements toggle. */
  requirements: Intent[];
}

export interface ListPage extends PageBase, Pick<Listing, 'layout' | 'gridColumns' | 'sort' | 'pageSize'> {
  kind: 'list';
  dataset: string;
  columns: PageField[];
  filters: PageField[];
  create?: Link;
  record: RecordActions;
  /** The number field that the up and down buttons change. */
  reorderBy?: string;
  /** Only the records whose `field` holds the title of the `dataset` record that `?id=` names. */
  within?: { dataset: string; field: string };
}

export interface DetailPage extends PageBase {
  kind: 'detail';
  dataset: string;
  fields: PageField[];
  record: RecordActions;
  backPage?: string;
}

export interface FormPage extends PageBase {
  kind: 'form';
  mode: 'create' | 'edit' | 'settings';
  dataset: string;
  fields: PageField[];
  submitLabel: string;
  done: string;
  /** Where Cancel and a successful save lead. Absent: the form stays. */
  backPage?: string;
}

/** Two panels: choose a record on the left, tick its counterparts on the right. */
export interface MappingPage extends PageBase {
  kind: 'mapping';
  left: { label: string; items: { title: string; mapped: string[] }[] };
  right: { label: string; items: string[] };
}

/** Signing in or resetting a password, shown outside the frame. */
export interface AccessPage extends PageBase {
  kind: 'access';
  fields: PageField[];
  submitLabel: string;
  /** Where a valid form leads. Absent: it stays and says `done`. */
  nextPage?: string;
  done: string;
  links: Link[];
}

export interface HomePage extends PageBase {
  kind: 'home';
  /** A count for each main list, with its share of each status where it has one. */
  stats: (Link & { icon: IconName; count: number; breakdown: (Option & { count: number })[] })[];
  /** The first few records of the main lists. Each `page` is the list, or with `id` a record's page. */
  recent: (Link & { rows: { title: string; subtitle?: string; status?: Option; page: string; id?: number }[] })[];
  shortcuts: (Link & { icon: IconName })[];
}

export interface ProfilePage extends PageBase {
  kind: 'profile';
  fields: PageField[];
  values: Record<string, Value>;
}

/** A history is a list of its log's records. A `panel` holds only its `pageActions`. */
export type Page =
  | ListPage
  | DetailPage
  | FormPage
  | MappingPage
  | AccessPage
  | HomePage
  | ProfilePage
  | (PageBase & { kind: 'account' | 'notifications' | 'panel' });

/** A stack is a folder of templates and one of these. The index, the reports and the images are drawn for it. */
export interface MockupStack {
  /** For the changelog: `mockgen-tailwind`. */
  tool: string;
  /** The technologies, in words. */
  title: string;
  startCommand: string;
  defaultPort: number;
  /** The folder that is served as it is, where `reports/` and `images/` go: `''` or `'public/'`. */
  publicFolder: string;
  routeOf(role: string, page: string): string;
  /** The file that draws a page. */
  fileOf(role: string, page: string): string;
  /** Files of a page or a dataset carry its `module`. */
  render(site: Site): GeneratedFile[];
  /** The routes that a file of this stack links to, without their queries. */
  linksIn(file: GeneratedFile): string[];
}
