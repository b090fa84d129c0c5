import { shade } from '../../design/color.ts';
import type { Palette } from '../../design/theme.ts';
import type { Picture } from '../samples/pictures.ts';
import { itemAt } from '../samples/random.ts';
import { documents } from './templates.ts';

const SCENES = ['hills', 'orbits', 'peaks'];

export function imageOf({ kind, variant, width, height }: Picture, { primary, secondary, accent }: Palette): string {
  // The accent is only a highlight, since dark shades of a warm colour look muddy.
  const main = itemAt([primary, secondary], variant);
  return documents.render(`images/${kind === 'avatar' ? kind : itemAt(SCENES, variant)}.svg`, {
    width,
    height,
    isMirrored: variant >= SCENES.length,
    pale: shade(main, 0.94, 0.04),
    light: shade(main, 0.83, 0.09),
    middle: shade(main, 0.68, 0.13),
    strong: shade(main, 0.53, 0.13),
    deep: shade(main, 0.36, 0.09),
    glow: shade(accent, 0.8, 0.13),
  });
}
