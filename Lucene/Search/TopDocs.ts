import { byScore, bySort, type HitOrder, mergeHits, sumTotalHits } from './mergeHits';
import type { ScoreDoc } from './ScoreDoc';
import type { FieldDoc } from './Sorting/FieldDoc';
import type { Sort } from './Sorting/Sort';
import type { SortField } from './Sorting/SortField';
import type { TotalHits } from './TotalHits';

/** The best hits of a search. */
export class TopDocs {
  /** How many documents match. */
  totalHits: TotalHits;
  /** The hits, best first. */
  scoreDocs: ScoreDoc[];

  /** A result with these hits. */
  constructor(totalHits: TotalHits, scoreDocs: ScoreDoc[]) {
    this.totalHits = totalHits;
    this.scoreDocs = scoreDocs;
  }

  /** The best `topN` of several results by score. Ties go to the lower `shardIndex`, then the lower document. */
  static merge(topN: number, shardHits: readonly TopDocs[]): TopDocs;
  /** The same, leaving out the first `start` hits, and optionally with another way to break ties. */
  static merge(
    start: number,
    topN: number,
    shardHits: readonly TopDocs[],
    tieBreaker?: (a: ScoreDoc, b: ScoreDoc) => number,
  ): TopDocs;
  /** The first `topN` of several results that were all sorted by `sort`. */
  static merge(sort: Sort, topN: number, shardHits: readonly TopFieldDocs[]): TopFieldDocs;
  /** The same, leaving out the first `start` hits, and optionally with another way to break ties. */
  static merge(
    sort: Sort,
    start: number,
    topN: number,
    shardHits: readonly TopFieldDocs[],
    tieBreaker?: (a: ScoreDoc, b: ScoreDoc) => number,
  ): TopFieldDocs;
  static merge(...args: unknown[]): TopDocs {
    const sort = typeof args[0] === 'number' ? undefined : (args.shift() as Sort);
    if (typeof args[1] !== 'number') args.unshift(0);
    const [start, topN, shards, tieBreaker] = args as [number, number, TopDocs[], HitOrder?];
    const hits = mergeHits(shards, start, topN, sort === undefined ? byScore : bySort(sort, shards), tieBreaker);
    const total = sumTotalHits(shards);
    return sort === undefined ? new TopDocs(total, hits) : new TopFieldDocs(total, hits, sort.getSort());
  }
}

/** The first hits of a sorted search. It shares a file with `TopDocs`, whose `merge` creates it. */
export class TopFieldDocs extends TopDocs {
  /** The hits in order, each with the values it was sorted by. */
  declare scoreDocs: FieldDoc[];
  /** What the hits were sorted by. */
  fields: SortField[];

  /** A result with these hits. */
  constructor(totalHits: TotalHits, scoreDocs: ScoreDoc[], fields: SortField[]) {
    super(totalHits, scoreDocs);
    this.fields = fields;
  }
}
