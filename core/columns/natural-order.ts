/** Numbers in a name sort by size, and the same on every machine. */
export function inNaturalOrder<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return items
    .map((item) => ({
      item,
      key: `${nameOf(item).replace(/\d+/g, (digits) => digits.padStart(8, '0'))}\0${nameOf(item)}`,
    }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item);
}
