import { createHash } from 'node:crypto';

/** The name that git gives this content. A commit's tree lists it, so a file can be recognised without being fetched. */
export function blobHash(content: Uint8Array | string): string {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(content)}\0`)
    .update(content)
    .digest('hex');
}
