/** A number from 0 up to 1 that depends only on its names, so that one value never moves another. */
export function chance(...names: (string | number)[]): number {
  const text = names.join('/');
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  // FNV-1a alone leaves neighbouring rows with neighbouring values.
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** A whole number, both ends included. */
export function between(low: number, high: number, ...names: (string | number)[]): number {
  return low + Math.floor(chance(...names) * (high - low + 1));
}

/** Wraps around. The list must have items. */
export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new Error('There is nothing to pick from.');
  return item;
}

export function pick<Item>(items: readonly Item[], ...names: (string | number)[]): Item {
  return itemAt(items, between(0, items.length - 1, ...names));
}

/** Gives each row another item until the list runs out. */
export function deal<Item>(items: readonly Item[], seed: string, row: number): Item {
  return itemAt(items, between(0, items.length - 1, seed) + row);
}
