import { createHash } from 'node:crypto';
import type { Requirement } from '../documents/prd.ts';
import { nameKey } from '../text/names.ts';

/** Equal for one requirement on two branches, with or without its ID. Stored on the state branch. */
export function fingerprintOf({ module, text }: Requirement): string {
  const identity = `${nameKey(module)}\n${text.replaceAll('~~', '').replace(/\s+/g, ' ').trim()}`;
  return createHash('sha256').update(identity).digest('hex').slice(0, 12);
}
