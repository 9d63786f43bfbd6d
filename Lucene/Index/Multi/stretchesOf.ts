import type { IndexReader } from '../IndexReader';
import type { LeafReader } from '../LeafReader';
import type { Stretch } from './Concatenation';

/** What `open` gives for each leaf of `reader`, leaving out those for which it gives null. */
export function stretchesOf<T>(reader: IndexReader, open: (leaf: LeafReader) => T | null): Stretch<T>[] {
  return reader.leaves().flatMap((context) => {
    const { docBase, ord } = context;
    const iterator = open(context.reader());
    return iterator === null ? [] : { iterator, docBase, end: docBase + context.reader().maxDoc(), ord };
  });
}
