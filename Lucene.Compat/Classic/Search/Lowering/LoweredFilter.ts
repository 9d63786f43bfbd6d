import { type DocIdSetIterator as CoreIterator, NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import type { IndexReader } from '../../Index/IndexReader';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';

/** A stock filter. Searches take its matches straight from the core, without a set in between. */
export abstract class LoweredFilter extends Filter {
  /** The documents of `reader` that pass and are not deleted. */
  override getDocIdSet(reader: IndexReader): DocIdSet {
    const bits = new FixedBitSet(reader.maxDoc());
    let isEmpty = true;
    for (const segment of reader.segments()) {
      const docs = this.matchingDocs(segment.reader);
      if (docs === null) continue;
      const live = segment.reader.coreLeaf().getLiveDocs();
      for (let doc = docs.nextDoc(); doc !== NO_MORE_DOCS; doc = docs.nextDoc(), isEmpty = false) {
        if (live === null || live.get(doc)) bits.set(segment.docBase + doc);
      }
    }
    return isEmpty ? DocIdSet.EMPTY_DOCIDSET : bits;
  }

  /** @internal */
  override spansIndex(): boolean {
    return this.bits !== Filter.prototype.bits && this.getDocIdSet === LoweredFilter.prototype.getDocIdSet;
  }

  /**
   * The documents of a segment that pass, perhaps with deleted ones.
   * @internal
   */
  matchingDocs(_reader: IndexReader): CoreIterator | null {
    return null;
  }
}
