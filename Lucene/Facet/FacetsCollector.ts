import type { LeafReaderContext } from '../Index/LeafReaderContext';
import type { Collector, CollectorManager } from '../Search/Collector';
import type { DocIdSet } from '../Search/DocIdSet';
import { SortedDocsIterator } from '../Search/Fields/SortedDocsIterator';
import type { IndexSearcher } from '../Search/IndexSearcher';
import type { LeafCollector } from '../Search/LeafCollector';
import type { Query } from '../Search/Query';
import type { Scorable } from '../Search/Scorable';
import type { ScoreDoc } from '../Search/ScoreDoc';
import { ScoreMode } from '../Search/ScoreMode';
import type { Sort } from '../Search/Sorting/Sort';
import { TopDocs, type TopFieldDocs } from '../Search/TopDocs';
import { TotalHits } from '../Search/TotalHits';
import { type FacetHits, SegmentHits } from './SegmentHits';

class Gatherer implements LeafCollector {
  constructor(private readonly hits: SegmentHits) {}

  setScorer(): void {}

  collect(doc: number): void {
    this.hits.add(doc);
  }

  collectBatch(docs: Int32Array, count: number): void {
    this.hits.addAll(docs, count);
  }
}

class ScoreGatherer implements LeafCollector {
  private scorer!: Scorable;

  constructor(private readonly hits: SegmentHits) {}

  setScorer(scorer: Scorable): void {
    this.scorer = scorer;
  }

  collect(doc: number): void {
    this.hits.add(doc);
    this.hits.scores.push(this.scorer.score());
  }
}

/** Two searches beat one: the top hits are found with pruning, and the rest are gathered without scores. */
function searchTwice(
  searcher: IndexSearcher,
  after: ScoreDoc | null,
  query: Query,
  n: number,
  rest: unknown[],
  collector: Collector,
): TopDocs {
  const before = collector instanceof FacetsCollector ? collector.getTotalHits() : 0;
  searcher.search(query, collector);
  const [sort, withScores = false] = rest as [Sort?, boolean?];
  const total = new TotalHits(
    collector instanceof FacetsCollector ? collector.getTotalHits() - before : searcher.count(query),
    TotalHits.Relation.EQUAL_TO,
  );
  if (n === 0) return new TopDocs(total, []);
  const top =
    sort == null ? searcher.searchAfter(after, query, n) : searcher.searchAfter(after, query, n, sort, withScores);
  top.totalHits = total;
  return top;
}

/** Remembers all hits of a search, for facets to count. */
export class FacetsCollector implements Collector, FacetHits {
  /** @internal */
  readonly segments: SegmentHits[] = [];
  readonly #keepsScores: boolean;

  /** With `keepScores`, `getMatchingDocs` also has the score of each hit. */
  constructor(keepScores = false) {
    this.#keepsScores = keepScores;
  }

  /** The top `n` hits with their exact total, while `fc` gets all. */
  static search(searcher: IndexSearcher, q: Query, n: number, fc: Collector): TopDocs;
  /** The same in the order of `sort`. */
  static search(
    searcher: IndexSearcher,
    q: Query,
    n: number,
    sort: Sort,
    ...rest: [fc: Collector] | [doDocScores: boolean, fc: Collector]
  ): TopFieldDocs;
  static search(searcher: IndexSearcher, q: Query, n: number, ...rest: unknown[]): TopDocs {
    return searchTwice(searcher, null, q, n, rest.slice(0, -1), rest.at(-1) as Collector);
  }

  /** The `n` hits that follow `after`, while `fc` gets all. */
  static searchAfter(
    searcher: IndexSearcher,
    after: ScoreDoc | null,
    q: Query,
    n: number,
    ...rest: [fc: Collector] | [sort: Sort, fc: Collector] | [sort: Sort, doDocScores: boolean, fc: Collector]
  ): TopDocs {
    return searchTwice(searcher, after, q, n, rest.slice(0, -1), rest.at(-1) as Collector);
  }

  /** Whether it keeps scores. */
  getKeepScores(): boolean {
    return this.#keepsScores;
  }

  /** The hits by segment, for counts of your own. */
  getMatchingDocs(): FacetsCollector.MatchingDocs[] {
    return this.segments.map((hits) => {
      const docs = hits.docs.subarray(0, hits.count);
      const bits = {
        iterator: () => new SortedDocsIterator(docs),
        bits: () => null,
        ramBytesUsed: () => docs.byteLength,
      };
      return { context: hits.context, bits, ...hits.tally(this.#keepsScores) };
    });
  }

  getTotalHits(): number {
    return this.segments.reduce((sum, { count }) => sum + count, 0);
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    const hits = new SegmentHits(context);
    this.segments.push(hits);
    return this.#keepsScores ? new ScoreGatherer(hits) : new Gatherer(hits);
  }

  scoreMode(): ScoreMode {
    return this.#keepsScores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
  }
}

export namespace FacetsCollector {
  /** The hits in one segment. */
  export interface MatchingDocs {
    /** The segment. */
    readonly context: LeafReaderContext;
    /** The hits. */
    readonly bits: DocIdSet;
    /** Their number. */
    readonly totalHits: number;
    /** Their scores in the same order, or null if they were not kept. */
    readonly scores: Float32Array | null;
  }
}

/** Searches with a new `FacetsCollector`. */
export class FacetsCollectorManager implements CollectorManager<FacetsCollector, FacetsCollector> {
  readonly #keepsScores: boolean;

  /** With `keepScores`, its collectors keep the score of each hit. */
  constructor(keepScores = false) {
    this.#keepsScores = keepScores;
  }

  /** The top `n` hits with their exact total, and a collector with all. */
  static search(
    searcher: IndexSearcher,
    q: Query,
    n: number,
    ...rest: FacetsCollectorManager.SearchOptions
  ): FacetsCollectorManager.FacetsResult {
    return FacetsCollectorManager.searchAfter(searcher, null, q, n, ...rest);
  }

  /** The `n` hits that follow `after`, and a collector with all. */
  static searchAfter(
    searcher: IndexSearcher,
    after: ScoreDoc | null,
    q: Query,
    n: number,
    ...rest: FacetsCollectorManager.SearchOptions
  ): FacetsCollectorManager.FacetsResult {
    const collector = (rest.at(-1) as FacetsCollectorManager).newCollector();
    const top = searchTwice(searcher, after, q, n, rest.slice(0, -1), collector);
    return { topDocs: () => top, facetsCollector: () => collector };
  }

  newCollector(): FacetsCollector {
    return new FacetsCollector(this.#keepsScores);
  }

  reduce(collectors: FacetsCollector[]): FacetsCollector {
    const all = this.newCollector();
    for (const collector of collectors) all.segments.push(...collector.segments);
    return all;
  }
}

export namespace FacetsCollectorManager {
  /** Maybe a sort and whether to score, then the manager. */
  export type SearchOptions =
    | [fcm: FacetsCollectorManager]
    | [sort: Sort, fcm: FacetsCollectorManager]
    | [sort: Sort, doDocScores: boolean, fcm: FacetsCollectorManager];

  /** What a search yields. */
  export interface FacetsResult {
    /** The top hits. */
    topDocs(): TopDocs;
    /** All hits. */
    facetsCollector(): FacetsCollector;
  }
}
