import type { Option } from '../../blueprint/entity.ts';
import { type Cell, seedOf } from './cell.ts';
import { chance, pick } from './random.ts';

const WEIGHTS = { success: 4, info: 2, neutral: 2, warning: 2, danger: 1 };
const FIRST_PAGE = 10;

/** Every value turns up somewhere on the first page, and the healthy ones most often. */
export function sampleOption(cell: Cell): Option | undefined {
  const { options = [] } = cell.field;
  if (options.length === 0) return undefined;
  const seed = seedOf(cell);
  const rows = Array.from({ length: Math.max(FIRST_PAGE, options.length) }, (_, row) => row);
  const shuffled = rows.sort((a, b) => chance(seed, a, 'place') - chance(seed, b, 'place'));
  const weighted = options.flatMap((option) => Array<Option>(WEIGHTS[option.tone]).fill(option));
  return options[shuffled.indexOf(cell.row)] ?? pick(weighted, seed, cell.row);
}
