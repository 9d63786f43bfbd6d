/** The place of `key` in `sorted[low..high]`, whose nulls come first; or, if absent, -1 minus where it would go. */
export function binarySearch(sorted: readonly (string | null)[], key: string, low: number, high: number): number {
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const text = sorted[middle];
    if (text === key) return middle;
    if (text === null || text < key) low = middle + 1;
    else high = middle - 1;
  }
  return -1 - low;
}

/** The term of each document, as its rank among the terms of the field. Modern replacement: `SortedDocValues`. */
export class StringIndex {
  /** An index with the given contents. */
  constructor(
    /** For each document, the place of its term in `lookup`: 0 if it has none. */
    readonly order: Int32Array,
    /** Null, and then all terms in order. */
    readonly lookup: (string | null)[],
  ) {}

  /** The place of `key` in `lookup`; or, if it is absent, -1 minus the place where it would go. */
  binarySearchLookup(key: string | null): number {
    return key == null ? 0 : binarySearch(this.lookup, key, 1, this.lookup.length - 1);
  }
}
