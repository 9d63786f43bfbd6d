import type { IndexReader } from '../../../Lucene/Index/IndexReader';
import type { IndexReaderContext } from '../../../Lucene/Index/IndexReaderContext';
import type { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import type { Collector } from '../../../Lucene/Search/Collector';
import { IndexSearcher } from '../../../Lucene/Search/IndexSearcher';
import type { Query } from '../../../Lucene/Search/Query';
import type { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import type { Weight } from '../../../Lucene/Search/Weight';
import { forked, type Random } from '../Random';
import { AssertingCollector } from './AssertingCollector';
import { AssertingWeight } from './AssertingWeight';
import { checkEquality } from './queryEquality';

/**
 * A searcher that wraps every scorer, at any depth, in an {@link AssertingScorer}, and every collector in an
 * {@link AssertingCollector}. Use it in tests of your own queries and collectors. It starts without a query cache.
 */
export class AssertingIndexSearcher extends IndexSearcher {
  readonly #random: Random;

  /** Searches `reader`. */
  constructor(random: Random | number, reader: IndexReader | IndexReaderContext, executor?: object | null) {
    super(reader, executor);
    this.#random = forked(random);
    this.setQueryCache(null);
  }

  override rewrite(original: Query): Query {
    checkEquality(original);
    const rewritten = super.rewrite(original);
    checkEquality(rewritten);
    return rewritten;
  }

  override createWeight(query: Query, scoreMode: ScoreMode, boost: number): Weight {
    return new AssertingWeight(this.#random, super.createWeight(query, scoreMode, boost), scoreMode);
  }

  protected override searchLeaf(context: LeafReaderContext, weight: Weight, collector: Collector): void {
    super.searchLeaf(context, weight, AssertingCollector.wrap(collector));
  }

  override toString(): string {
    return `Asserting${super.toString()}`;
  }
}
