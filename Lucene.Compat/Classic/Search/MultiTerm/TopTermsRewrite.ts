import { OrderedQueue } from '../../../../Lucene/Util/PriorityQueue';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { MultiTermQuery } from './MultiTermQuery';
import { RewriteMethod, visitTerms } from './RewriteMethod';
import type { Query } from '../Query';

const fround = Math.fround;

interface Candidate {
  readonly term: Term;
  readonly boost: number;
}

function isWorse(a: Candidate, b: Candidate): boolean {
  return a.boost === b.boost ? a.term.compareTo(b.term) > 0 : a.boost < b.boost;
}

/**
 * Rewrites to a query with a clause for each of the best matching terms.
 *
 * Modern replacement: `TopTermsRewrite` of `lucene-ts`.
 */
export abstract class TopTermsRewrite<Q extends Query> extends RewriteMethod {
  private readonly $size: number;

  /** Keeps at most `size` terms. */
  constructor(size: number) {
    super();
    this.$size = size;
  }

  /** The most terms that were asked for. */
  getSize(): number {
    return this.$size;
  }

  /** The most clauses that the resulting query can hold. */
  protected abstract getMaxSize(): number;

  /** A new query without clauses. */
  protected abstract getTopLevelQuery(): Q;

  /** Adds the clause for `term`. */
  protected abstract addClause(topLevel: Q, term: Term, boost: number): void;

  rewrite(reader: IndexReader, query: MultiTermQuery): Q {
    const limit = Math.min(this.$size, this.getMaxSize());
    const best = new OrderedQueue(Infinity, isWorse);
    const terms = this.getTermsEnum(reader, query);
    visitTerms(terms, (term) => {
      const boost = fround(terms.difference());
      if (best.size() >= limit && boost <= (best.top()?.boost ?? Infinity)) return;
      best.add({ term, boost });
      if (best.size() > limit) best.pop();
    });
    // Lucene 3.6 lists the clauses in the order of its heap, and that order decides the last bit of the scores.
    const result = this.getTopLevelQuery();
    for (const { term, boost } of best) this.addClause(result, term, fround(query.getBoost() * boost));
    query.countTerms(best.size());
    return result;
  }

  override equals(other: unknown): boolean {
    return other instanceof TopTermsRewrite && other.constructor === this.constructor && other.$size === this.$size;
  }

  override hashCode(): number {
    return this.$size | 0;
  }
}
