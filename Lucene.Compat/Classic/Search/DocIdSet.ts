import { DocIdSetIterator as CoreIterator } from '../../../Lucene/Util/DocIdSetIterator';
import type { DocIdSetIterator } from './DocIdSetIterator';
import { classicIterator, coreIterator } from './Lowering/Iterators';

/**
 * A set of document numbers, as a filter returns it.
 *
 * Modern replacement: `DocIdSetIterator` of `lucene-ts`, from the scorer of a query.
 */
export abstract class DocIdSet {
  /** The set without documents. */
  static readonly EMPTY_DOCIDSET: DocIdSet = new (class extends DocIdSet {
    iterator(): DocIdSetIterator {
      return classicIterator(CoreIterator.empty());
    }

    override isCacheable(): boolean {
      return true;
    }
  })();

  /** Walks the set. May be null if the set is empty. */
  abstract iterator(): DocIdSetIterator | null;

  /** Whether the set needs no reading from the index, so that a cache may keep it as it is. */
  isCacheable(): boolean {
    return false;
  }

  /** @internal */
  coreIterator(): CoreIterator | null {
    const iterator = this.iterator();
    return iterator == null ? null : coreIterator(iterator);
  }
}
