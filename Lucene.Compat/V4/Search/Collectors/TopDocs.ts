import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import { FieldDoc } from '../../../Common/Results/FieldDoc';
import type { Sort } from '../Sorting/Sort';
import type { SortField } from '../Sorting/SortField';

/** The best hits of a search. Modern replacement: `TopDocs`, in which `totalHits` is an object and may be a lower bound. */
export class TopDocs {
  private $maxScore: number;

  /** Creates a result. */
  constructor(
    /** The number of all hits. */
    public totalHits: number,
    /** The best hits, in order. */
    public scoreDocs: ScoreDoc[],
    maxScore = NaN,
  ) {
    this.$maxScore = Math.fround(maxScore);
  }

  /** The best hits of several results, which were sorted by `sort` or by score: the first `topN`, or `size` from `start` on. */
  static merge(
    sort: Sort | null,
    ...rest:
      [topN: number, shardHits: readonly TopDocs[]] | [start: number, size: number, shardHits: readonly TopDocs[]]
  ): TopDocs {
    const [start, size, shards] = rest.length === 2 ? [0, ...rest] : rest;
    const hits = shards.flatMap((shard, index) =>
      shard.scoreDocs.map((hit) => ({ hit: sort == null ? hit : requireSortValues(hit, index), index })),
    );
    const order = sort?.$hitOrder() ?? ((a: ScoreDoc, b: ScoreDoc): number => b.score - a.score);
    const best = hits
      .sort((a, b) => order(a.hit, b.hit))
      .slice(start, start + size)
      .map(({ hit, index }) => Object.assign(hit, { shardIndex: index }));
    const total = shards.reduce((sum, shard) => sum + shard.totalHits, 0);
    const maxScore =
      hits.length === 0
        ? NaN
        : Math.max(...shards.filter((shard) => shard.scoreDocs.length > 0).map((shard) => shard.getMaxScore()));
    return sort == null ? new TopDocs(total, best, maxScore) : new TopFieldDocs(total, best, sort.getSort(), maxScore);
  }

  /** The best score of all hits, or NaN if it was not tracked. */
  getMaxScore(): number {
    return this.$maxScore;
  }

  /** Sets the best score. */
  setMaxScore(maxScore: number): void {
    this.$maxScore = Math.fround(maxScore);
  }
}

function requireSortValues(hit: ScoreDoc, shard: number): ScoreDoc {
  if (!(hit instanceof FieldDoc))
    throw new IllegalArgumentException(
      `shard ${shard} was not sorted by the provided Sort (expected FieldDoc but got ScoreDoc)`,
    );
  if (hit.fields != null) return hit;
  throw new IllegalArgumentException(
    `shard ${shard} did not set sort field values (FieldDoc.fields is null); you must pass fillFields=true to IndexSearcher.search on each shard`,
  );
}

/** The best hits of a sorted search, which are `FieldDoc`s. Modern replacement: `TopFieldDocs` of `lucene-ts`. */
export class TopFieldDocs extends TopDocs {
  /** Creates a result. */
  constructor(
    totalHits: number,
    scoreDocs: ScoreDoc[],
    /** What the hits are sorted by. */
    public fields: SortField[],
    maxScore: number,
  ) {
    super(totalHits, scoreDocs, maxScore);
  }
}
