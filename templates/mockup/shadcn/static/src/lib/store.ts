import { useSyncExternalStore } from 'react';
import { useSearchParams } from 'react-router';
import { toast } from 'sonner';
import { site } from '@/lib/site.ts';
import type { Dataset, Row, Values } from '@/lib/types.ts';

// Changes last as long as the browser tab. Each is kept with the sample data that it started from, so that editing a
// data file shows at once.
interface Change {
  from: string;
  value: unknown;
}

const storageKey = `mockup:${site.slug}`;
const listeners = new Set<() => void>();
let changes = new Map<string, Change>(JSON.parse(sessionStorage.getItem(storageKey) ?? '[]'));

function commit(next: Map<string, Change>): void {
  changes = next;
  for (const listener of listeners) listener();
  try {
    sessionStorage.setItem(storageKey, JSON.stringify([...next]));
  } catch {
    toast.warning('The browser’s storage is full, so this change lasts until you reload.');
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function resetStore(): void {
  commit(new Map());
  toast.success('Sample data restored.');
}

export function useStored<T>(key: string, sample: T): [T, (value: T) => void] {
  const change = useSyncExternalStore(subscribe, () => changes.get(key));
  const from = JSON.stringify(sample);
  return [
    change?.from === from ? (change.value as T) : sample,
    (value) => commit(new Map(changes).set(key, { from, value })),
  ];
}

function titled(record: Row, { titleField, titleParts }: Dataset): Row {
  if (!titleField || !titleParts) return record;
  return { ...record, [titleField]: titleParts.map((name) => record[name]).join(' ') };
}

export function useRecords(dataset: Dataset) {
  const [records, replace] = useStored(`records/${dataset.slug}`, dataset.records);
  const nextId = Math.max(0, ...[...records, ...dataset.records].map((record) => record._id)) + 1;
  return {
    records,
    nextId,
    replace,
    add: (values: Values) => replace([titled({ ...values, _id: nextId }, dataset), ...records]),
    update: (id: number, values: Values) =>
      replace(records.map((record) => (record._id === id ? titled({ ...record, ...values }, dataset) : record))),
    remove: (id: number) => replace(records.filter((record) => record._id !== id)),
  };
}

/** The record that `?id=` names, or without one the first. */
export function useRecord(dataset: Dataset): Row | undefined {
  const { records } = useRecords(dataset);
  const id = useSearchParams()[0].get('id');
  return id === null ? records[0] : records.find((record) => String(record._id) === id);
}
