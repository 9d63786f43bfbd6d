import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { BestHits } from '../../../Common/Scoring/BestHits';
import { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import type { Scorer } from '../Scorer';
import { TopDocs } from '../TopDocs';
import { TopDocsCollector } from '../TopDocsCollector';

const newScoreDoc = (doc: number, score: number): ScoreDoc => new ScoreDoc(doc, score);

/**
 * Keeps the hits with the highest scores, and counts all.
 *
 * Modern replacement: `TopScoreDocCollector` of `lucene-ts`.
 */
export class TopScoreDocCollector extends TopDocsCollector<ScoreDoc> {
  /** @internal */
  readonly best: BestHits;
  readonly #isPage: boolean;
  readonly #inOrder: boolean;
  #scorer!: Scorer;
  #docBase = 0;

  private constructor(numHits: number, after: ScoreDoc | null, inOrder: boolean) {
    super(null);
    this.best = after === null ? new BestHits(numHits) : new BestHits(numHits, Math.fround(after.score), after.doc);
    this.#isPage = after !== null;
    this.#inOrder = inOrder;
  }

  /** A collector of the best `numHits`. Unless `docsScoredInOrder`, it takes documents in any order. */
  static create(numHits: number, docsScoredInOrder: boolean): TopScoreDocCollector;
  /** A collector of the best `numHits` that rank after the hit `after`. */
  static create(numHits: number, after: ScoreDoc | null, docsScoredInOrder: boolean): TopScoreDocCollector;
  static create(numHits: number, after: ScoreDoc | boolean | null, inOrder = false): TopScoreDocCollector {
    if (!(numHits >= 1)) {
      throw new IllegalArgumentException(
        'numHits must be > 0; please use TotalHitCountCollector if you just need the total hit count',
      );
    }
    const size = Math.floor(numHits);
    if (typeof after === 'boolean') return new TopScoreDocCollector(size, null, after);
    return new TopScoreDocCollector(size, after ?? null, inOrder);
  }

  setScorer(scorer: Scorer): void {
    this.#scorer = scorer;
  }

  collect(doc: number): void {
    const { best } = this;
    const score = Math.fround(this.#scorer.score());
    best.total++;
    if (!(score < best.floor)) best.offer(this.#docBase + doc, score);
  }

  setNextReader(_reader: IndexReader, docBase: number): void {
    this.#docBase = docBase;
  }

  acceptsDocsOutOfOrder(): boolean {
    return !this.#inOrder;
  }

  override getTotalHits(): number {
    return this.best.total;
  }

  protected override topDocsSize(): number {
    return this.best.count();
  }

  override topDocs(start = 0, howMany: number = this.topDocsSize()): TopDocs {
    const { best } = this;
    if (start < 0 || start >= best.count() || howMany <= 0) return new TopDocs(this.#isPage ? best.total : 0, []);
    const hits = best.drain(newScoreDoc);
    return new TopDocs(best.total, hits.slice(start, start + howMany), this.#isPage ? NaN : hits[0].score);
  }
}
