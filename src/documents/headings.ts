import type { Heading } from '../markdown/blocks.ts';
import { isStruck, normaliseStrikes, withoutStruckParts } from '../markdown/inline.ts';
import { nameKey } from '../text/names.ts';
import { remembering } from '../text/remembering.ts';

export const TIERS = ['system', 'business'] as const;
export type Tier = (typeof TIERS)[number];

export const TIER_TITLES: Record<Tier, string> = { system: 'System Module', business: 'Business Module' };

const NUMBERING = /^\d+(?:\.\d+)*[.)]\s+|^\d+(?:\.\d+)+\s+/;
const CLOSING_REMARK = /(?<=\S)\s*(?:\([^()]*\)|\[[^[\]]*\])$/;
const EMOJI = /\p{Extended_Pictographic}|\ufe0f/gu;
const CLOSING_VERSION = /\[v\d[\w.+-]*\]$/i;
const DEPRECATED_TAG = /\[deprecated\]$/i;
const STRUCK_AND_TAGGED = /^~~(.+)~~ ?\[deprecated\]$/i;

/** A fixed title reduced to its letters, so that case, hyphens, numbering, emoji and a closing remark do not matter. */
export function titleKey({ text }: Pick<Heading, 'text'>): string {
  return lettersOf(text);
}

const lettersOf = remembering((title) =>
  title
    .normalize('NFKC')
    .replace(NUMBERING, '')
    .replace(CLOSING_REMARK, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, ''),
);

/** Older projects say Domain for Module. */
export function tierOf(heading: Pick<Heading, 'text'>): Tier | undefined {
  const name = /^(system|business)(?:module|domain)s?$/.exec(titleKey(heading))?.[1];
  return TIERS.find((tier) => tier === name);
}

/** The heading in CLAUDE.md above the tiers. */
export function isModuleListHeading(heading: Heading): boolean {
  return /^(?:project|application)?(?:module|domain)s?(?:list)?$/.test(titleKey(heading));
}

export function isBugHeading(heading: Heading): boolean {
  return /^bugs?$/.test(titleKey(heading));
}

export function isMarkedDeprecated({ text }: Heading): boolean {
  return isStruck(text) || DEPRECATED_TAG.test(text);
}

/** Without the marks of deprecation. In `~~Old~~ New`, the name is New. */
export function nameOf({ text }: Heading): string {
  const name = STRUCK_AND_TAGGED.exec(text)?.[1] ?? text.replace(DEPRECATED_TAG, '');
  return (isStruck(name) ? normaliseStrikes(name) : withoutStruckParts(name)).replaceAll('~~', '').trim();
}

/** A name without the number, emoji or version that its heading adds. */
export function undecorated(name: string): string {
  return name.replace(EMOJI, '').trim().replace(NUMBERING, '').replace(CLOSING_VERSION, '').trim() || name;
}

/** CLI projects head a module `Command: name`. */
export function isCommand(name: string): boolean {
  return /^command\s*:/i.test(name);
}

/** Equal for the headings of one module in CLAUDE.md, PRD.md and BUG.md. */
export function moduleKey(name: string): string {
  return nameKey(undecorated(name).replace(/^command\s*:|:$/gi, ''));
}
