import type { Field, Option } from '../../blueprint/entity.ts';
import type { Report } from '../../blueprint/screen.ts';
import type { Theme } from '../../design/theme.ts';
import { compareText, groupBy } from '../../text/collections.ts';
import type { Catalog } from '../layout/catalog.ts';
import { tracesOf } from '../layout/outlines.ts';
import { phraseOf } from '../samples/cell.ts';
import { DAY, dateInWords, isoOf, TODAY } from '../samples/dates.ts';
import { displayOf } from '../samples/display.ts';
import { plainField } from '../samples/history.ts';
import type { Row } from '../samples/samples.ts';
import { documents } from './templates.ts';

interface TableCell {
  text: string;
  isNumber: boolean;
  /** Dates and codes read badly on two lines. */
  isShort: boolean;
  tone?: Option['tone'];
}

const ROWS = 10;
/** Group headings and subtotals must fit on the one page too. */
const ROOM = { portrait: { groups: 5, groupedRows: ROWS }, landscape: { groups: 3, groupedRows: 6 } };
const MOST_PORTRAIT_COLUMNS = 5;
const NUMBER = /^(?:integer|decimal|money|percent|rating)$/;
const UNPRINTABLE = /^(?:image|icon|password|richText|file)$/;
const NOT_ADDITIVE = /\b(?:year|age|order|position|rank|rate|price|average|score|level|limit|number|mileage|days)\b/;
const GENERAL_COLUMNS = [
  plainField('date', 'Date', 'date'),
  plainField('reference', 'Reference', 'text'),
  plainField('count', 'Count', 'integer'),
];

export function reportOf(report: Report, catalog: Catalog, theme: Theme): string {
  const { application, version } = catalog.blueprint;
  const entity = report.entity === undefined ? undefined : catalog.entity(report.entity);
  const printable = report.columns.filter(({ type }) => !UNPRINTABLE.test(type));
  const stated = printable.length > 0 ? printable : GENERAL_COLUMNS;
  const subject = entity ?? { slug: `report-${report.slug}`, label: report.title, fields: stated };
  const grouping = [...stated, ...report.parameters, ...subject.fields].find(({ name }) => name === report.groupBy);
  const columns = stated.length > 1 ? stated.filter((column) => column !== grouping) : stated;
  const isLandscape = columns.length > MOST_PORTRAIT_COLUMNS;
  const dates = subject.fields.filter(
    ({ name, type }) => /^date/.test(type) && report.parameters.some((p) => p.name === name),
  );
  const records = catalog.samples.rowsOf(subject, [...stated, ...dates, ...(grouping ? [grouping] : [])]);
  const groupOf = (row: Row): string => (grouping ? displayOf(grouping, row[grouping.name]) || 'None' : '');
  const room = ROOM[isLandscape ? 'landscape' : 'portrait'];
  const shown = [...groupBy(records, groupOf).keys()].slice(0, room.groups);
  const rows = records.filter((row) => shown.includes(groupOf(row))).slice(0, grouping ? room.groupedRows : ROWS);
  const groups = [...groupBy(rows, groupOf)];

  return documents.render('report.html', {
    application,
    version,
    theme,
    title: report.title,
    traces: tracesOf(catalog.intentsOf(report.sources)),
    formats: report.formats.join(', ').toUpperCase(),
    isLandscape,
    generated: dateInWords(isoOf(TODAY, 'date')),
    parameters: parametersOf(report.parameters, rows),
    count: rows.length,
    columns: columns.map(({ label, type }) => ({ label, isNumber: NUMBER.test(type) })),
    groups: groups.map(([title, members]) => ({
      title: grouping && `${grouping.label}: ${title}`,
      count: members.length,
      rows: members.map((row) => columns.map((column) => cellOf(column, row))),
      totals: groups.length > 1 && members.length > 1 ? totalsOf('Subtotal', columns, members) : undefined,
    })),
    totals: totalsOf('Total', columns, rows),
    // Without an entity or stated columns, nothing says what the rows are.
    isGuess: printable.length === 0,
  });
}

function cellOf(column: Field, row: Row): TableCell {
  const value = row[column.name];
  const text = displayOf(column, value) || '—';
  const isStatus = new Set(column.options?.map(({ tone }) => tone)).size > 1;
  const tone = isStatus ? column.options?.find((option) => option.value === value)?.tone : undefined;
  return { text, isNumber: NUMBER.test(column.type), isShort: text.length <= 17, tone };
}

function totalsOf(label: string, columns: readonly Field[], rows: readonly Row[]): TableCell[] | undefined {
  const adds = (column: Field): boolean =>
    /^(?:integer|decimal|money)$/.test(column.type) && !column.many && !NOT_ADDITIVE.test(phraseOf(column));
  if (!columns.some(adds)) return undefined;
  return columns.map((column, index) => {
    if (!adds(column)) return { text: index === 0 ? label : '', isNumber: false, isShort: true };
    return cellOf(column, { [column.name]: rows.reduce((sum, row) => sum + Number(row[column.name] ?? 0), 0) });
  });
}

/** Values that are true of the rows shown: a period that covers them, and no other restriction. */
function parametersOf(parameters: readonly Field[], rows: readonly Row[]): { label: string; value: string }[] {
  const asked = parameters.length > 0 ? parameters : [plainField('period', 'Period', 'date')];
  return asked.map((field) => {
    if (field.type !== 'date' && field.type !== 'dateTime') return { label: field.label, value: 'All' };
    const days = rows.flatMap((row) => row[field.name] ?? []).map((day) => String(day).slice(0, 10));
    const bounds = [...days, isoOf(TODAY - 45 * DAY, 'date'), isoOf(TODAY, 'date')].sort(compareText).map(dateInWords);
    const [first = '', last = ''] = [bounds[0], bounds.at(-1)];
    const phrase = phraseOf(field);
    if (/\b(?:from|start)\b/.test(phrase)) return { label: field.label, value: first };
    return { label: field.label, value: /\b(?:to|end|until)\b/.test(phrase) ? last : `${first} to ${last}` };
  });
}
