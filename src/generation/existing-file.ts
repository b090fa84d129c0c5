import { blobHash } from '../snapshot/blob-hash.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

/** What stands where a generated file goes. `other` is a folder or a symlink, which is never replaced. */
export type Existing =
  | { kind: 'missing' | 'other' }
  /** `bytes` is absent when the hash alone told what the file is. */
  | { kind: 'file'; hashes: string[]; bytes?: Uint8Array };

const MAX_BYTES = 50_000_000;

/** `expected` holds the hashes that need no closer look. */
export async function inspect(
  snapshot: Snapshot,
  path: string,
  expected: readonly (string | undefined)[],
): Promise<Existing> {
  const location = await snapshot.locate(path);
  if (location.kind === 'barred' || location.kind === 'folder' || location.path !== path) return { kind: 'other' };
  if (location.kind === 'missing') return { kind: 'missing' };
  const listed = await snapshot.listedHash(location);
  if (listed && expected.includes(listed)) return { kind: 'file', hashes: [listed] };
  const bytes = await snapshot.read(location, MAX_BYTES);
  if (!bytes) return { kind: 'other' };
  // Git may have checked our file out with CRLF, which is no edit.
  const withLf = bytes.includes(13) ? [blobHash(Buffer.from(bytes).toString().replaceAll('\r\n', '\n'))] : [];
  return { kind: 'file', hashes: [blobHash(bytes), ...withLf], bytes };
}
