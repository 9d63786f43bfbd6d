import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { BulkScorer } from '../BulkScorer';
import { ConstantScoreScorer } from '../ConstantScoreScorer';
import { ConstantScoreWeight } from '../ConstantScoreWeight';
import { DefaultBulkScorer } from '../DefaultBulkScorer';
import type { Matches } from '../Matches';
import type { Query } from '../Query';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import { ReadyScorerSupplier, type ScorerSupplier } from '../ScorerSupplier';
import type { Weight } from '../Weight';
import { CachedMatches } from './CachedMatches';
import type { QueryCachingPolicy } from './QueryCache';

/** What a caching weight needs of its cache. */
export interface MatchStore {
  /** A clause is not cached if it has this many times the matches of the clause that leads. */
  readonly skipFactor: number;
  accepts(context: LeafReaderContext): boolean;
  get(query: Query, segment: IndexReader.CacheHelper): CachedMatches | undefined;
  put(query: Query, segment: IndexReader.CacheHelper, matches: CachedMatches): void;
}

/** Answers from the cache, fills the cache if the policy agrees, or else leaves the work to the weight it wraps. */
export class CachingWeight extends ConstantScoreWeight {
  private used = false;

  constructor(
    readonly inner: Weight,
    private readonly policy: QueryCachingPolicy,
    private readonly store: MatchStore,
  ) {
    super(inner.getQuery(), 1);
  }

  /** The key of the segment in the cache, or null if this query may not be cached for it. */
  private segmentOf(context: LeafReaderContext): IndexReader.CacheHelper | null {
    if (!this.used) this.policy.onUse(this.parentQuery);
    this.used = true;
    return this.store.accepts(context) && this.inner.isCacheable(context)
      ? context.reader().getCoreCacheHelper()
      : null;
  }

  private fill(context: LeafReaderContext, segment: IndexReader.CacheHelper, scorer: BulkScorer | null): CachedMatches {
    const matches = CachedMatches.collect(scorer, context.reader().maxDoc());
    this.store.put(this.parentQuery, segment, matches);
    return matches;
  }

  private replay(matches: CachedMatches): Scorer {
    return new ConstantScoreScorer(this, 0, ScoreMode.COMPLETE_NO_SCORES, matches.iterator());
  }

  scorer(context: LeafReaderContext): Scorer | null {
    return this.scorerSupplier(context)?.get(Number.MAX_SAFE_INTEGER) ?? null;
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const segment = this.segmentOf(context);
    if (segment === null) return this.inner.scorerSupplier(context);
    const cached = this.store.get(this.parentQuery, segment);
    if (cached !== undefined) return cached.count === 0 ? null : new ReadyScorerSupplier(this.replay(cached));
    const supplier = this.inner.scorerSupplier(context);
    if (!this.policy.shouldCache(this.parentQuery)) return supplier;
    if (supplier == null) {
      this.fill(context, segment, null);
      return null;
    }
    return {
      cost: () => supplier.cost(),
      setTopLevelScoringClause: () => {},
      get: (leadCost) => {
        if (supplier.cost() / this.store.skipFactor > leadCost) return supplier.get(leadCost);
        return this.replay(this.fill(context, segment, new DefaultBulkScorer(supplier.get(Number.MAX_SAFE_INTEGER))));
      },
    };
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    const segment = this.segmentOf(context);
    if (segment === null) return this.inner.bulkScorer(context);
    let cached = this.store.get(this.parentQuery, segment);
    if (cached === undefined) {
      const scorer = this.inner.bulkScorer(context);
      if (!this.policy.shouldCache(this.parentQuery)) return scorer;
      cached = this.fill(context, segment, scorer);
    }
    return cached.count === 0 ? null : new DefaultBulkScorer(this.replay(cached));
  }

  override count(context: LeafReaderContext): number {
    const segment = context.reader().hasDeletions() ? null : this.segmentOf(context);
    return (
      (segment === null ? undefined : this.store.get(this.parentQuery, segment)?.count) ?? this.inner.count(context)
    );
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return this.inner.matches(context, doc);
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.inner.isCacheable(context);
  }
}
