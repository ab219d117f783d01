/** Indexing where the index is known to be in range. */
export function at<T>(items: ArrayLike<T | undefined>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`no item at index ${index}`);
  return item;
}

export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), () => []).push(item);
  return groups;
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** A key under which `p2` sorts before `p10`, whatever the locale. Digits in a long key are no numbers. */
function naturalKey(text: string): string {
  return text.length > 40 ? text : text.replace(/\d+/g, (digits) => `0${String.fromCharCode(digits.length)}${digits}`);
}

export function sortNaturally<T>(items: Iterable<T>, textOf: (item: T) => string): T[] {
  return Array.from(items, (item) => ({ item, key: naturalKey(textOf(item)) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item);
}
