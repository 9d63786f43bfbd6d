import type { IndexReader } from '../Index/IndexReader';
import type { LeafReaderContext } from '../Index/LeafReaderContext';
import type { Bits } from '../Util/Bits';
import { NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { requireNonNull } from '../Util/Exceptions';
import { BulkScorer } from './BulkScorer';
import { ConstantScoreScorer } from './ConstantScoreScorer';
import { ConstantScoreWeight } from './ConstantScoreWeight';
import type { IndexSearcher } from './IndexSearcher';
import type { LeafCollector } from './LeafCollector';
import type { Matches } from './Matches';
import { BooleanClause } from './Matching/BooleanClause';
import { MatchNoDocsQuery } from './MatchNoDocsQuery';
import { Query } from './Query';
import type { QueryVisitor } from './QueryVisitor';
import { searcherOf } from './Rewriting';
import { KnownScore } from './Scorable';
import { ScoreMode } from './ScoreMode';
import type { Scorer } from './Scorer';
import { ScorerSupplier } from './ScorerSupplier';
import type { Weight } from './Weight';
import { expectQuery } from '../Util/Arguments';

/** Matches what another query matches, and gives each match the score 1, times any boost. */
export class ConstantScoreQuery extends Query {
  private readonly query: Query;

  /** Wraps `query`. */
  constructor(query: Query) {
    super();
    this.query = expectQuery(requireNonNull(query, 'Query must not be null'));
  }

  /** The wrapped query. */
  getQuery(): Query {
    return this.query;
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const inner = this.query.rewrite(searcherOf(searcher)).withoutScoring();
    if (inner.constructor === MatchNoDocsQuery) return inner;
    return inner === this.query ? this : new ConstantScoreQuery(inner);
  }

  /** @internal */
  override withoutScoring(): Query {
    return this.query;
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    const innerMode = scoreMode.isExhaustive() ? ScoreMode.COMPLETE_NO_SCORES : ScoreMode.TOP_DOCS;
    const inner = searcher.createWeight(this.query, innerMode, 1);
    return scoreMode.needsScores() ? new FlatWeight(this, boost, scoreMode, inner) : inner;
  }

  visit(visitor: QueryVisitor): void {
    this.query.visit(visitor.getSubVisitor(BooleanClause.Occur.FILTER, this));
  }

  toString(field?: string | null): string {
    return `ConstantScore(${this.query.toString(field ?? '')})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.query.equals(other.query);
  }

  hashCode(): number {
    return (31 * this.classHash() + this.query.hashCode()) | 0;
  }
}

class FlatWeight extends ConstantScoreWeight {
  constructor(
    query: Query,
    boost: number,
    private readonly mode: ScoreMode,
    private readonly inner: Weight,
  ) {
    super(query, boost);
  }

  override $onlyScore(): number {
    return this.score();
  }

  scorer(context: LeafReaderContext): Scorer | null {
    return this.scorerSupplier(context)?.get(Number.MAX_SAFE_INTEGER) ?? null;
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const supplier = this.inner.scorerSupplier(context);
    return supplier == null ? null : new FlatSupplier(this, this.score(), this.mode, supplier);
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    // Only a ConstantScoreScorer knows to stop once the queue is full.
    if (!this.mode.isExhaustive()) return super.bulkScorer(context);
    const bulk = this.inner.bulkScorer(context);
    return bulk == null ? null : new FlatBulkScorer(bulk, this.score());
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return this.inner.matches(context, doc);
  }

  override count(context: LeafReaderContext): number {
    return this.inner.count(context);
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.inner.isCacheable(context);
  }
}

class FlatSupplier extends ScorerSupplier {
  constructor(
    private readonly weight: Weight,
    private readonly score: number,
    private readonly mode: ScoreMode,
    private readonly inner: ScorerSupplier,
  ) {
    super();
  }

  get(leadCost: number): Scorer {
    const scorer = this.inner.get(leadCost);
    return new ConstantScoreScorer(this.weight, this.score, this.mode, scorer.twoPhaseIterator() ?? scorer.iterator());
  }

  cost(): number {
    return this.inner.cost();
  }
}

class FlatBulkScorer extends BulkScorer {
  private readonly current = new KnownScore();

  constructor(
    private readonly inner: BulkScorer,
    score: number,
  ) {
    super();
    this.current.value = score;
  }

  score(collector: LeafCollector, acceptDocs: Bits | null, min = 0, max: number = NO_MORE_DOCS): number {
    const { current } = this;
    const relay: LeafCollector = {
      setScorer: () => collector.setScorer(current),
      collect: (doc) => collector.collect((current.doc = doc)),
    };
    return this.inner.score(relay, acceptDocs, min, max);
  }

  cost(): number {
    return this.inner.cost();
  }
}
