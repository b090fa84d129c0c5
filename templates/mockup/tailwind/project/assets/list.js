import { listOf, textOf } from './format.js';
import { blank, compose, originalOf, recordsOf, requestedRecord, saved } from './records.js';

const collator = new Intl.Collator('en', { numeric: true });
const folded = (value) => textOf(value).toLowerCase().replaceAll('_', ' ');
const compare = (a, b) => (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(textOf(a), textOf(b)));
/** A bound that is a day includes all of that day. */
const cut = (value, bound) => (typeof bound === 'string' ? textOf(value).slice(0, bound.length) : value);

/** A filter input is bound to one of these and a field: `x-model="filters.is.status"`. */
const TESTS = {
  is: (value, wanted) => listOf(value).map(String).includes(wanted),
  has: (value, wanted) => folded(value).includes(folded(wanted).trim()),
  from: (value, bound) => textOf(value) !== '' && compare(cut(value, bound), bound) >= 0,
  to: (value, bound) => textOf(value) !== '' && compare(cut(value, bound), bound) <= 0,
};
const noFilters = () => Object.fromEntries(Object.keys(TESTS).map((test) => [test, blank()]));

/** Pages through what `source` returns, or through the `matches` of a component that builds on it. */
export const paged = (source, pageSize = 10) => ({
  pageSize,
  wantedPage: 1,
  get matches() {
    return listOf(source());
  },
  get pageCount() {
    return Math.max(1, Math.ceil(this.matches.length / this.pageSize));
  },
  get currentPage() {
    return Math.min(this.wantedPage, this.pageCount);
  },
  get rows() {
    return this.matches.slice((this.currentPage - 1) * this.pageSize, this.currentPage * this.pageSize);
  },
  get summary() {
    const total = this.matches.length;
    const first = (this.currentPage - 1) * this.pageSize + 1;
    return `Showing ${first}–${first + this.rows.length - 1} of ${total} ${total === 1 ? 'result' : 'results'}`;
  },
  /** The first, the last and those around the current one. */
  get pages() {
    const { currentPage, pageCount } = this;
    const numbers = [...new Set([1, currentPage - 1, currentPage, currentPage + 1, pageCount])];
    return numbers
      .filter((number) => number >= 1 && number <= pageCount)
      .map((number, index, shown) => ({ number, followsGap: number - shown[index - 1] > 1 }));
  },
});

/** `sort` and `search` name fields, with `-` for descending. `within` keeps the records of one parent. */
export function list({ dataset, sort = [], search = [], pageSize, within }) {
  const records = recordsOf(dataset);
  const parent = within && requestedRecord(within.dataset);
  const parentTitle = textOf(parent?.[within.title]);
  // Records point to their parent by its title, which may have been edited since.
  const titles = [parentTitle, textOf(parent && originalOf(within.dataset, parent._id)?.[within.title])];
  const belongs = (record) => !within || titles.some((title) => TESTS.is(record[within.field], title));

  return compose(paged(undefined, pageSize), {
    parentTitle,
    query: '',
    showsFilters: false,
    filters: noFilters(),
    sort,
    savedId: null,

    init() {
      this.$watch('[query, filters, pageSize]', () => (this.wantedPage = 1));
      const position = this.matches.indexOf(saved.record);
      if (position >= 0) Object.assign(this, { savedId: saved.record._id, wantedPage: Math.floor(position / this.pageSize) + 1 });
      saved.record = undefined;
    },
    get conditions() {
      return Object.entries(this.filters)
        .flatMap(([test, values]) => Object.entries(values).map(([name, wanted]) => ({ test, name, wanted })))
        .filter(({ wanted }) => textOf(wanted) !== '');
    },
    get isFiltered() {
      return this.query !== '' || this.conditions.length > 0;
    },
    get matches() {
      const { conditions, query, sort: keys } = this;
      return records
        .filter(belongs)
        .filter((record) => !query || search.some((name) => TESTS.has(record[name], query)))
        .filter((record) => conditions.every(({ test, name, wanted }) => TESTS[test](record[name], wanted)))
        .sort((a, b) => keys.reduce((order, key) => order || compareBy(key, a, b), 0));
    },
    clear() {
      Object.assign(this, { query: '', filters: noFilters() });
    },
    sortBy(name) {
      Object.assign(this, { sort: [this.sort[0] === name ? `-${name}` : name], wantedPage: 1 });
    },
    direction(name) {
      if (this.sort[0] === name) return 'ascending';
      return this.sort[0] === `-${name}` ? 'descending' : null;
    },
    neighbour(record, step) {
      const { matches } = this;
      return matches[matches.indexOf(record) + step];
    },
    /** Swaps a record with its neighbour in the order of a number field. */
    move(record, step, name) {
      if (!this.direction(name)) this.sort = [name];
      const other = this.neighbour(record, step);
      if (!other) return;
      if (record[name] === other[name]) {
        [...records].sort((a, b) => compareBy(name, a, b)).forEach((each, index) => (each[name] = index + 1));
      }
      [record[name], other[name]] = [other[name], record[name]];
    },
  });
}

function compareBy(key, a, b) {
  return key.startsWith('-') ? compareBy(key.slice(1), b, a) : compare(a[key], b[key]);
}
