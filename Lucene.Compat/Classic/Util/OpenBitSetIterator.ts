import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { DocIdSetIterator } from '../Search/DocIdSetIterator';
import { OpenBitSet } from './OpenBitSet';

/** Walks the set bits of an `OpenBitSet`. Modern replacement: `BitSetIterator`. */
export class OpenBitSetIterator extends DocIdSetIterator {
  readonly #set: OpenBitSet;
  #doc = -1;

  /** Walks a set. */
  constructor(set: OpenBitSet);
  /** Walks the bits of the first `numWords` 64-bit words. */
  constructor(bits: ArrayLike<bigint>, numWords: number);
  constructor(source: OpenBitSet | ArrayLike<bigint>, numWords = 0) {
    super();
    this.#set = source instanceof OpenBitSet ? source : new OpenBitSet(source, numWords);
  }

  override docID(): number {
    return this.#doc;
  }

  override nextDoc(): number {
    return this.#doc === NO_MORE_DOCS ? NO_MORE_DOCS : this.advance(this.#doc + 1);
  }

  override advance(target: number): number {
    return (this.#doc = this.#set.core.nextSetBit(target));
  }
}
