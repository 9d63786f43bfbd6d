import type { Column } from './Column';
import { DocCursor } from './DocSet';
import type { Longs } from './Longs';

const BATCH_SIZE = 1024;

let scratch: { ranks: Int32Array; bounds: Float64Array; indexes: Int32Array; ords: Float64Array } | undefined;

/** `SortedSetDocValues.countOrds` for a stored column: reads first where the values of many documents lie, then the values. */
export function countOrds(
  column: Column,
  docs: Int32Array,
  count: number,
  numbers: Int32Array,
  counts: Int32Array,
): number {
  const { ranks, bounds, indexes, ords } = (scratch ??= {
    ranks: new Int32Array(BATCH_SIZE),
    bounds: new Float64Array(BATCH_SIZE),
    indexes: new Int32Array(BATCH_SIZE),
    ords: new Float64Array(BATCH_SIZE),
  });
  const cursor = new DocCursor(column.docs);
  const dense = column.docs.isPrefix() ? column.docs.count : 0;
  let present = 0;
  let pending = 0;
  for (let next = 0; next < count;) {
    // Each document gives two ranks: its own, and the next, where its values end.
    let size = 0;
    for (; next < count && size < BATCH_SIZE; next++) {
      const doc = docs[next];
      if (doc >= dense && !cursor.advanceExact(doc)) continue;
      const rank = doc < dense ? doc : cursor.rank;
      ranks[size++] = rank;
      ranks[size++] = rank + 1;
    }
    present += size >> 1;
    (column.starts as Longs).readOffsets(ranks, size, bounds);
    for (let i = 0; i < size; i += 2) {
      for (let index = bounds[i] | 0, end = bounds[i + 1] | 0; index < end; index++) {
        indexes[pending++] = index;
        if (pending < BATCH_SIZE) continue;
        tally(column.values, indexes, pending, ords, numbers, counts);
        pending = 0;
      }
    }
  }
  tally(column.values, indexes, pending, ords, numbers, counts);
  return present;
}

function tally(
  values: Longs,
  indexes: Int32Array,
  count: number,
  ords: Float64Array,
  numbers: Int32Array,
  counts: Int32Array,
): void {
  values.readNumbers(indexes, count, ords);
  for (let i = 0; i < count; i++) counts[numbers[ords[i] | 0]]++;
}
