import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { floatToString } from '../../Util/JavaNumbers';
import { BatchBulkScorer } from '../Bulk/BatchBulkScorer';
import { batchesOf } from '../Bulk/batchesOf';
import type { BulkScorer } from '../BulkScorer';
import { Explanation } from '../Explanation';
import type { Matches } from '../Matches';
import { MatchesUtils } from '../MatchesUtils';
import type { Query } from '../Query';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import type { ScorerSupplier } from '../ScorerSupplier';
import { Weight } from '../Weight';
import { DisjunctionMaxScorer } from './DisjunctionMaxScorer';
import { maxPlusShare } from './maxPlusShare';

/** Larger disjunctions would take more memory as keys of the query cache than it accounts for. */
const MAX_CACHED_CLAUSES = 16;

export class DisjunctionMaxWeight extends Weight {
  constructor(
    query: Query,
    private readonly weights: readonly Weight[],
    private readonly tieBreaker: number,
    private readonly mode: ScoreMode,
  ) {
    super(query);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    return this.scorerSupplier(context)?.get(Number.MAX_SAFE_INTEGER) ?? null;
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const suppliers = this.weights.flatMap((weight) => weight.scorerSupplier(context) ?? []);
    if (suppliers.length <= 1) return suppliers[0] ?? null;
    return {
      cost: () => suppliers.reduce((sum, supplier) => sum + supplier.cost(), 0),
      setTopLevelScoringClause: () => {},
      get: (leadCost) => {
        const scorers = suppliers.map((supplier) => supplier.get(leadCost));
        return new DisjunctionMaxScorer(this, scorers, this.tieBreaker, context.reader().maxDoc());
      },
    };
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    const scorer = this.scorer(context);
    if (scorer === null) return null;
    return new BatchBulkScorer(
      batchesOf(scorer, this.mode.needsScores()),
      this.mode === ScoreMode.TOP_SCORES,
      context.reader(),
    );
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return MatchesUtils.fromSubMatches(
      this.weights.map((weight) => weight.matches(context, doc)).filter((found) => found != null),
    );
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.weights.length <= MAX_CACHED_CLAUSES && this.weights.every((weight) => weight.isCacheable(context));
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const all = this.weights.map((weight) => weight.explain(context, doc));
    const matching = all.filter((part) => part.isMatch());
    if (matching.length === 0) return Explanation.noMatch('No matching clause', all);
    const score = maxPlusShare(matching, (part) => part.getValue(), this.tieBreaker);
    const description =
      this.tieBreaker === 0 ? 'max of:' : `max plus ${floatToString(this.tieBreaker)} times others of:`;
    return Explanation.match(Math.fround(score), description, matching);
  }
}
