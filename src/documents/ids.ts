import { CATEGORIES, type Category } from './categories.ts';

export const ID_LENGTH = 9;
export const ID_STEP = 3;

export interface RequirementId {
  text: string;
  category: Category;
  /** The category's code and the application's initials. */
  prefix: string;
  number: number;
}

const CODES = CATEGORIES.flatMap(({ codes }) => codes).join('|');

/** The shape of an ID, for use in other patterns. Nine characters are standard; real files have eight to twelve. */
export const ID_PATTERN = `(?=[A-Z\\d]{8,12}(?![A-Za-z\\d]))(?:${CODES})(?:[A-Z\\d]{0,6}[A-Z])?\\d+`;

const WHOLE_ID = new RegExp(`^${ID_PATTERN}$`);
const IDS_IN_TEXT = new RegExp(`(?<![A-Za-z\\d/=])${ID_PATTERN}(?![A-Za-z\\d])`, 'g');

export function parseId(written: string): RequirementId | undefined {
  const text = written.toUpperCase();
  const category = CATEGORIES.find(({ codes }) => codes.some((code) => text.startsWith(code)));
  if (!category || !WHOLE_ID.test(text)) return undefined;
  const prefix = text.replace(/\d+$/, '');
  return { text, category, prefix, number: Number(text.slice(prefix.length)) };
}

/** Whether it is more than a word that has the shape of an ID, such as USD10000 or REFUND2024. */
export function looksIssued({ text, prefix, number }: RequirementId): boolean {
  const isPadded = text[prefix.length] === '0';
  return isPadded || (text.length === ID_LENGTH && number < 10_000 && number % ID_STEP === 0);
}

/** Everything in `text` that has the shape of an ID. */
export function idsIn(text: string): { id: RequirementId; index: number; bracketed: boolean }[] {
  return [...text.matchAll(IDS_IN_TEXT)].flatMap(({ 0: written, index }) => {
    const id = parseId(written);
    return id ? [{ id, index, bracketed: text[index - 1] === '[' }] : [];
  });
}

/** Returns nothing when the number does not fit. */
export function formatId(prefix: string, number: number, length: number): string | undefined {
  const id = prefix + String(number).padStart(length - prefix.length, '0');
  return id.length === length ? id : undefined;
}
