import { advanceToMatch, type Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { nested } from '../../../Common/Scoring/nesting';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import type { Filter } from '../Filter';
import { ConstantWeight } from '../Lowering/ConstantWeight';
import { FilterBinding, readerOf } from '../Lowering/FilterBinding';
import { coreScorerOf } from '../Lowering/LoweredWeight';
import { unionOfTerms } from '../../../Common/Queries/TermUnion';
import { BooleanQuery, isPlainUnion } from './BooleanQuery';
import { TermQuery } from './TermQuery';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';
import { expectFilter } from '../arguments';

/** The terms of `query` if it matches just the documents with any of them, which needs no statistics; else null. */
function alternativeTerms(query: Query): Term[] | null {
  const isUnion =
    isPlainUnion(query) && query.constructor === BooleanQuery && query.getMinimumNumberShouldMatch() === 0;
  const parts = isUnion ? query.clauses().map((clause) => clause.getQuery()) : [query];
  return parts.every((part) => part.constructor === TermQuery)
    ? parts.map((part) => (part as TermQuery).getTerm())
    : null;
}

class WrappingWeight extends ConstantWeight {
  private readonly filter: FilterBinding | null;
  private readonly terms: Term[] | null;
  private readonly inner: Weight | null;

  constructor(query: ConstantScoreQuery, searcher: Searcher) {
    super(query);
    const [filter, wrapped] = [query.getFilter(), query.getQuery()];
    this.filter = filter === null ? null : new FilterBinding(filter, readerOf(searcher));
    this.terms = wrapped === null ? null : alternativeTerms(wrapped);
    this.inner = wrapped === null || this.terms !== null ? null : wrapped.createWeight(searcher);
  }

  override sumOfSquaredWeights(): number {
    this.inner?.sumOfSquaredWeights();
    return super.sumOfSquaredWeights();
  }

  override normalize(norm: number): void {
    this.inner?.normalize(norm);
    super.normalize(norm);
  }

  coreScorer(reader: IndexReader): CoreScorer | null {
    if (this.filter !== null) return this.scorerOver(this.filter.docs(reader));
    if (this.terms !== null) return this.scorerOver(unionOfTerms(reader.coreLeaf(), this.terms));
    const scorer = coreScorerOf(this.inner as Weight, reader);
    return this.scorerOver(scorer === null ? null : (scorer.twoPhaseIterator() ?? scorer.iterator()));
  }

  override alwaysExplains(): boolean {
    return this.filter !== null;
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const query = this.getQuery();
    if (reader.isDeleted(doc) || !advanceToMatch(this.coreScorer(reader), doc)) {
      return new ComplexExplanation(false, 0, `${query.toString('')} doesn't match id ${doc}`);
    }
    return withDetails(
      new ComplexExplanation(true, this.getValue(), `${query.toString('')}, product of:`),
      new Explanation(query.getBoost(), 'boost'),
      new Explanation(this.queryNorm, 'queryNorm'),
    );
  }
}

/**
 * Gives every match of a filter or query the same score: the boost times the query norm.
 *
 * Modern replacement: `ConstantScoreQuery` of `lucene-ts`.
 */
export class ConstantScoreQuery extends Query {
  /** The filter, or null. */
  protected readonly filter: Filter | null;
  /** The query, or null. */
  protected readonly query: Query | null;

  /** A query for the matches of `source`. */
  constructor(source: Query | Filter) {
    super();
    requireNonNull(source, 'Query may not be null');
    this.query = source instanceof Query ? source : null;
    this.filter = source instanceof Query ? null : expectFilter(source);
  }

  /** The filter, or null if a query was given. */
  getFilter(): Filter | null {
    return this.filter;
  }

  /** The query, or null if a filter was given. */
  getQuery(): Query | null {
    return this.query;
  }

  override rewrite(reader: IndexReader): Query {
    const rewritten = nested(() => this.query?.rewrite(reader) ?? null);
    if (rewritten === null || rewritten === this.query) return this;
    const copy = new ConstantScoreQuery(rewritten);
    copy.setBoost(this.getBoost());
    return copy;
  }

  override extractTerms(terms: Set<Term>): void {
    this.query?.extractTerms(terms);
  }

  override createWeight(searcher: Searcher): Weight {
    return new WrappingWeight(this, searcher);
  }

  toString(field?: string | null): string {
    const inner = nested(() => this.query?.toString(field === undefined ? '' : field) ?? String(this.filter));
    return `ConstantScore(${inner})${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    const that = other as ConstantScoreQuery;
    return super.equals(other) && valuesEqual(this.query ?? this.filter, that.query ?? that.filter);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.query ?? this.filter);
  }
}
