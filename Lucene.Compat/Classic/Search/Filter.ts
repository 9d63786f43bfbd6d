import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { identityHashCode } from '../../../Lucene/Util/Objects';
import type { IndexReader } from '../Index/IndexReader';
import { BitSet } from '../Util/BitSet';
import { DocIdBitSet } from '../Util/DocIdBitSet';
import type { DocIdSet } from './DocIdSet';

/**
 * Restricts a search to some documents without changing their scores. A subclass implements `getDocIdSet`, which a
 * search calls for each segment, or the older `bits`, which it calls once for the whole index.
 *
 * Modern replacement: a `BooleanClause.Occur.FILTER` clause of `lucene-ts`.
 */
export abstract class Filter {
  /** The documents of `reader` that pass, or null if none does. */
  getDocIdSet(reader: IndexReader): DocIdSet | null {
    if (this.bits === Filter.prototype.bits) {
      throw new UnsupportedOperationException(`${this.constructor.name} must implement getDocIdSet() or bits()`);
    }
    return new DocIdBitSet(this.bits(reader));
  }

  /** The documents of `reader` that pass, as Lucene up to 2.9 asks for them. */
  bits(reader: IndexReader): BitSet {
    const set = this.getDocIdSet(reader);
    if (set instanceof DocIdBitSet) return set.getBitSet();
    const bits = new BitSet(reader.maxDoc());
    const docs = set?.iterator();
    if (docs != null) for (let doc = docs.nextDoc(); doc !== NO_MORE_DOCS; doc = docs.nextDoc()) bits.set(doc);
    return bits;
  }

  /** Whether `other` lets the same documents pass. By default, only this very filter does. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A hash on which equal filters agree. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** Describes the filter. */
  toString(): string {
    return `${this.constructor.name}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /**
   * Whether the filter dates from before searches ran by segment, and so may number documents across the index.
   * @internal
   */
  spansIndex(): boolean {
    return this.getDocIdSet === Filter.prototype.getDocIdSet;
  }
}
