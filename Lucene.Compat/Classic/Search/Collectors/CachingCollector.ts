import { grow } from '../../../../Lucene/Util/Arrays';
import { IllegalArgumentException, IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { Collector } from '../Collector';
import { ScoreCachingWrappingScorer } from './ScoreCachingWrappingScorer';
import { KnownScorer } from '../Lowering/KnownScorer';
import type { Scorer } from '../Scorer';

/** So many matches are remembered whatever the limit. */
const MIN_CACHED = 128;

function ignoringCollector(acceptsOutOfOrder: boolean): Collector {
  return { setScorer() {}, collect() {}, setNextReader() {}, acceptsDocsOutOfOrder: () => acceptsOutOfOrder };
}

/**
 * Remembers the matches of a search, up to a limit, so that they can be replayed to further collectors.
 *
 * Modern replacement: `CachingCollector` of `lucene-ts`.
 */
export class CachingCollector extends Collector {
  /** The collector that gets the matches as they come. */
  protected readonly other: Collector;
  /** The most matches that are remembered. */
  protected readonly maxDocsToCache: number;
  readonly #segments: { reader: IndexReader; docBase: number; start: number }[] = [];
  #docs: Int32Array | null = new Int32Array(0);
  #scores: Float64Array | null;
  #count = 0;
  #scorer!: Scorer;

  private constructor(other: Collector, cacheScores: boolean, maxDocsToCache: number) {
    super();
    this.other = other;
    this.maxDocsToCache = maxDocsToCache;
    this.#scores = cacheScores ? new Float64Array(0) : null;
  }

  /**
   * A cache of `maxRAMMB` megabytes in front of `other`. In place of a collector, a boolean says whether documents may
   * come in any order. For Java's overload with an `int`, use `createWithMaxDocs`.
   */
  static create(other: Collector | boolean, cacheScores: boolean, maxRAMMB: number): CachingCollector {
    const target = typeof other === 'boolean' ? ignoringCollector(other) : other;
    return new CachingCollector(target, cacheScores, Math.floor((maxRAMMB * 2 ** 20) / (cacheScores ? 8 : 4)));
  }

  /** A cache of `maxDocsToCache` matches in front of `other`. */
  static createWithMaxDocs(other: Collector, cacheScores: boolean, maxDocsToCache: number): CachingCollector {
    return new CachingCollector(other, cacheScores, maxDocsToCache);
  }

  /** Whether all matches fitted. */
  isCached(): boolean {
    return this.#docs !== null;
  }

  setScorer(scorer: Scorer): void {
    this.#scorer = this.#scores === null ? scorer : new ScoreCachingWrappingScorer(scorer);
    this.other.setScorer(this.#scorer);
  }

  collect(doc: number): void {
    if (this.#count >= Math.max(MIN_CACHED, this.maxDocsToCache)) this.#docs = this.#scores = null;
    if (this.#docs !== null) {
      const slot = this.#count++;
      (this.#docs = grow(this.#docs, slot + 1))[slot] = doc;
      if (this.#scores !== null) (this.#scores = grow(this.#scores, slot + 1))[slot] = this.#scorer.score();
    }
    this.other.collect(doc);
  }

  setNextReader(reader: IndexReader, docBase: number): void {
    this.#segments.push({ reader, docBase, start: this.#count });
    this.other.setNextReader(reader, docBase);
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.other.acceptsDocsOutOfOrder();
  }

  /** Passes the remembered matches to `other`. */
  replay(other: Collector): void {
    const docs = this.#docs;
    if (docs === null)
      throw new IllegalStateException('cannot replay: cache was cleared because too much RAM was required');
    if (!other.acceptsDocsOutOfOrder() && this.acceptsDocsOutOfOrder()) {
      throw new IllegalArgumentException(
        'cannot replay: given collector does not support out-of-order collection, while the wrapped collector does. ' +
          'Therefore cached documents may be out-of-order.',
      );
    }
    const scorer = new KnownScorer(null);
    this.#segments.forEach(({ reader, docBase, start }, index) => {
      const end = this.#segments[index + 1]?.start ?? this.#count;
      other.setNextReader(reader, docBase);
      if (this.#scores === null) {
        for (let i = start; i < end; i++) other.collect(docs[i]);
      } else {
        other.setScorer(scorer);
        scorer.feed(other, docs, this.#scores, start, end);
      }
    });
  }
}
