import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { IndexReader } from '../../Index/IndexReader';
import type { BytesRef } from '../../Util/BytesRef';
import { OrderedQueue } from '../../Util/PriorityQueue';
import type { Query } from '../Query';
import { MaxNonCompetitiveBoostAttribute } from './MaxNonCompetitiveBoostAttribute';
import type { MultiTermQuery } from './MultiTermQuery';
import { type FoundTerm, FoundTerms, TermCollectingRewrite } from './TermCollectingRewrite';
import { callUnhidden } from '../../Util/Arguments';

function losesTo(boost: number, term: BytesRef, other: FoundTerm): boolean {
  return boost === other.boost ? term.compareTo(other.term.bytes()) > 0 : boost < other.boost;
}

/** A rewrite that keeps the terms with the highest boosts. Of equals, the first in term order win. */
export abstract class TopTermsRewrite<B> extends TermCollectingRewrite<B> {
  private readonly $size: number;

  /** Keeps at most `size` terms. */
  constructor(size: number) {
    super();
    this.$size = size;
  }

  /** The number of terms asked for. */
  getSize(): number {
    return this.$size;
  }

  /** The most terms that the resulting query can hold. */
  protected abstract getMaxSize(): number;

  rewrite(reader: IndexReader, query: MultiTermQuery): Query {
    const room = Math.max(0, Math.min(this.$size, this.getMaxSize()));
    const found = new FoundTerms(reader, query.getField());
    const queue = new OrderedQueue<FoundTerm>(room, (a, b) => losesTo(a.boost, a.term.bytes(), b));
    const atts = new AttributeSource();
    const bar = atts.addAttribute(MaxNonCompetitiveBoostAttribute);
    let worst: FoundTerm | null = null;
    this.forEachTerm(reader, query, atts, (leaf, terms, boost) => {
      if (worst !== null && losesTo(boost, callUnhidden(terms, 'term'), worst)) return;
      const added = found.add(leaf, terms, boost);
      if (added === null) return;
      const dropped = queue.insertWithOverflow(added);
      if (dropped !== null) found.remove(dropped);
      if (queue.size() < room || (worst = queue.top()) === null) return;
      bar.setMaxNonCompetitiveBoost(worst.boost);
      bar.setCompetitiveTerm(worst.term.bytes());
    });
    const builder = this.getTopLevelBuilder();
    for (const { term, boost, states } of found.inOrder()) {
      this.addClause(builder, term, states.docFreq(), Math.max(0, boost), states);
    }
    return this.build(builder);
  }

  override equals(other: unknown): boolean {
    return other instanceof TopTermsRewrite && other.constructor === this.constructor && other.$size === this.$size;
  }

  override hashCode(): number {
    return (31 * this.$size) | 0;
  }
}
