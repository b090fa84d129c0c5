import type { Heading } from '../markdown/blocks.ts';
import { nameKey } from '../text/names.ts';

export const TIERS = ['system', 'business'] as const;
export type Tier = (typeof TIERS)[number];

export const TIER_TITLES: Record<Tier, string> = { system: 'System Module', business: 'Business Module' };

const NUMBERING = /^\d+(?:\.\d+)*[.)]\s+|^\d+(?:\.\d+)+\s+/;

/** A fixed title reduced to its letters, so that case, hyphens, numbering, emoji and a closing remark do not matter. */
export function titleKey({ text }: Pick<Heading, 'text'>): string {
  return text
    .normalize('NFKC')
    .replace(NUMBERING, '')
    .replace(/(?<=\S)\s*(?:\([^()]*\)|\[[^[\]]*\])$/, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Older projects say Domain for Module. */
export function tierOf(heading: Pick<Heading, 'text'>): Tier | undefined {
  const name = /^(system|business)(?:module|domain)s?$/.exec(titleKey(heading))?.[1];
  return TIERS.find((tier) => tier === name);
}

export function isMarkedDeprecated({ text }: Heading): boolean {
  return /^~~.+~~|\[deprecated\]$/i.test(text);
}

export function nameOf({ text }: Heading): string {
  return text.replace(/~~|\[deprecated\]$/gi, '').trim();
}

/** CLI projects head a module `Command: name`. */
export function isCommand(name: string): boolean {
  return /^command\s*:/i.test(name);
}

/** Equal for the headings of one module in CLAUDE.md, PRD.md and BUG.md. */
export function moduleKey(name: string): string {
  return nameKey(name.replace(NUMBERING, '').replace(/^command\s*:|:$/gi, ''));
}
