import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { IllegalArgumentException } from '../Util/Exceptions';
import { MAX_INT, nextFloatUp } from '../Util/JavaNumbers';
import type { ScoredBatchCollector } from './Bulk/BatchBulkScorer';
import { HitHeap } from './Bulk/HitHeap';
import type { ScoreBatch } from './Bulk/ScoreBatch';
import type { CollectorManager } from './Collector';
import type { LeafCollector } from './LeafCollector';
import type { Scorable } from './Scorable';
import type { ScoreDoc } from './ScoreDoc';
import { ScoreMode } from './ScoreMode';
import { TopDocs } from './TopDocs';
import { TopDocsCollector } from './TopDocsCollector';
import { TotalHits } from './TotalHits';
import type { Weight } from './Weight';

const fround = Math.fround;

/** The best hits so far, and the count. It is the collector of one segment after another. */
class BestHits implements LeafCollector, ScoredBatchCollector {
  readonly heap: HitHeap;
  collected = 0;
  /** At least this many documents match, whether or not they are collected. */
  expected = 0;
  /** Whether scorers have been allowed to skip. */
  skips = false;
  private docBase = 0;
  private scorer!: Scorable;
  /** The score that the current scorer has been told to beat. */
  private announced = -Infinity;

  constructor(
    numHits: number,
    private readonly after: ScoreDoc | null,
    private readonly threshold: number,
  ) {
    this.heap = new HitHeap(numHits);
  }

  startSegment(docBase: number): this {
    this.docBase = docBase;
    return this;
  }

  setScorer(scorer: Scorable): void {
    this.scorer = scorer;
    this.announced = -Infinity;
    this.announce();
  }

  expectHits(count: number): void {
    this.expected = Math.max(this.expected, this.collected) + Math.max(0, count);
    this.announce();
  }

  collect(doc: number): void {
    const score = fround(this.scorer.score());
    this.collected++;
    if (!(score <= this.heap.floor)) this.offer(doc, score);
    this.announce();
  }

  collectScored({ docs, scores, size }: ScoreBatch): void {
    const { heap } = this;
    for (let i = 0; i < size; i++) if (!(scores[i] <= heap.floor)) this.offer(docs[i], scores[i]);
    this.collected += size;
    this.announce();
  }

  private offer(doc: number, score: number): void {
    const { after } = this;
    doc += this.docBase;
    if (after === null || score < after.score || (score === after.score && doc > after.doc)) this.heap.add(doc, score);
  }

  private announce(): void {
    const { floor } = this.heap;
    if (floor > this.announced && (this.collected > this.threshold || this.expected > this.threshold)) {
      this.announced = floor;
      this.skips = true;
      // Documents arrive in order, so one that only ties with the last hit loses.
      this.scorer.setMinCompetitiveScore(nextFloatUp(floor));
    }
  }
}

/** Collects the hits with the highest scores. Among equal scores, the lower document number wins. */
export class TopScoreDocCollector extends TopDocsCollector<ScoreDoc> {
  private readonly best: BestHits;

  private constructor(
    numHits: number,
    after: ScoreDoc | null,
    private readonly totalHitsThreshold: number,
  ) {
    super(null);
    if (!(numHits > 0)) {
      throw new IllegalArgumentException(
        'numHits must be > 0; please use TotalHitCountCollectorManager if you just need the total hit count',
      );
    }
    if (!(totalHitsThreshold >= 0))
      throw new IllegalArgumentException(`totalHitsThreshold must be >= 0, got ${totalHitsThreshold}`);
    this.best = new BestHits(numHits, after, Math.max(numHits, totalHitsThreshold));
  }

  /** Keeps `numHits` hits. Beyond `totalHitsThreshold` matches the count is a lower bound, which lets the search skip. */
  static create(numHits: number, totalHitsThreshold: number): TopScoreDocCollector;
  /** The same for the page that follows the hit `after`. */
  static create(numHits: number, after: ScoreDoc | null, totalHitsThreshold: number): TopScoreDocCollector;
  static create(numHits: number, second: ScoreDoc | number | null, third?: number): TopScoreDocCollector {
    if (typeof second === 'number') return new TopScoreDocCollector(numHits, null, second);
    return new TopScoreDocCollector(numHits, second ?? null, third as number);
  }

  /** A manager of such collectors, which merges their hits. */
  static createSharedManager(
    numHits: number,
    after: ScoreDoc | null,
    totalHitsThreshold: number,
  ): CollectorManager<TopScoreDocCollector, TopDocs> {
    return {
      newCollector: () => TopScoreDocCollector.create(numHits, after, totalHitsThreshold),
      reduce: (collectors) =>
        TopDocs.merge(
          0,
          numHits,
          collectors.map((collector) => collector.topDocs()),
        ),
    };
  }

  /** @internal Once the hits are found and counted, the segments left need not even expand the query. */
  settleLeaf(_context: LeafReaderContext, weight: Weight): boolean {
    return this.best.skips && weight.$onlyScore?.() <= this.best.heap.floor;
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    return this.best.startSegment(context.docBase);
  }

  scoreMode(): ScoreMode {
    return this.totalHitsThreshold >= MAX_INT ? ScoreMode.COMPLETE : ScoreMode.TOP_SCORES;
  }

  override getTotalHits(): number {
    return Math.max(this.best.collected, this.best.expected);
  }

  protected override topDocsSize(): number {
    return this.best.heap.size();
  }

  /** @internal */
  protected override takeRanks(start: number, count: number): ScoreDoc[] {
    return this.best.heap.takeRanks(start, count);
  }

  protected override newTopDocs(results: ScoreDoc[] | null): TopDocs {
    const { EQUAL_TO, GREATER_THAN_OR_EQUAL_TO } = TotalHits.Relation;
    return new TopDocs(
      new TotalHits(this.getTotalHits(), this.best.skips ? GREATER_THAN_OR_EQUAL_TO : EQUAL_TO),
      results ?? [],
    );
  }
}
