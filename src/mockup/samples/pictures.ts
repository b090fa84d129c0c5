import { type Cell, phraseOf, seedOf } from './cell.ts';
import { PEOPLE } from './people.ts';
import { between } from './random.ts';

/** A placeholder image. Fields of one size share a set. */
export interface Picture {
  file: string;
  kind: 'art' | 'avatar';
  variant: number;
  width: number;
  height: number;
}

const VARIANTS = 6;
const PORTRAIT = /\b(?:avatar|portrait|headshot|profile)\b/;
const SQUARE = /\b(?:logo|icon|favicon|badge)\b/;
const GROUP_OF_PEOPLE = /\b(?:team|testimonials?|staff)\b/;

export function pictureFor(cell: Cell): Picture {
  const [label, owner] = [phraseOf(cell.field), phraseOf(cell.subject)];
  const isPerson = PEOPLE.test(owner) || GROUP_OF_PEOPLE.test(owner);
  const isPortrait = PORTRAIT.test(label) || (isPerson && /\b(?:photo|picture|image)\b/.test(label));
  const isSquare = isPortrait || SQUARE.test(label);
  const { width = isSquare ? 400 : 1200, height = isSquare ? width : Math.round((width * 9) / 16) } = cell.field.limits;
  const kind = isPortrait ? 'avatar' : 'art';
  const variant = (between(0, VARIANTS - 1, seedOf(cell)) + cell.row) % VARIANTS;
  return { file: `${kind}-${width}x${height}-${variant + 1}.svg`, kind, variant, width, height };
}
