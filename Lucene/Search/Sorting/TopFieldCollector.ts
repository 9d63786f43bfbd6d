import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { MAX_INT } from '../../Util/JavaNumbers';
import type { CollectorManager } from '../Collector';
import type { IndexSearcher } from '../IndexSearcher';
import type { LeafCollector } from '../LeafCollector';
import { forEachHit } from '../Leaves';
import type { Query } from '../Query';
import type { ScoreDoc } from '../ScoreDoc';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import { TopDocs, TopFieldDocs } from '../TopDocs';
import { TopDocsCollector } from '../TopDocsCollector';
import { TotalHits } from '../TotalHits';
import { FieldComparator } from './FieldComparator';
import type { FieldDoc } from './FieldDoc';
import type { Sort } from './Sort';
import { SortedHits } from './SortedHits';
import { newSortingLeafCollector } from './ScreeningLeafCollector';
import type { SortedSearch } from './SortingLeafCollector';

function checkArguments(sort: Sort, numHits: number, after: FieldDoc | null, totalHitsThreshold: number): void {
  if (!(totalHitsThreshold >= 0)) {
    throw new IllegalArgumentException(`totalHitsThreshold must be >= 0, got ${totalHitsThreshold}`);
  }
  if (!(numHits > 0)) {
    throw new IllegalArgumentException(
      'numHits must be > 0; please use TotalHitCountCollector if you just need the total hit count',
    );
  }
  if (after === null) return;
  if (after.fields == null) {
    throw new IllegalArgumentException(
      "after.fields wasn't set; you must pass fillFields=true for the previous search",
    );
  }
  if (after.fields.length !== sort.getSort().length) {
    throw new IllegalArgumentException(
      `after.fields has ${after.fields.length} values but sort has ${sort.getSort().length}`,
    );
  }
}

/** Keeps the first hits in the order of a `Sort`. */
export class TopFieldCollector extends TopDocsCollector<FieldDoc> {
  private readonly search: SortedSearch;

  private constructor(
    private readonly sort: Sort,
    numHits: number,
    after: FieldDoc | null,
    totalHitsThreshold: number,
  ) {
    super(null);
    checkArguments(sort, numHits, after, totalHitsThreshold);
    const hits = new SortedHits(sort.getSort(), Math.ceil(numHits));
    if (after !== null) hits.comparators.forEach((comparator, i) => comparator.setTopValue(after.fields[i]));
    const exhaustive = totalHitsThreshold >= MAX_INT || numHits >= MAX_INT;
    const byScore = hits.comparators[0].constructor === FieldComparator.RelevanceComparator && hits.signs[0] > 0;
    this.search = {
      hits,
      afterDoc: after === null ? null : after.doc,
      threshold: exhaustive ? Infinity : Math.max(totalHitsThreshold, numHits),
      prunesByScore: byScore && !exhaustive,
      needsScores: sort.needsScores(),
      matches: 0,
    };
  }

  /** A collector of `numHits` hits, which counts matches exactly up to `totalHitsThreshold`. */
  static create(sort: Sort, numHits: number, totalHitsThreshold: number): TopFieldCollector;
  /** The same for the hits that sort after `after`. */
  static create(sort: Sort, numHits: number, after: FieldDoc | null, totalHitsThreshold: number): TopFieldCollector;
  static create(sort: Sort, numHits: number, after: FieldDoc | number | null, threshold?: number): TopFieldCollector {
    if (typeof after === 'number') return new TopFieldCollector(sort, numHits, null, after);
    return new TopFieldCollector(sort, numHits, after ?? null, threshold as number);
  }

  /** The older form of `new TopFieldCollectorManager(...)`. */
  static createSharedManager(
    sort: Sort,
    numHits: number,
    after: FieldDoc | null,
    totalHitsThreshold: number,
  ): CollectorManager<TopFieldCollector, TopFieldDocs> {
    return new TopFieldCollectorManager(sort, numHits, after, totalHitsThreshold);
  }

  /** Sets the score of each of `topDocs`, which must all match `query`. */
  static populateScores(topDocs: readonly ScoreDoc[], searcher: IndexSearcher, query: Query): void {
    const weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE, 1);
    forEachHit(searcher.getLeafContexts(), topDocs, (leaf) => {
      const scorer = weight.scorerSupplier(leaf)?.get(1);
      const matches = scorer?.iterator();
      return (hit, doc) => {
        if (matches === undefined || (matches.docID() < doc ? matches.advance(doc) : matches.docID()) !== doc) {
          throw new IllegalArgumentException(`Doc id ${hit.doc} doesn't match the query`);
        }
        hit.score = Math.fround((scorer as Scorer).score());
      };
    });
  }

  scoreMode(): ScoreMode {
    const { prunesByScore, threshold, needsScores } = this.search;
    if (prunesByScore) return ScoreMode.TOP_SCORES;
    if (threshold === Infinity) return needsScores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
    return needsScores ? ScoreMode.TOP_DOCS_WITH_SCORES : ScoreMode.TOP_DOCS;
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    return newSortingLeafCollector(this.search, context);
  }

  override getTotalHits(): number {
    return this.search.matches;
  }

  /** Whether matches may have been skipped, so that the count is a lower bound. */
  isEarlyTerminated(): boolean {
    return this.search.matches > this.search.threshold;
  }

  override topDocs(start?: number, howMany?: number): TopFieldDocs {
    return super.topDocs(start, howMany) as TopFieldDocs;
  }

  protected override topDocsSize(): number {
    return this.search.hits.size();
  }

  /** @internal */
  protected override takeRanks(start: number, count: number): ScoreDoc[] {
    const { hits } = this.search;
    while (hits.size() > start + count) hits.pop();
    const results: FieldDoc[] = [];
    while (results.length < count) results.push(hits.pop());
    return results.reverse();
  }

  protected override newTopDocs(results: ScoreDoc[] | null, _start: number): TopDocs {
    const { EQUAL_TO, GREATER_THAN_OR_EQUAL_TO } = TotalHits.Relation;
    const total = new TotalHits(this.search.matches, this.isEarlyTerminated() ? GREATER_THAN_OR_EQUAL_TO : EQUAL_TO);
    return new TopFieldDocs(total, results ?? [], this.sort.getSort());
  }
}

/** Runs a sorted search through `IndexSearcher.search(query, manager)`, with a chosen bound on exact counting. */
export class TopFieldCollectorManager implements CollectorManager<TopFieldCollector, TopFieldDocs> {
  readonly #sort: Sort;
  readonly #numHits: number;
  readonly #after: FieldDoc | null;
  readonly #threshold: number;
  readonly #collectors: TopFieldCollector[] = [];

  /** Finds `numHits` hits, and counts matches exactly up to `totalHitsThreshold`. */
  constructor(sort: Sort, numHits: number, totalHitsThreshold: number);
  /** The same for the hits that sort after `after`. `supportsConcurrency` has no effect. */
  constructor(
    sort: Sort,
    numHits: number,
    after: FieldDoc | null,
    totalHitsThreshold: number,
    supportsConcurrency?: boolean,
  );
  constructor(sort: Sort, numHits: number, after: FieldDoc | number | null, threshold?: number) {
    this.#sort = sort;
    this.#numHits = numHits;
    this.#after = typeof after === 'number' ? null : (after ?? null);
    this.#threshold = typeof after === 'number' ? after : (threshold as number);
    checkArguments(sort, numHits, this.#after, this.#threshold);
  }

  newCollector(): TopFieldCollector {
    const collector = TopFieldCollector.create(this.#sort, this.#numHits, this.#after, this.#threshold);
    this.#collectors.push(collector);
    return collector;
  }

  reduce(collectors: TopFieldCollector[]): TopFieldDocs {
    const results = collectors.map((collector) => collector.topDocs());
    return results.length === 1 ? results[0] : TopDocs.merge(this.#sort, this.#numHits, results);
  }

  /** Every collector that this manager has made. */
  getCollectors(): TopFieldCollector[] {
    return this.#collectors;
  }
}
