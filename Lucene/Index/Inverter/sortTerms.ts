import { TERM_BYTES, TERM_LENGTH, type TermPool } from './TermPool';

const INSERTION_SORT_SIZE = 24;
const bucketEnds = new Int32Array(258);

function insertionSort(
  { records, bytes }: TermPool,
  order: Int32Array,
  start: number,
  end: number,
  depth: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const record = order[i];
    const text = (record + TERM_BYTES) << 2;
    const length = records[record + TERM_LENGTH];
    let j = i;
    for (; j > start; j--) {
      const otherText = (order[j - 1] + TERM_BYTES) << 2;
      const comparable = Math.min(length, records[order[j - 1] + TERM_LENGTH]);
      let at = depth;
      while (at < comparable && bytes[otherText + at] === bytes[text + at]) at++;
      if (at < comparable ? bytes[otherText + at] < bytes[text + at] : at < length) break;
      order[j] = order[j - 1];
    }
    order[j] = record;
  }
}

/** The records of a pool in the order of their terms, by radix sort from the first byte. */
export function sortTerms(pool: TermPool): Int32Array {
  const { records, bytes } = pool;
  const order = pool.allRecords();
  if (order.length <= INSERTION_SORT_SIZE) {
    insertionSort(pool, order, 0, order.length, 0);
    return order;
  }
  const spare = new Int32Array(order.length);
  const buckets = new Uint16Array(order.length);
  // An explicit stack, as terms may share prefixes longer than the call stack is deep.
  const ranges = [0, order.length, 0];
  while (ranges.length > 0) {
    const depth = ranges.pop() as number;
    const end = ranges.pop() as number;
    const start = ranges.pop() as number;
    if (end - start <= INSERTION_SORT_SIZE) {
      insertionSort(pool, order, start, end, depth);
      continue;
    }
    bucketEnds.fill(0);
    for (let i = start; i < end; i++) {
      const record = (spare[i] = order[i]);
      buckets[i] = depth < records[record + TERM_LENGTH] ? bytes[((record + TERM_BYTES) << 2) + depth] + 1 : 0;
      bucketEnds[buckets[i]]++;
    }
    for (let bucket = 0, at = start; at < end; bucket++) {
      const size = bucketEnds[bucket];
      bucketEnds[bucket] = at;
      if (size > 1) ranges.push(at, at + size, depth + 1);
      at += size;
    }
    for (let i = start; i < end; i++) order[bucketEnds[buckets[i]]++] = spare[i];
  }
  return order;
}
