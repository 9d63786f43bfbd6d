import { Bits } from '../Util/Bits';
import { DocIdSetIterator } from '../Util/DocIdSetIterator';

/** A set of document numbers that can be walked any number of times. */
export abstract class DocIdSet {
  /** The set without documents. */
  static readonly EMPTY: DocIdSet = {
    iterator: () => DocIdSetIterator.empty(),
    bits: () => null,
    ramBytesUsed: () => 0,
  };

  /** The set of all documents below `maxDoc`. */
  static all(maxDoc: number): DocIdSet {
    return {
      iterator: () => DocIdSetIterator.all(maxDoc),
      bits: () => new Bits.MatchAllBits(maxDoc),
      ramBytesUsed: () => 4,
    };
  }

  /** A new iterator over the set; it may be null if the set is empty. */
  abstract iterator(): DocIdSetIterator | null;

  /** The set for random access, or null if that is not cheap. */
  bits(): Bits | null {
    return null;
  }

  /** The memory that the set takes. */
  abstract ramBytesUsed(): number;
}
