import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import type { Sort } from './Sorting/Sort';

/**
 * The best hits of a search, and the exact number of all.
 *
 * Modern replacement: `TopDocs` of `lucene-ts`, whose `totalHits` may be a lower bound.
 */
export class TopDocs {
  /** How many documents matched. */
  totalHits: number;
  /** The best hits, best first. */
  scoreDocs: ScoreDoc[];
  private $maxScore: number;

  /** Results with the given contents. */
  constructor(totalHits: number, scoreDocs: ScoreDoc[], maxScore = NaN) {
    this.totalHits = totalHits;
    this.scoreDocs = scoreDocs;
    this.$maxScore = Math.fround(maxScore);
  }

  /**
   * The best `topN` of several results, by `sort` or, if that is null, by score. Sets `shardIndex` on the hits; ties
   * go to the earlier result.
   */
  static merge(sort: Sort | null, topN: number, shardHits: readonly TopDocs[]): TopDocs {
    if (sort != null) return sort.mergeTopDocs(topN, [...shardHits]);
    const hits = shardHits.flatMap((shard, index) => shard.scoreDocs.map((hit) => ({ hit, index })));
    const best = hits.sort((a, b) => b.hit.score - a.hit.score).slice(0, Math.max(0, topN));
    for (const { hit, index } of best) hit.shardIndex = index;
    const maxScores = shardHits.filter((shard) => shard.scoreDocs.length > 0).map((shard) => shard.getMaxScore());
    return new TopDocs(
      shardHits.reduce((sum, shard) => sum + shard.totalHits, 0),
      best.map(({ hit }) => hit),
      maxScores.length > 0 ? Math.max(...maxScores) : NaN,
    );
  }

  /** The highest score of any match, or NaN if there is none or scores were not tracked. */
  getMaxScore(): number {
    return this.$maxScore;
  }

  /** Sets the highest score. */
  setMaxScore(maxScore: number): void {
    this.$maxScore = Math.fround(maxScore);
  }
}
