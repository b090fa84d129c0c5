import type { Dataset, ListPage, PageField } from '../site.ts';
import { js, member } from './markup.ts';
import { type RecordView, recordView } from './record-view.ts';
import { snake } from './routes.ts';
import { cellOf, type Fact, isDate, isNumber, statusAmong } from './values.ts';

interface ListView extends RecordView {
  /** The argument of the mockup's `list` component. */
  listOptions: string;
  filters: Filter[];
  titlePage?: string;
  thumbnail?: Fact;
  columns: (Fact & { isTitle: boolean; isToggle: boolean })[];
  hasToggleColumn: boolean;
  hasRowActions: boolean;
  card?: Card;
}

interface Filter extends Pick<PageField, 'name' | 'label'> {
  key: string;
  options?: { value: string; label: string }[];
  inputType: string;
  isNumber: boolean;
  isRange: boolean;
}

interface Card extends Partial<Record<'cover' | 'emblem' | 'excerpt' | 'status', Fact>> {
  grid: string;
  facts: Fact[];
  hasFooter: boolean;
}

const YES_OR_NO = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];
const UNSEARCHABLE = ['image', 'boolean', 'password'];
/** The container widths at which a second, third... card fits in a row. */
const CARD_WIDTHS = ['@lg', '@3xl', '@4xl', '@5xl', '@6xl'];

export function listView(page: ListPage, datasets: ReadonlyMap<string, Dataset>): ListView {
  const { detailPage, editPage, canDelete, actions, toggle } = page.record;
  const cells = page.columns.map((field) => cellOf(field));
  const title = cells.find(({ name }) => name === datasets.get(page.dataset)?.titleField);
  const others = cells.filter((cell) => cell !== title);
  const thumbnail = title && others.find(({ type, many }) => type === 'image' && !many);
  const columns = cells
    .filter((cell) => cell !== thumbnail)
    .map((cell) => ({
      ...cell,
      isTitle: cell === title && cell.display === 'text',
      isToggle: cell !== title && cell.name === toggle?.field && cell.type === 'boolean',
    }));
  const canChange = Boolean(editPage || canDelete || page.reorderBy || actions.length);
  return {
    ...recordView(page, title),
    listOptions: listOptions(page, datasets),
    filters: page.filters.map(filterOf),
    titlePage: detailPage ?? editPage,
    thumbnail,
    columns,
    hasToggleColumn: Boolean(toggle) && !columns.some(({ isToggle }) => isToggle),
    hasRowActions: canChange || Boolean(detailPage),
    card: page.layout === 'cards' ? cardOf(page, others, canChange) : undefined,
  };
}

function listOptions(page: ListPage, datasets: ReadonlyMap<string, Dataset>): string {
  const { within, pageSize } = page;
  const sort = page.sort.map(({ field, direction }) => js(direction === 'descending' ? `-${field}` : field));
  const search = page.columns.filter(({ type }) => !UNSEARCHABLE.includes(type)).map(({ name }) => js(name));
  const options = [
    `dataset: ${js(snake(page.dataset))}`,
    `sort: [${sort.join(', ')}]`,
    `search: [${search.join(', ')}]`,
    `pageSize: ${pageSize}`,
  ];
  if (within) {
    const title = js(datasets.get(within.dataset)?.titleField ?? '');
    options.push(`within: { dataset: ${js(snake(within.dataset))}, title: ${title}, field: ${js(within.field)} }`);
  }
  return `{ ${options.join(', ')} }`;
}

function filterOf(field: PageField): Filter {
  const isNumeric = isNumber(field) || field.type === 'rating';
  return {
    name: field.name,
    label: field.label,
    key: member(field.name),
    options: field.type === 'boolean' ? YES_OR_NO : field.options,
    inputType: isNumeric ? 'number' : 'date',
    isNumber: isNumeric,
    isRange: isNumeric || isDate(field),
  };
}

function cardOf(page: ListPage, cells: Fact[], canChange: boolean): Card {
  const featured = {
    cover: cells.find(({ type }) => type === 'image'),
    emblem: cells.find(({ type }) => type === 'icon'),
    excerpt: cells.find(({ type }) => type === 'longText' || type === 'richText'),
    status: statusAmong(cells),
  };
  const widths = CARD_WIDTHS.slice(0, (page.gridColumns ?? 3) - 1);
  return {
    ...featured,
    grid: widths.map((width, index) => `${width}:grid-cols-${index + 2}`).join(' '),
    facts: cells.filter((cell) => !Object.values(featured).includes(cell)),
    hasFooter: Boolean(canChange || featured.status || page.record.toggle),
  };
}
