import type { Item } from '../markdown/blocks.ts';
import { isStruck, normaliseStrikes, plainText } from '../markdown/inline.ts';
import { readVersionLine } from '../text/version.ts';
import { ID_PATTERN, idsIn, looksIssued, parseId, type RequirementId } from './ids.ts';
import { isPlaceholder } from './none.ts';

/** What a top-level bullet in a requirement section is. `text` is without the ID; `others` are a note's further IDs. */
export type Bullet =
  | { kind: 'requirement'; id?: RequirementId; text: string; struck: boolean }
  | { kind: 'update' | 'withdrawal'; target: RequirementId; others: RequirementId[] }
  | { kind: 'remark' };

interface LeadingId {
  id: RequirementId;
  rest: string;
  insideStrike: boolean;
}

const DRESS = /([*_`~\s]{0,20})/.source;
const EMPHASIS = /[*_`]{0,4}/.source;
// Some editors escape the brackets.
const [OPEN, CLOSE] = [/\\?\[ ?/.source, / ?\\?\]/.source];
const LINK = /(\([^()]*\))?/.source;
const BRACKETED_ID = new RegExp(`^${DRESS}${OPEN}${EMPHASIS}(${ID_PATTERN})${EMPHASIS}${CLOSE}${LINK}`, 'i');
const BARE_ID = new RegExp(`^${DRESS}(${ID_PATTERN})(?=${EMPHASIS}(?::| \\p{Pd} | \\p{Lu}))`, 'u');
// What people put in front of an ID: [NEW], (P1), an emoji, an anchor.
const LABELS = /^(?:\[[^[\]]{1,20}\]|\([^()]{1,20}\)|<[^<>]{1,80}>|[^\p{L}\p{N}[(<]){1,20}$/u;
const LONGEST_LABELS = 200;

const ID_LIST = `((?:\\[?${ID_PATTERN}\\]?(?:,? (?:and |& )?(?=\\[))?)+)`;
const WITHDRAWN = '(?:cancel+ed|superseded|removed|deprecated|obsolete)\\b';
const UPDATE = new RegExp(`^(?:\\[v[\\d.]+\\] )?update[sd]?(?: (?:to|of|on|for))?:? ?${ID_LIST}`, 'i');
const REMOVAL = new RegExp(`^(?:removed?|cancel+ed|superseded):? ?${ID_LIST}`, 'i');
const STATUS_NOTE = new RegExp(`^\\[${WITHDRAWN}[^\\]]*\\]:? ?${ID_LIST}?`, 'i');
const WITHDRAWN_MARK = new RegExp(`^\\[${WITHDRAWN}`, 'i');
// "Updates to [ID] must be logged" is a requirement.
const SENTENCE_ABOUT_UPDATES = /^updates \w+ \S+ (?:must|shall|should|will|are|need|require)\b/i;
const TODO = /^(?:\[todo\b|todo:)/i;

const CONTENTS = /user stor(?:y|ies)|(?:non.?functional )?requirements?|nfrs?|constraints?|references?|tests?/.source;
const FOR_NOW = /(?: (?:yet|defined|for now|so far|for this module))*/.source;
const NOTHING_HERE = new RegExp(`^(?:there (?:is|are) )?no (?:\\w+ )?(?:${CONTENTS})${FOR_NOW}\\.?$`, 'i');

export function readBullet({ text: written, children }: Item): Bullet {
  const text = normaliseStrikes(written);
  const own = splitLeadingId(text);
  if (own) return taggedRequirement(own);
  const opening = plainText(text).replaceAll('~~', '');
  const note = readNote(opening);
  if (note) return note.kind === 'update' && isStruck(text) ? { kind: 'remark' } : note;
  const labelled = splitLabelledId(text);
  if (labelled) return taggedRequirement(labelled);
  const saysNothing = children.length === 0 && (isPlaceholder(text) || NOTHING_HERE.test(opening));
  const isVersion = !opening.includes(' ') && readVersionLine(opening) !== undefined;
  if (text === '' || isVersion || (saysNothing && !text.includes(']('))) return { kind: 'remark' };
  return { kind: 'requirement', text, struck: isStruck(text) };
}

/** The ID that opens `text`, in any of the ways that editors and people dress one. */
export function splitLeadingId(text: string): LeadingId | undefined {
  const bracketed = BRACKETED_ID.exec(text);
  const [matched, dress = '', written = '', link] = bracketed ?? BARE_ID.exec(text) ?? [];
  const id = parseId(written);
  if (!matched || !id) return undefined;
  const isPlainTag = bracketed && !link && written === id.text;
  if (!isPlainTag && !looksIssued(id)) return undefined;
  const insideStrike = dress.includes('~~') && text.includes('~~', matched.length);
  const rest = text.slice(matched.length).replace(dress ? /^[*_`]*[:\s]*/ : /^[:\s]*/, '');
  return { id, rest: insideStrike ? `~~${rest}` : rest, insideStrike };
}

function splitLabelledId(text: string): LeadingId | undefined {
  const [first] = idsIn(text.slice(0, LONGEST_LABELS));
  if (!first?.bracketed || !LABELS.test(text.slice(0, first.index - 1))) return undefined;
  const own = splitLeadingId(text.slice(first.index - 1));
  return own && { ...own, insideStrike: isStruck(text) };
}

function taggedRequirement({ id, rest, insideStrike }: LeadingId): Bullet {
  return { kind: 'requirement', id, text: rest, struck: insideStrike || isStruck(rest) || WITHDRAWN_MARK.test(rest) };
}

function readNote(opening: string): Bullet | undefined {
  const update = SENTENCE_ABOUT_UPDATES.test(opening) ? null : UPDATE.exec(opening);
  const status = STATUS_NOTE.exec(opening);
  const named = idsIn((update ?? status ?? REMOVAL.exec(opening))?.[1]?.toUpperCase() ?? '');
  const [target, ...others] = named.filter(({ id, bracketed }) => bracketed || looksIssued(id)).map(({ id }) => id);
  if (target) return { kind: update ? 'update' : 'withdrawal', target, others };
  return status || TODO.test(opening) ? { kind: 'remark' } : undefined;
}
