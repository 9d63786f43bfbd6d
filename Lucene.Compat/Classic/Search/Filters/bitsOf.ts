import type { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { FixedBitSet as ClassicBitSet } from '../../Util/FixedBitSet';
import type { DocIdSet } from '../DocIdSet';

/** The documents of a fresh iterator that lie below `maxDoc`, as bits. */
export function bitsOf(docs: CoreIterator | null, maxDoc: number): FixedBitSet {
  const bits = new FixedBitSet(maxDoc);
  if (docs !== null && docs.nextDoc() < maxDoc) docs.intoBitSet(maxDoc, bits, 0);
  return bits;
}

/** `bits` as a filter returns them. */
export function docIdSetOf(bits: FixedBitSet): DocIdSet {
  const set = new ClassicBitSet(0);
  set.core = bits;
  return set;
}
