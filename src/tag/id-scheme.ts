import { posix } from 'node:path';
import { CATEGORIES, type Category } from '../documents/categories.ts';
import { ID_LENGTH, type RequirementId } from '../documents/ids.ts';
import type { ApplicationWithPrd } from '../project/project.ts';
import { mostCommon } from '../text/collections.ts';
import { withoutNumberPrefix, wordsOf } from '../text/names.ts';

/** The form of one category's new IDs. */
export interface IdForm {
  prefix: string;
  length: number;
}

export interface IdScheme {
  initials: string;
  formOf(category: Category): IdForm;
}

const ALPHABET = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const IGNORING_ACCENTS = new Intl.Collator('en', { sensitivity: 'base' });

/** Continues the prefixes and width that the PRD already uses, unless the configuration names other initials. */
export function idSchemeOf({ prd, settings, folder, name }: ApplicationWithPrd): IdScheme {
  const ids = prd.requirements.flatMap(({ id }) => id ?? []);
  const configured = settings.initials?.toUpperCase();
  const derived = initialsOf(folder === '.' ? name : posix.basename(folder));
  const initials = configured ?? mostCommon(ids.map((id) => initialsIn(id, derived))) ?? derived;
  const usualLength = mostCommon(ids.map(({ text }) => text.length)) ?? ID_LENGTH;
  const formOf = (category: Category): IdForm => {
    const own = ids.filter((id) => id.category === category);
    const fitting = own.filter((id) => initialsIn(id, initials) === initials);
    const continued = fitting.length > 0 || configured ? fitting : own;
    const prefix = mostCommon(continued.map((id) => id.prefix)) ?? category.codes[0] + initials;
    const length = mostCommon(continued.filter((id) => id.prefix === prefix).map(({ text }) => text.length));
    return { prefix, length: length ?? usualLength };
  };
  const forms = new Map(CATEGORIES.map((category) => [category, formOf(category)]));
  return { initials, formOf: (category) => forms.get(category) ?? formOf(category) };
}

function initialsOf(folder: string): string {
  return wordsOf(withoutNumberPrefix(folder))
    .map((word) => Array.from(word, latinLetterFor).find(Boolean) ?? '')
    .join('');
}

/** IDs are ASCII: "é" and "ø" give E and O, and another script gives nothing. */
function latinLetterFor(character: string): string | undefined {
  return ALPHABET.find((letter) => IGNORING_ACCENTS.compare(letter, character) === 0);
}

/** CONSL is CON + SL or CONS + L; `expected` settles it. */
function initialsIn({ prefix, category }: RequirementId, expected: string): string {
  const readings = category.codes.filter((code) => prefix.startsWith(code)).map((code) => prefix.slice(code.length));
  return readings.includes(expected) ? expected : (readings[0] ?? '');
}
