import Alpine from '/vendor/alpine.js';
import { showRichText } from './directives.js';
import { format, textOf } from './format.js';
import { frame } from './frame.js';
import { parse, recordsOf } from './records.js';

const CONTROL = 'input, select, textarea';
const SECONDS_AND_ZONE = /(?<="\d{4}-\d\d-\d\dT\d\d:\d\d):[\d.]+Z?(?=")/g;
const FORMATS = {
  email: 'Enter an email address, such as name@example.com.',
  url: 'Enter a full address, such as https://example.com.',
  tel: 'Enter a phone number, such as +1 555 0100.',
};

let fieldCount = 0;

/** Edits a copy of `record`, or else of the form's `data-defaults`. */
export function form(record) {
  const element = this.$el;
  const start = () => parse(record ? JSON.stringify(record).replace(SECONDS_AND_ZONE, '') : (element.dataset.defaults ?? '{}'));
  return {
    draft: start(),
    /** Shows each field's problem. If there is none, hands the values to `save` and says `data-done`. */
    submit(save) {
      const invalid = [...element.querySelectorAll('.field[x-data]')].filter((each) => !Alpine.$data(each).check());
      if (invalid.length > 0) return invalid[0].querySelector(`:is(${CONTROL}, [contenteditable]):not([hidden])`).focus();
      const { done, next } = element.dataset;
      save?.(parse(JSON.stringify(this.draft, withoutEmptyRows)));
      if (next) frame.leave(next, done);
      else frame.toast(done);
    },
  };
}

/** Checks one control against its own attributes, and shows the message below it. */
export function field() {
  const element = this.$el;
  const control = element.querySelector(CONTROL);
  const notes = [...element.querySelectorAll('.hint, .error')];
  const visible = control.hidden ? element.querySelector('[contenteditable]') : control;
  fieldCount += 1;
  for (const [index, note] of notes.entries()) note.id = `note-${fieldCount}-${index}`;
  visible.setAttribute('aria-describedby', notes.map(({ id }) => id).join(' '));

  return {
    error: '',
    init() {
      // Leaving a field says nothing: the message would move the button that is being clicked.
      this.$watch('draft', () => this.error && this.$nextTick(() => this.check()));
    },
    check() {
      const label = element.querySelector('.label').textContent.trim();
      const optional = element.closest('[data-optional]');
      this.error = optional && isUntouched(optional) ? '' : (problemOf(control, label) ?? duplicateOf(control, this.draft) ?? '');
      element.toggleAttribute('data-invalid', this.error !== '');
      visible.setAttribute('aria-invalid', this.error !== '');
      return this.error === '';
    },
  };
}

export function richText(value) {
  const editor = this.$el.querySelector('[contenteditable]');
  showRichText(editor, value);
  return {
    content: () => ({ _html: editor.innerHTML, _text: editor.innerText.trim() }),
    style(command, argument) {
      editor.focus();
      document.execCommand(command, false, argument);
    },
    paste: (event) => document.execCommand('insertText', false, event.clipboardData.getData('text/plain')),
  };
}

function problemOf(control, label) {
  const { validity, value, type, min, max, minLength, maxLength, dataset } = control;
  if (control.readOnly || control.disabled) return undefined;
  if (validity.badInput) return `${label} is not a valid ${type === 'number' ? 'number' : 'date or time'}.`;
  if (validity.valueMissing || (control.required && value.trim() === '')) return `${label} is required.`;
  if (value === '') return undefined;
  if (validity.typeMismatch || validity.patternMismatch) return FORMATS[type] ?? `${label} is not in the right format.`;
  if (value.length < minLength) return `${label} must have at least ${minLength} characters.`;
  if (maxLength >= 0 && value.length > maxLength) return `${label} must have at most ${maxLength} characters.`;
  if (validity.rangeUnderflow) return `${label} must be at least ${min}.`;
  if (validity.rangeOverflow) return `${label} must be at most ${max}.`;
  if (validity.stepMismatch) return `${label} must be a whole number.`;
  if (dataset.after && value <= dataset.after) return `${label} must be after ${format.dateTime(dataset.after)}.`;
  if (dataset.same !== undefined && value !== dataset.same) return 'The passwords do not match.';
  return undefined;
}

function duplicateOf({ dataset: { unique }, value, form: { dataset } }, draft) {
  if (!unique || !dataset.dataset || value === '') return undefined;
  const holders = recordsOf(dataset.dataset).filter((record) => textOf(record[unique]).toLowerCase() === value.toLowerCase());
  return holders.length > 0 && !holders.some(({ _id }) => _id === draft._id) ? 'This value is already in use.' : undefined;
}

function isUntouched(group) {
  return [...group.querySelectorAll(CONTROL)].every(({ type, checked, value }) =>
    ['checkbox', 'radio'].includes(type) ? !checked : value === '' || type === 'color',
  );
}

function withoutEmptyRows(_key, value) {
  return Array.isArray(value) ? value.filter((item) => textOf(item) !== '') : value;
}
