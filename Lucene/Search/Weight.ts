import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { BatchBulkScorer } from './Bulk/BatchBulkScorer';
import { batchesOf } from './Bulk/batchesOf';
import type { BulkScorer } from './BulkScorer';
import { ConstantScoreScorer } from './ConstantScoreScorer';
import { DefaultBulkScorer as StockBulkScorer } from './DefaultBulkScorer';
import type { Explanation } from './Explanation';
import { MATCH_WITH_NO_TERMS, type Matches } from './Matches';
import type { Query } from './Query';
import { advanceToMatch, type Scorer } from './Scorer';
import { ReadyScorerSupplier, type ScorerSupplier } from './ScorerSupplier';
import type { SegmentCacheable } from './SegmentCacheable';

/** A query prepared for one searcher. It makes a scorer for each segment. */
export abstract class Weight implements SegmentCacheable {
  /** The query that made this weight. */
  protected readonly parentQuery: Query;

  /** A weight for `query`. */
  constructor(query: Query) {
    this.parentQuery = query;
  }

  /** The query that made this weight. */
  getQuery(): Query {
    return this.parentQuery;
  }

  /** How the score of `doc`, numbered within the segment, comes about. */
  abstract explain(context: LeafReaderContext, doc: number): Explanation;

  /** A scorer over the segment's matches, deleted documents included, or null if there are none. */
  abstract scorer(context: LeafReaderContext): Scorer | null;

  abstract isCacheable(context: LeafReaderContext): boolean;

  /** Tells the cost of a scorer before it is made. Null if nothing matches. */
  scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const scorer = this.scorer(context);
    return scorer == null ? null : new ReadyScorerSupplier(scorer);
  }

  /** What the searcher runs when this is the outermost query. Null if nothing matches. */
  bulkScorer(context: LeafReaderContext): BulkScorer | null {
    const supplier = this.scorerSupplier(context);
    if (supplier == null) return null;
    supplier.setTopLevelScoringClause();
    const scorer = supplier.get(Number.MAX_SAFE_INTEGER);
    const batched = scorer instanceof ConstantScoreScorer && scorer.suitsBatches();
    return batched ? new BatchBulkScorer(batchesOf(scorer), true, context.reader()) : new StockBulkScorer(scorer);
  }

  /** The number of live matches in the segment if it is known without visiting them, else -1. */
  count(_context: LeafReaderContext): number {
    return -1;
  }

  /** @internal The score of every match, where a stock weight gives all the same; else NaN. */
  $onlyScore(): number {
    return NaN;
  }

  /** Where `doc` matches, or null if it does not. */
  matches(context: LeafReaderContext, doc: number): Matches | null {
    return advanceToMatch(this.scorerSupplier(context)?.get(1), doc) ? MATCH_WITH_NO_TERMS : null;
  }
}

/** The classes nested in `Weight`. */
export namespace Weight {
  /** The bulk scorer that walks any `Scorer`. */
  export const DefaultBulkScorer: new (scorer: Scorer) => BulkScorer = StockBulkScorer;
}
