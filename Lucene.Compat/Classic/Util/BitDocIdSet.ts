import { BitSetIterator } from '../../../Lucene/Util/BitSetIterator';
import type { DocIdSetIterator as CoreIterator } from '../../../Lucene/Util/DocIdSetIterator';
import type { FixedBitSet } from '../../../Lucene/Util/FixedBitSet';
import { DocIdSet } from '../Search/DocIdSet';
import type { DocIdSetIterator } from '../Search/DocIdSetIterator';
import { classicIterator } from '../Search/Lowering/Iterators';

/** A set of documents held as bits in memory. Modern replacement: `FixedBitSet` with a `BitSetIterator`. */
export class BitDocIdSet extends DocIdSet {
  /** @internal */
  core: FixedBitSet;

  /** The documents whose bit is set. */
  constructor(bits: FixedBitSet) {
    super();
    this.core = bits;
  }

  iterator(): DocIdSetIterator {
    return classicIterator(new BitSetIterator(this.core, this.core.length()));
  }

  /** @internal */
  override coreIterator(): CoreIterator | null {
    if (this.iterator !== BitDocIdSet.prototype.iterator) return super.coreIterator();
    return new BitSetIterator(this.core, this.core.length());
  }

  override isCacheable(): boolean {
    return true;
  }
}
