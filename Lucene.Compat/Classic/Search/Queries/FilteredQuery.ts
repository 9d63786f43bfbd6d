import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { FilteredScorer } from '../../../Common/Scoring/FilteredScorer';
import { nested } from '../../../Common/Scoring/nesting';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import type { Filter } from '../Filter';
import { FilterBinding, readerOf } from '../Lowering/FilterBinding';
import { coreScorerOf, LoweredWeight } from '../Lowering/LoweredWeight';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';
import { expectClassicQuery, expectFilter } from '../arguments';

const fround = Math.fround;

class FilteredWeight extends LoweredWeight {
  private readonly inner: Weight;
  private readonly filter: FilterBinding;

  constructor(
    private readonly query: FilteredQuery,
    searcher: Searcher,
  ) {
    super();
    this.inner = query.getQuery().createWeight(searcher);
    this.filter = new FilterBinding(query.getFilter(), readerOf(searcher));
  }

  getQuery(): Query {
    return this.query;
  }

  getValue(): number {
    return this.inner.getValue();
  }

  sumOfSquaredWeights(): number {
    const boost = this.query.getBoost();
    return fround(fround(fround(this.inner.sumOfSquaredWeights()) * boost) * boost);
  }

  normalize(norm: number): void {
    this.inner.normalize(fround(fround(norm) * this.query.getBoost()));
  }

  coreScorer(reader: IndexReader): CoreScorer | null {
    const docs = this.filter.docs(reader);
    const scorer = docs === null ? null : coreScorerOf(this.inner, reader);
    return docs === null || scorer === null ? null : new FilteredScorer(scorer, docs, reader.maxDoc());
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const inner = this.inner.explain(reader, doc);
    if (this.filter.docs(reader)?.advance(doc) === doc) return inner;
    return withDetails(new Explanation(0, `failure to match filter: ${this.query.getFilter().toString()}`), inner);
  }
}

/**
 * The matches of a query that pass a filter, with the query's scores.
 *
 * Modern replacement: a `BooleanQuery` with a `MUST` and a `FILTER` clause, of `lucene-ts`.
 */
export class FilteredQuery extends Query {
  private $query: Query;
  private readonly $filter: Filter;

  /** Restricts `query` by `filter`. */
  constructor(query: Query, filter: Filter) {
    super();
    this.$query = expectClassicQuery(query);
    this.$filter = expectFilter(filter);
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  /** The filter. */
  getFilter(): Filter {
    return this.$filter;
  }

  override createWeight(searcher: Searcher): Weight {
    return new FilteredWeight(this, searcher);
  }

  override rewrite(reader: IndexReader): Query {
    const rewritten = nested(() => this.$query.rewrite(reader));
    if (rewritten === this.$query) return this;
    const copy = this.clone() as FilteredQuery;
    copy.$query = rewritten;
    return copy;
  }

  override extractTerms(terms: Set<Term>): void {
    this.getQuery().extractTerms(terms);
  }

  toString(field?: string | null): string {
    const query = nested(() => this.$query.toString(field === undefined ? '' : field));
    return `filtered(${query})->${String(this.$filter)}${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof FilteredQuery &&
      other.getBoost() === this.getBoost() &&
      this.$query.equals(other.$query) &&
      this.$filter.equals(other.$filter)
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$query, this.$filter);
  }
}
