import { varargs } from '../../../../Lucene/Util/Arrays';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import type { IndexReader } from '../../Index/IndexReader';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { FieldCache } from './FieldCache';
import { MatchingDocs } from './FieldCacheDocIdSet';

/** Lets the documents pass whose term in the `FieldCache` is one of several. Modern replacement: `KeywordField.newSetQuery`. */
export class FieldCacheTermsFilter extends Filter {
  private readonly $field: string;
  private readonly $terms: string[];

  /** Accepts any of `terms`. */
  constructor(field: string, ...terms: (string | readonly string[])[]) {
    super();
    this.$field = field;
    this.$terms = varargs<string>(terms);
  }

  /** The cache to read: the default one, unless overridden. */
  getFieldCache(): FieldCache {
    return FieldCache.DEFAULT;
  }

  override getDocIdSet(reader: IndexReader): DocIdSet {
    const index = this.getFieldCache().getStringIndex(reader, this.$field);
    const accepted = new FixedBitSet(index.lookup.length);
    for (const term of this.$terms) {
      const rank = index.binarySearchLookup(term);
      if (rank > 0) accepted.set(rank);
    }
    return new MatchingDocs(reader, (doc) => accepted.get(index.order[doc]));
  }
}
