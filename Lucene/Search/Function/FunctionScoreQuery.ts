import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import { BatchBulkScorer } from '../Bulk/BatchBulkScorer';
import { batchesOf } from '../Bulk/batchesOf';
import type { BatchScorer } from '../Bulk/BatchScorer';
import type { BulkScorer } from '../BulkScorer';
import { Explanation } from '../Explanation';
import { FilterScorer } from '../FilterScorer';
import type { IndexSearcher } from '../IndexSearcher';
import type { Matches } from '../Matches';
import { BooleanClause } from '../Matching/BooleanClause';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { searcherOf } from '../Rewriting';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import { Weight } from '../Weight';
import { BoostedScores, boostWhere } from './BoostedScores';
import type { DoubleValues } from './DoubleValues';
import { explainLegalScore } from './explainLegalScore';
import { FunctionBatches } from './FunctionBatches';
import { DoubleValuesSource } from './ValuesSources';

const fround = Math.fround;

/** Matches what another query matches, and scores by a function. A missing, negative or NaN value scores 0. */
export class FunctionScoreQuery extends Query {
  private readonly query: Query;
  private readonly source: DoubleValuesSource;

  /** Scores the matches of `query` by `source`, which may use the query's own scores. */
  constructor(query: Query, source: DoubleValuesSource) {
    super();
    this.query = requireNonNull(query, 'Query must not be null');
    this.source = requireNonNull(source, 'source must not be null');
  }

  /** Multiplies the scores of `query` by the values of `boost`. Documents without a value keep their scores. */
  static boostByValue(query: Query, boost: DoubleValuesSource): FunctionScoreQuery {
    return new FunctionScoreQuery(query, new BoostedScores(requireNonNull(boost, 'boost must not be null')));
  }

  /** Multiplies the scores of `query` by `boostValue` for the documents that also match `boostMatch`. */
  static boostByQuery(query: Query, boostMatch: Query, boostValue: number): FunctionScoreQuery {
    return FunctionScoreQuery.boostByValue(
      query,
      boostWhere(DoubleValuesSource.fromQuery(boostMatch), fround(boostValue)),
    );
  }

  /** The query that decides what matches. */
  getWrappedQuery(): Query {
    return this.query;
  }

  /** The function that scores. */
  getSource(): DoubleValuesSource {
    return this.source;
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const query = this.query.rewrite(searcherOf(searcher));
    return query === this.query ? this : new FunctionScoreQuery(query, this.source);
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    const usesScores = scoreMode.needsScores() && this.source.needsScores();
    const scored =
      scoreMode === ScoreMode.TOP_SCORES && this.source instanceof BoostedScores ? scoreMode : ScoreMode.COMPLETE;
    const inner = this.query.createWeight(searcher, usesScores ? scored : ScoreMode.COMPLETE_NO_SCORES, 1);
    if (!scoreMode.needsScores()) return inner;
    return new FunctionScoreWeight(this, inner, this.source.rewrite(searcher), fround(boost), scoreMode);
  }

  visit(visitor: QueryVisitor): void {
    this.query.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    return `FunctionScoreQuery(${this.query.toString(field ?? '')}, scored by ${this.source})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.query.equals(other.query) && this.source.equals(other.source);
  }

  hashCode(): number {
    return hashOf(this.query, this.source);
  }
}

class FunctionScoreWeight extends Weight {
  constructor(
    query: Query,
    private readonly inner: Weight,
    readonly source: DoubleValuesSource,
    readonly boost: number,
    private readonly mode: ScoreMode,
  ) {
    super(query);
  }

  scorer(context: LeafReaderContext): FunctionScorer | null {
    const scorer = this.inner.scorer(context);
    return scorer == null ? null : new FunctionScorer(scorer, this, context);
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    const batches = this.scorer(context)?.batches(true);
    return batches === undefined
      ? null
      : new BatchBulkScorer(batches, this.mode === ScoreMode.TOP_SCORES, context.reader());
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return this.inner.matches(context, doc);
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.inner.isCacheable(context) && this.source.isCacheable(context);
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const score = this.inner.explain(context, doc);
    if (!score.isMatch()) return score;
    const values = this.source.getValues(context, { advanceExact: () => true, doubleValue: () => score.getValue() });
    const value = values.advanceExact(doc) ? Number(values.doubleValue()) : 0;
    const result = explainLegalScore(value, this.source.explain(context, doc, score));
    const subject = `weight(${this.parentQuery})`;
    if (!result.isMatch()) {
      return Explanation.match(
        0,
        `${subject} using default score of 0 because the function produced no value:`,
        result,
      );
    }
    if (this.boost === 1) return result.under(`${subject}, result of:`);
    const boosted = value >= 0 ? fround(value * this.boost) : 0;
    return Explanation.match(boosted, `${subject}, product of:`, Explanation.match(this.boost, 'boost'), result);
  }
}

class FunctionScorer extends FilterScorer {
  private values: DoubleValues | null = null;

  constructor(
    inner: Scorer,
    private readonly owner: FunctionScoreWeight,
    private readonly context: LeafReaderContext,
  ) {
    super(inner, owner);
  }

  batches(needsScores: boolean): BatchScorer {
    const { source, boost } = this.owner;
    const inner = batchesOf(this.in, needsScores && source.needsScores());
    return needsScores ? new FunctionBatches(inner, source.batchValues(this.context), boost) : inner;
  }

  override score(): number {
    const values = (this.values ??= this.owner.source.getValues(this.context, DoubleValuesSource.fromScorer(this.in)));
    const value = values.advanceExact(this.docID()) ? Number(values.doubleValue()) : 0;
    return value >= 0 ? fround(value * this.owner.boost) : 0;
  }

  getMaxScore(): number {
    return Infinity;
  }
}
