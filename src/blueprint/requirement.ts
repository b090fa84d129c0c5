import type { Category } from '../documents/categories.ts';

/** A sub-bullet that is not struck. */
export interface Detail {
  text: string;
  details: Detail[];
}

/** A live requirement at the target version. */
export interface Intent {
  /** Its ID, or for one that has none yet, a key made from its words. */
  key: string;
  id?: string;
  category: Category['key'];
  version?: string;
  text: string;
  details: Detail[];
  /** Its `Update to` notes up to the target version, oldest first. */
  updates: { version?: string; text: string; details: Detail[] }[];
}

/** A requirement that was struck or withdrawn. */
export interface Removal {
  id?: string;
  category: Category['key'];
  version?: string;
  text: string;
  /** The version that removed it, where a note or a mark says so. */
  removedIn?: string;
  replacedBy?: string;
  /** What a note says of it. */
  reason?: string;
}
