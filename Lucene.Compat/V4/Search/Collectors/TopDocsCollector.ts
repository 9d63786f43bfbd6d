import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { PriorityQueue as CorePriorityQueue } from '../../../../Lucene/Util/PriorityQueue';
import { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import { BestHits } from '../../../Common/Scoring/BestHits';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { Scorer } from '../Scorer';
import { Collector } from './Collector';
import { TopDocs } from './TopDocs';

/** Keeps the best hits in a queue. Modern replacement: `TopDocsCollector` of `lucene-ts`. */
export abstract class TopDocsCollector<T extends ScoreDoc = ScoreDoc> extends Collector {
  /** The hits, with the worst on top. */
  protected pq: CorePriorityQueue<T>;
  /** The number of hits so far. */
  protected totalHits = 0;

  /** Creates a collector over a queue. */
  constructor(pq: CorePriorityQueue<T> | null) {
    super();
    this.pq = pq as CorePriorityQueue<T>;
  }

  /** The number of all hits. */
  getTotalHits(): number {
    return this.totalHits;
  }

  /** The best hits from a rank on. It empties the queue, so call it once. */
  topDocs(start = 0, howMany: number = this.topDocsSize()): TopDocs {
    const end = Math.min(this.topDocsSize(), start + howMany);
    if (start < 0 || end <= start) return this.newTopDocs(null, start);
    for (let extra = this.pq.size() - end; extra > 0; extra--) this.pq.pop();
    const results: ScoreDoc[] = Array.from({ length: end - start });
    this.populateResults(results, results.length);
    return this.newTopDocs(results, start);
  }

  /** How many real hits the queue holds. */
  protected topDocsSize(): number {
    return Math.min(this.totalHits, this.pq.size());
  }

  /** Moves hits from the queue to the results, from the back. */
  protected populateResults(results: ScoreDoc[], howMany: number): void {
    while (howMany > 0) results[--howMany] = this.pq.pop() as T;
  }

  /** Wraps the results, which are null if there are none. */
  protected newTopDocs(results: ScoreDoc[] | null, _start: number): TopDocs {
    return new TopDocs(results === null ? 0 : this.totalHits, results ?? []);
  }
}

/** Keeps the hits that score best. Modern replacement: `TopScoreDocCollectorManager`. */
export class TopScoreDocCollector extends TopDocsCollector<ScoreDoc> {
  /** @internal */
  readonly $best: BestHits;
  readonly #isPage: boolean;
  readonly #inOrder: boolean;
  #scorer!: Scorer;
  #docBase = 0;

  private constructor(numHits: number, after: ScoreDoc | null, inOrder: boolean) {
    super(null);
    this.$best = new BestHits(numHits, after?.score, after?.doc);
    this.#isPage = after != null;
    this.#inOrder = inOrder;
  }

  /** A collector of so many hits, optionally those that follow the last of a page. */
  static create(
    numHits: number,
    ...rest: [docsScoredInOrder: boolean] | [after: ScoreDoc | null, docsScoredInOrder: boolean]
  ): TopScoreDocCollector {
    return new TopScoreDocCollector(checkNumHits(numHits), rest.length === 2 ? rest[0] : null, rest.at(-1) === true);
  }

  setScorer(scorer: Scorer): void {
    this.#scorer = scorer;
  }

  collect(doc: number): void {
    this.$best.total++;
    this.$best.offer(this.#docBase + doc, Math.fround(this.#scorer.score()));
  }

  setNextReader(context: AtomicReaderContext): void {
    this.#docBase = context.docBase;
  }

  acceptsDocsOutOfOrder(): boolean {
    return !this.#inOrder;
  }

  override getTotalHits(): number {
    return this.$best.total;
  }

  override topDocs(start = 0, howMany: number = this.$best.count()): TopDocs {
    const { total } = this.$best;
    if (start < 0 || start >= this.$best.count() || howMany <= 0) return new TopDocs(this.#isPage ? total : 0, []);
    const hits = this.$best.drain((doc, score) => new ScoreDoc(doc, score));
    return new TopDocs(total, hits.slice(start, start + howMany), this.#isPage ? NaN : hits[0].score);
  }
}

/** Refuses to keep no hits. */
export function checkNumHits(numHits: number): number {
  if (numHits >= 1) return Math.floor(numHits);
  throw new IllegalArgumentException(
    'numHits must be > 0; please use TotalHitCountCollector if you just need the total hit count',
  );
}
