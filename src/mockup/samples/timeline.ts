import type { Field } from '../../blueprint/entity.ts';
import { type Cell, phraseOf } from './cell.ts';
import { DAY, sampleMoment, TODAY } from './dates.ts';
import { sampleOption } from './options.ts';
import { between } from './random.ts';

const LATE = /\b(?:expired|overdue|lapsed|past due|ended)\b/;
const AHEAD = /^(?:upcoming|scheduled|planned|future|not started)$/;
const OVER = /^(?:returned|paid|completed?|done|closed|resolved|cancell?ed|void|archived|terminated)$/;
const DEADLINE = /\b(?:expir\w*|due|deadline|end|ends|until|valid to|renewal)\b/;
const BIRTH = /\b(?:birth|born|dob|birthday)\b/;
const ALREADY_PAST = /\b(?:created|registered|added|updated|modified|last|requested|submitted|booked)\b/;

/** A date that agrees with its row's status, where that is about time: what is overdue was due before today. */
export function momentOf(cell: Cell): number {
  return sampleMoment(cell) + (BIRTH.test(phraseOf(cell.field)) ? 0 : daysToShift(cell) * DAY);
}

function daysToShift(cell: Cell): number {
  const { subject, field, row } = cell;
  const status = subject.fields.find(
    ({ options, many }) =>
      !many && options?.some((option) => LATE.test(phraseOf(option)) || AHEAD.test(phraseOf(option))),
  );
  const option = status && sampleOption({ ...cell, field: status });
  if (!status || !option) return 0;
  const state = phraseOf(option);
  const dates = subject.fields.filter((each) => each.type.startsWith('date') && !BIRTH.test(phraseOf(each)));
  const daysAhead = (date: Field): number => Math.floor((sampleMoment({ ...cell, field: date }) - TODAY) / DAY);
  const margin = between(2, 20, subject.slug, row, 'margin');
  if (AHEAD.test(state)) {
    const coming = dates.filter((date) => !ALREADY_PAST.test(phraseOf(date)));
    return coming.includes(field) ? Math.max(0, margin - Math.min(...coming.map(daysAhead))) : 0;
  }
  const deadline = dates.find((date) => DEADLINE.test(phraseOf(date)));
  if (!deadline) return 0;
  if (LATE.test(state)) return Math.min(0, -margin - daysAhead(deadline));
  const isRunning = !OVER.test(state) && status.options?.some((each) => LATE.test(phraseOf(each)));
  const moves = field === deadline || field.limits.after === deadline.name;
  return isRunning && moves ? Math.max(0, margin - daysAhead(deadline)) : 0;
}
