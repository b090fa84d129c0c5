import { createHash } from 'node:crypto';
import { camelCase, split } from 'change-case';

const LONGEST_SLUG = 48;
const UNDECOMPOSED: Record<string, string> = { ß: 'ss', æ: 'ae', ø: 'o', œ: 'oe', ł: 'l', đ: 'd', ı: 'i' };
const ACRONYM = /^(?:id|url|cta|sku|isbn|vin|iban|vat|faq|api|pdf|csv|sms|seo|sla|gps|ip|cv|qr)$/i;
const SMALL_WORD = /^(?:a|an|and|by|for|in|of|on|or|per|the|to)$/;

/** Folders and routes of the mockups, and names that Windows does not allow for a file. */
export const RESERVED_SLUGS = [
  ...'api partials reports images assets data vendor src public node-modules dist static con nul prn aux'.split(' '),
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((digit) => [`com${digit}`, `lpt${digit}`]),
];

export function fingerprint(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 6);
}

/** ASCII kebab-case that starts with a letter. What ASCII cannot hold becomes a fingerprint, so it needs no counter. */
export function slugOf(text: string, kind: string): string {
  const latin = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}|['’]/gu, '')
    .replace(/[ßæøœłđı]/g, (letter) => UNDECOMPOSED[letter] ?? letter);
  const whole = (latin.match(/[a-z\d]+/g) ?? []).join('-');
  const isLossy = whole === '' || whole.length > LONGEST_SLUG || /(?![a-z])\p{L}/u.test(latin);
  const start = whole.slice(0, LONGEST_SLUG).replace(/-$/, '');
  return [/^[a-z]/.test(start) ? '' : kind, start, isLossy ? fingerprint(text) : ''].filter(Boolean).join('-');
}

export function identifierOf(text: string, kind: string): string {
  return camelCase(slugOf(text, kind), { mergeAmbiguousCharacters: true });
}

/** Hands out names that differ even where case and hyphens are lost, as in a class name. */
export class Namer {
  private readonly taken = new Set<string>();

  constructor(
    reserved: readonly string[] = [],
    private readonly separator = '-',
  ) {
    for (const name of reserved) this.take(name);
  }

  /** The first of the names that is free, or else the last with a number. */
  claim(...names: [string, ...string[]]): string {
    let name = names.find((each) => this.isFree(each));
    for (let number = 2; name === undefined; number++) {
      const numbered = `${names.at(-1)}${this.separator}${number}`;
      if (this.isFree(numbered)) name = numbered;
    }
    this.take(name);
    return name;
  }

  private isFree(name: string): boolean {
    return !this.taken.has(name.toLowerCase().replaceAll('-', ''));
  }

  private take(name: string): void {
    this.taken.add(name.toLowerCase().replaceAll('-', ''));
  }
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Sentence case for prose or an identifier. Acronyms and names such as LinkedIn keep their capitals. */
export function labelOf(text: string): string {
  const isIdentifier = /^[\p{L}\p{N}_]+$/u.test(text) && !/^\p{Lu}{2,4}s?$/u.test(text);
  const words = isIdentifier ? split(text).map((word) => word.toLowerCase()) : text.split(/[\s_]+/);
  const cased = words.map((word) => {
    if (ACRONYM.test(word)) return word.toUpperCase();
    return /^.+\p{Lu}/u.test(word) ? word : word.toLowerCase();
  });
  return capitalised(cased.join(' ')) || text;
}

export function titleOf(text: string): string {
  const words = text.split(' ').map((word) => (SMALL_WORD.test(word) ? word : capitalised(word)));
  return capitalised(words.join(' '));
}

/** A label as it reads in the middle of a sentence. */
export function inSentence(label: string): string {
  return /^\S+\p{Lu}/u.test(label) ? label : label.charAt(0).toLowerCase() + label.slice(1);
}
