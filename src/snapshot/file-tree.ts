export interface Entry {
  name: string;
  /** `other` is a submodule, socket or device. */
  kind: 'file' | 'folder' | 'symlink' | 'other';
}

/**
 * Files as they are stored: on disk, in a local commit or on GitHub. Paths are relative to the root, use `/`, and pass
 * through no symlink; the root itself is `''`.
 */
export interface FileTree {
  list(folder: string): Promise<Entry[]>;
  size(file: string): Promise<number>;
  read(file: string): Promise<Uint8Array>;
  /** Its `blobHash`, where that is known without reading it. */
  listedHash?(file: string): Promise<string | undefined>;
  readLink(symlink: string): Promise<string>;
}
