// How values are written out. Pages call these as `$format.date(record.dueDate)`.
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d:\d\d))?/;

/** One value, several or none, as a list. */
export const listOf = (value) => [value].flat().filter((item) => item !== null && item !== undefined && item !== '');

/** The words in any value. Rich text that has been edited is `{ _html, _text }`. */
export function textOf(value) {
  const words = (item) => (typeof item === 'object' ? (item._text ?? textOf(Object.values(item))) : String(item));
  return listOf(value).map(words).filter(Boolean).join(', ');
}

function date(value, withTime) {
  const [, year, month, day, time] = ISO_DATE.exec(value) ?? [];
  return year ? `${day} ${MONTHS[month - 1]} ${year}${withTime && time ? ` ${time}` : ''}` : value;
}

const number = (value, minimumFractionDigits = 0) => value.toLocaleString('en', { minimumFractionDigits });
const each = (write) => (value) => listOf(value).map(write).join(', ') || '—';

export const format = {
  plain: textOf,
  text: each(textOf),
  secret: each(() => '••••••••'),
  integer: each((value) => number(value)),
  decimal: each((value) => number(value)),
  money: each((value) => number(value, 2)),
  percent: each((value) => `${number(value)}%`),
  date: each((value) => date(value, false)),
  dateTime: each((value) => date(value, true)),
  count: (value) => (listOf(value).length === 1 ? '1 item' : `${listOf(value).length} items`),
  /** Only a web address is safe to link to. */
  href: (value) => (/^https?:\/\//i.test(value) ? value : null),
};
