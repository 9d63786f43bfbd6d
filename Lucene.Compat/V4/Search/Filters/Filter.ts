import type { Bits } from '../../../../Lucene/Util/Bits';
import type { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet as CoreFixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { hashOf, identityHashCode, valuesEqual } from '../../../../Lucene/Util/Objects';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { FixedBitSet } from '../../Util/BitSets';
import type { DocIdSet } from './DocIdSet';

/** Limits a search to some documents, without scoring. Modern replacement: a query in a `FILTER` clause. */
export abstract class Filter {
  /** The accepted documents of a segment that pass, or null if none does. */
  abstract getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null;

  /** Whether the other filter is known to pass the same documents. */
  equals(other: unknown): boolean {
    return (
      this === other ||
      (other instanceof Filter &&
        other.constructor === this.constructor &&
        this.$parts() !== null &&
        valuesEqual(this.$parts(), other.$parts()))
    );
  }

  /** A hash that agrees with `equals`. */
  hashCode(): number {
    return this.$parts() === null ? identityHashCode(this) : hashOf(this.$parts());
  }

  /** Describes the filter. */
  toString(): string {
    return `${this.constructor.name}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** @internal */
  protected $parts(): readonly unknown[] | null {
    return null;
  }
}

/** A built-in filter, which runs on the iterators of the modern core. Modern replacement: a query in a `FILTER` clause. */
export abstract class StockFilter extends Filter {
  getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null {
    const docs = this.$docs(context);
    if (docs === null) return null;
    const bits = new FixedBitSet(leafIn(context).maxDoc());
    bits.$bits.or(docs);
    if (acceptDocs != null) bits.$bits.and(CoreFixedBitSet.copyOf(acceptDocs));
    return bits;
  }

  /**
   * The documents that pass, deleted ones possibly included.
   * @internal
   */
  $docs(_context: AtomicReaderContext): DocIdSetIterator | null {
    return null;
  }
}

/** The documents that pass any filter, deleted ones possibly included. */
export function filteredDocs(
  filter: Filter,
  context: AtomicReaderContext,
  acceptDocs: Bits | null = context.reader().getLiveDocs(),
): DocIdSetIterator | null {
  if (filter instanceof StockFilter && filter.getDocIdSet === StockFilter.prototype.getDocIdSet)
    return filter.$docs(context);
  return filter.getDocIdSet(context, acceptDocs)?.iterator() ?? null;
}
