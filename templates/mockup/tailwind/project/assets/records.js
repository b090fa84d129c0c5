// Records start as the files in data/. Changes to them last as long as the browser tab.
import Alpine from '/vendor/alpine.js';

const loaded = new Map();

/** Has no inherited properties, so a field may be called `constructor`. */
export const blank = () => Object.create(null);

export function parse(json) {
  const isObject = (value) => value && typeof value === 'object' && !Array.isArray(value);
  return JSON.parse(json, (_key, value) => (isObject(value) ? Object.assign(blank(), value) : value));
}

const sampleOf = (dataset) => document.querySelector(`script[data-records="${CSS.escape(dataset)}"]`);

/** A record as it was before any change. */
export const originalOf = (dataset, id) => parse(sampleOf(dataset).textContent).find(({ _id }) => _id === id);

export function recordsOf(dataset) {
  const sample = sampleOf(dataset);
  const key = `records:${dataset}:${sample.dataset.hash}`;
  if (!loaded.has(key)) {
    const records = Alpine.reactive(parse(sessionStorage.getItem(key) ?? sample.textContent));
    Alpine.watch(
      () => records,
      () => sessionStorage.setItem(key, JSON.stringify(records)),
    );
    loaded.set(key, records);
  }
  return loaded.get(key);
}

export const requestedId = () => new URLSearchParams(location.search).get('id');

/** The record that `?id=` names, or else the first. */
export function requestedRecord(dataset) {
  const records = recordsOf(dataset);
  return records.find(({ _id }) => String(_id) === requestedId()) ?? records[0];
}

/** The record that was saved last, which the next list turns to. */
export const saved = { record: undefined };

/** Puts two objects into one Alpine component without evaluating their getters. */
export const compose = (base, more) => Object.defineProperties(base, Object.getOwnPropertyDescriptors(more));
