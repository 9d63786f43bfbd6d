import { BitSetIterator } from '../../../Lucene/Util/BitSetIterator';
import { DocIdSet } from '../Search/DocIdSet';
import type { DocIdSetIterator } from '../Search/DocIdSetIterator';
import { classicIterator } from '../Search/Lowering/Iterators';
import type { BitSet } from './BitSet';

/** A `BitSet` as a set of documents. Modern replacement: `BitSetIterator`. */
export class DocIdBitSet extends DocIdSet {
  readonly #bitSet: BitSet;

  /** The documents whose bit is set. */
  constructor(bitSet: BitSet) {
    super();
    this.#bitSet = bitSet;
  }

  /** The bits. */
  getBitSet(): BitSet {
    return this.#bitSet;
  }

  iterator(): DocIdSetIterator {
    return classicIterator(new BitSetIterator(this.#bitSet.core, this.#bitSet.size()));
  }

  override isCacheable(): boolean {
    return true;
  }
}
