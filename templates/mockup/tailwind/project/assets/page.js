import { textOf } from './format.js';
import { frame } from './frame.js';
import { paged } from './list.js';
import { blank, compose, recordsOf, requestedRecord, saved } from './records.js';

const ISO_MINUTE = 16;

/** The root of every page. Its `data-` attributes say what the page is about. */
export function page() {
  const { dataset, label, titleField, titleParts } = this.$el.dataset;
  frame.enter(this.$el.dataset);
  return {
    /** The open dialog, and the record that it is about. */
    asking: null,
    subject: null,

    ask(dialog, record = null) {
      Object.assign(this, { asking: dialog, subject: record });
    },
    titleOf: (record) => textOf(record[titleField]) || `${label} ${record._id}`,
    /** Changes a record, or without one adds it. */
    store(values, record) {
      const records = recordsOf(dataset);
      if (!record) records.unshift(Object.assign(blank(), { _id: Math.max(0, ...records.map(({ _id }) => _id)) + 1 }));
      saved.record = Object.assign(record ?? records[0], values);
      if (titleParts) saved.record[titleField] = titleParts.split(' ').map((name) => saved.record[name]).join(' ');
      return saved.record;
    },
    stamp(record, ...fields) {
      for (const name of fields) record[name] = new Date().toISOString().slice(0, ISO_MINUTE);
    },
    remove(record) {
      const records = recordsOf(dataset);
      records.splice(records.indexOf(record), 1);
      frame.toast(`${label} deleted.`);
    },
    /** Applies an action's inputs, and the `data-field` and `data-value` of its form. */
    act(values, { field, value }) {
      if (!this.subject) return;
      Object.assign(this.subject, values);
      if (value !== undefined) this.subject[field] = ['true', 'false'].includes(value) ? value === 'true' : value;
    },
    toggle(record, { checked, dataset: { field, on, off } }) {
      record[field] = (checked ? on : off) ?? checked;
      frame.toast(`${this.titleOf(record)} updated.`);
    },
  };
}

/** A page, or a part of one, about the record that `?id=` names. */
export function detail(dataset) {
  const record = requestedRecord(dataset);
  return { record: record ?? blank(), exists: Boolean(record) };
}

export function mapping(dataset) {
  const items = recordsOf(dataset);
  return {
    items,
    chosen: items[0],
    ticked: [...(items[0]?.mapped ?? [])],
    choose(item) {
      Object.assign(this, { chosen: item, ticked: [...item.mapped] });
    },
    save() {
      this.chosen.mapped = [...this.ticked];
      frame.toast(`The mapping for ${this.chosen.title} is saved.`);
    },
  };
}

export function notifications(dataset) {
  const all = recordsOf(dataset);
  return compose(paged(), {
    all,
    shown: 'All',
    get unread() {
      return all.filter(({ read }) => !read).length;
    },
    get matches() {
      return all.filter(({ read }) => this.shown === 'All' || read === (this.shown === 'Read'));
    },
    readAll() {
      for (const notification of all) notification.read = true;
    },
  });
}
