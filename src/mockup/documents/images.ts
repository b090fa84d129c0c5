import { shade } from '../../design/color.ts';
import type { Picture } from '../samples/pictures.ts';
import { itemAt } from '../samples/random.ts';
import type { Palette } from '../theme.ts';
import { documents } from './templates.ts';

const SCENES = ['hills', 'orbits', 'peaks'];

export function imageOf({ kind, variant, width, height }: Picture, { primary, secondary, accent }: Palette): string {
  const hues = [primary, secondary, accent];
  // Scenes and hues turn at different rates, so that no two variants are alike.
  const turn = variant + Math.floor(variant / SCENES.length);
  const [main, other] = [itemAt(hues, turn), itemAt(hues, turn + 2)];
  return documents.render(`images/${kind === 'avatar' ? kind : itemAt(SCENES, variant)}.svg`, {
    width,
    height,
    isMirrored: variant >= SCENES.length,
    pale: shade(main, 0.94, 0.04),
    light: shade(main, 0.83, 0.09),
    middle: shade(main, 0.68, 0.13),
    strong: shade(main, 0.53, 0.13),
    deep: shade(main, 0.36, 0.09),
    glow: shade(other, 0.8, 0.13),
  });
}
