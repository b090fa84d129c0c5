import type { Item } from '../markdown/blocks.ts';
import { isStruck, normaliseStrikes, plainText } from '../markdown/inline.ts';
import { readVersionLine } from '../text/version.ts';
import { ID_PATTERN, parseId, type RequirementId } from './ids.ts';
import { isPlaceholder } from './none.ts';

/** What a top-level bullet in a requirement section is. */
export type Bullet =
  | { kind: 'requirement'; id?: RequirementId /** Without the ID. */; text: string; struck: boolean }
  | { kind: 'update'; target: RequirementId }
  | { kind: 'withdrawal'; target: RequirementId }
  | { kind: 'remark' };

const ID = `(${ID_PATTERN})`;
const WITHDRAWN = '(?:cancel+ed|superseded|removed|deprecated|obsolete)\\b';
const LEADING_ID = new RegExp(`^([*_\`~\\s]*)(?:\\\\?\\[ ?[*_\`]*${ID}[*_\`]* ?\\\\?\\](?:\\([^()]*\\))?)`, 'i');
const LEADING_BARE_ID = new RegExp(`^([*_\`~\\s]*)${ID}(?=[*_\`]*(?::|\\s+\\p{Pd}\\s|\\s+\\p{Lu}))`, 'u');
const UPDATE = new RegExp(`^(?:\\[v[\\d.]+\\] )?update[sd]?(?: (?:to|of|on|for))?:? ?\\[?${ID}`, 'i');
const REMOVAL = new RegExp(`^(?:removed?|cancel+ed|superseded):? ?\\[?${ID}`, 'i');
const STATUS_NOTE = new RegExp(`^\\[${WITHDRAWN}[^\\]]*\\]:? ?(?:\\[?${ID})?`, 'i');
const WITHDRAWN_MARK = new RegExp(`^\\[${WITHDRAWN}`, 'i');
const NOTHING_HERE =
  /^(?:there (?:is|are) )?no (?:\w+ )?(?:user stor(?:y|ies)|(?:non.?functional )?requirements?|nfrs?|constraints?|references?|tests?)(?: (?:yet|defined|for now|so far|for this module))*\.?$/i;

export function readBullet({ text: written, children }: Item): Bullet {
  const text = normaliseStrikes(written);
  const own = splitLeadingId(text);
  if (own) {
    const struck = own.insideStrike || isStruck(own.rest) || WITHDRAWN_MARK.test(own.rest);
    return { kind: 'requirement', id: own.id, text: own.rest, struck };
  }
  const opening = plainText(text).replaceAll('~~', '');
  const note = readNote(opening);
  if (note) return note.kind === 'update' && isStruck(text) ? { kind: 'remark' } : note;
  const saysNothing = children.length === 0 && (isPlaceholder(text) || NOTHING_HERE.test(opening));
  const isVersion = !opening.includes(' ') && readVersionLine(opening) !== undefined;
  if (text === '' || isVersion || (saysNothing && !text.includes(']('))) return { kind: 'remark' };
  return { kind: 'requirement', text, struck: isStruck(text) };
}

/** The ID that opens `text`, in any of the ways that editors and people dress one. */
export function splitLeadingId(text: string): { id: RequirementId; rest: string; insideStrike: boolean } | undefined {
  const [matched, dress = '', written = ''] = LEADING_ID.exec(text) ?? LEADING_BARE_ID.exec(text) ?? [];
  const id = parseId(written);
  if (!matched || !id) return undefined;
  const insideStrike = dress.includes('~~') && text.includes('~~', matched.length);
  const rest = text.slice(matched.length).replace(dress ? /^[*_`]*[:\s]*/ : /^[:\s]*/, '');
  return { id, rest: insideStrike ? `~~${rest}` : rest, insideStrike };
}

function readNote(opening: string): Bullet | undefined {
  const updated = parseId(UPDATE.exec(opening)?.[1] ?? '');
  if (updated) return { kind: 'update', target: updated };
  const withdrawal = REMOVAL.exec(opening) ?? STATUS_NOTE.exec(opening);
  const target = parseId(withdrawal?.[1] ?? '');
  if (target) return { kind: 'withdrawal', target };
  return withdrawal || /^(?:\[todo\b|todo:)/i.test(opening) ? { kind: 'remark' } : undefined;
}
