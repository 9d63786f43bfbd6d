import type { Term } from '../../../../Lucene/Index/Term';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { Bits } from '../../../../Lucene/Util/Bits';
import type { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { FilteredScorer } from '../../../Common/Scoring/FilteredScorer';
import { nested } from '../../../Common/Scoring/nesting';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { DocIdSet } from '../Filters/DocIdSet';
import { type Filter, filteredDocs } from '../Filters/Filter';
import type { IndexSearcher } from '../IndexSearcher';
import { Query, rewriteParts } from '../Query';
import { type BulkScorer, IteratingBulkScorer, type Scorer } from '../Scorer';
import { coreScorerOf, LiftedScorer, StockWeight, UserScorer } from '../StockWeight';
import type { Weight } from '../Weight';

const fround = Math.fround;

/** The base of `FilteredQuery.FilterStrategy`, which says how a query and a filter are combined. Modern replacement: none; the engine decides by cost. */
export abstract class FilterStrategy {
  /** A scorer of the weight's matches that are in the set, or null if there are none. */
  abstract filteredScorer(context: AtomicReaderContext, weight: Weight, docIdSet: DocIdSet): Scorer | null;

  /** The same as a bulk scorer. */
  filteredBulkScorer(
    context: AtomicReaderContext,
    weight: Weight,
    _scoreDocsInOrder: boolean,
    docIdSet: DocIdSet,
  ): BulkScorer | null {
    const scorer = this.filteredScorer(context, weight, docIdSet);
    return scorer == null ? null : new IteratingBulkScorer(scorer);
  }
}

/** A strategy of Lucene. They all give the same hits, so here they all intersect by cost. Modern replacement: none; the engine decides by cost. */
export class RandomAccessFilterStrategy extends FilterStrategy {
  filteredScorer(context: AtomicReaderContext, weight: Weight, docIdSet: DocIdSet): Scorer | null {
    const scorer = intersect(weight, context, docIdSet.iterator());
    return scorer && new LiftedScorer(weight, scorer, null);
  }

  /** Whether Lucene would look documents up in the filter's bits. Overriding it changes nothing. */
  protected useRandomAccess(_bits: Bits, firstFilterDoc: number): boolean {
    return firstFilterDoc < 100;
  }
}

function intersect(weight: Weight, context: AtomicReaderContext, docs: DocIdSetIterator | null): CoreScorer | null {
  const scorer = docs == null ? null : coreScorerOf(weight, context);
  return scorer && new FilteredScorer(scorer, docs as DocIdSetIterator, leafIn(context).maxDoc());
}

class FilteredWeight extends StockWeight {
  constructor(
    private readonly query: FilteredQuery,
    private readonly inner: Weight,
  ) {
    super();
  }

  getQuery(): Query {
    return this.query;
  }

  getValueForNormalization(): number {
    const boost = this.query.getBoost();
    return fround(fround(fround(this.inner.getValueForNormalization()) * boost) * boost);
  }

  normalize(norm: number, topLevelBoost: number): void {
    this.inner.normalize(norm, fround(topLevelBoost * this.query.getBoost()));
  }

  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    const [filter, strategy] = [this.query.getFilter(), this.query.getFilterStrategy()];
    if (strategy.filteredScorer === RandomAccessFilterStrategy.prototype.filteredScorer)
      return intersect(this.inner, context, filteredDocs(filter, context));
    const docs = filter.getDocIdSet(context, context.reader().getLiveDocs());
    const scorer = docs == null ? null : strategy.filteredScorer(context, this.inner, docs);
    return scorer == null ? null : new UserScorer(scorer);
  }

  override $children(scorer: CoreScorer): [Weight, CoreScorer, string][] {
    return scorer instanceof FilteredScorer ? [[this.inner, scorer.scorer, 'FILTERED']] : [];
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    const inner = this.inner.explain(context, doc);
    if (filteredDocs(this.query.getFilter(), context)?.advance(doc) === doc) return inner;
    return withDetails(new Explanation(0, `failure to match filter: ${String(this.query.getFilter())}`), inner);
  }
}

const [Strategy, StockStrategy] = [FilterStrategy, RandomAccessFilterStrategy];

type Strategy = FilterStrategy;

type StockStrategy = RandomAccessFilterStrategy;

/** The matches of a query that pass a filter. Modern replacement: a `BooleanQuery` with a `FILTER` clause. */
export class FilteredQuery extends Query {
  /** The default strategy. */
  static readonly RANDOM_ACCESS_FILTER_STRATEGY: FilterStrategy = new RandomAccessFilterStrategy();
  /** In Lucene, the filter leads. Here it is as the default. */
  static readonly LEAP_FROG_FILTER_FIRST_STRATEGY: FilterStrategy = new RandomAccessFilterStrategy();
  /** In Lucene, the query leads. Here it is as the default. */
  static readonly LEAP_FROG_QUERY_FIRST_STRATEGY: FilterStrategy = new RandomAccessFilterStrategy();
  /** Asks the filter's `bits()` about the query's matches only, for a filter that is slow to iterate. */
  static readonly QUERY_FIRST_FILTER_STRATEGY: FilterStrategy = new (class extends RandomAccessFilterStrategy {
    override filteredScorer(context: AtomicReaderContext, weight: Weight, docIdSet: DocIdSet): Scorer | null {
      const bits = docIdSet.bits();
      return bits == null ? super.filteredScorer(context, weight, docIdSet) : weight.scorer(context, bits);
    }
  })();
  private $query: Query;
  private readonly $filter: Filter;
  private readonly $strategy: FilterStrategy;

  /** Combines a query and a filter. */
  constructor(query: Query, filter: Filter, strategy: FilterStrategy = FilteredQuery.RANDOM_ACCESS_FILTER_STRATEGY) {
    super();
    if (query == null || filter == null) throw new IllegalArgumentException('Query and filter cannot be null.');
    if (strategy === null) throw new IllegalArgumentException('FilterStrategy can not be null');
    this.$query = query;
    this.$filter = filter;
    this.$strategy = strategy;
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  /** The filter. */
  getFilter(): Filter {
    return this.$filter;
  }

  /** How the two are combined. */
  getFilterStrategy(): FilterStrategy {
    return this.$strategy;
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new FilteredWeight(this, this.$query.createWeight(searcher));
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteParts(this, [this.$query], reader, (copy, [query]) => (copy.$query = query));
  }

  override extractTerms(terms: Set<Term>): void {
    this.$query.extractTerms(terms);
  }

  toString(field?: string | null): string {
    return `filtered(${nested(() => this.$query.toString(field))})->${String(this.$filter)}${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$query, this.$filter, this.$strategy];
  }
}

export namespace FilteredQuery {
  /** How a query and a filter are combined. */
  export const FilterStrategy = Strategy;

  /** How a query and a filter are combined. */
  export type FilterStrategy = Strategy;

  /** The default strategy. */
  export const RandomAccessFilterStrategy = StockStrategy;

  /** The default strategy. */
  export type RandomAccessFilterStrategy = StockStrategy;
}
