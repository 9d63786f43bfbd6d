import { IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { FixedScorer, ScoreCachingWrappingScorer, type Scorer } from '../Scorer';
import { Collector } from './Collector';

/** Remembers hits so that they can be replayed. Modern replacement: `CachingCollector` of `lucene-ts`. */
export class CachingCollector extends Collector {
  readonly #target: Collector | null;
  readonly #anyOrder: boolean;
  readonly #limit: number;
  readonly #keepsScores: boolean;
  #segments: { context: AtomicReaderContext; docs: number[]; scores: number[] }[] | null = [];
  #count = 0;
  #scorer!: Scorer;

  private constructor(other: Collector | boolean, cacheScores: boolean, limit: number) {
    super();
    this.#target = typeof other === 'boolean' ? null : other;
    this.#anyOrder = other === true;
    this.#keepsScores = cacheScores;
    this.#limit = Math.max(128, limit);
  }

  /** Wraps a collector, or with a Boolean for `acceptsDocsOutOfOrder` none, and caches up to so many megabytes. */
  static create(other: Collector | boolean, cacheScores: boolean, maxRAMMB: number): CachingCollector {
    return new CachingCollector(other, cacheScores, (maxRAMMB * 2 ** 20) / (cacheScores ? 8 : 4));
  }

  /** Java's `create` with an int: caches up to so many hits. */
  static createWithMaxDocs(other: Collector, cacheScores: boolean, maxDocsToCache: number): CachingCollector {
    return new CachingCollector(other, cacheScores, maxDocsToCache);
  }

  /** Whether all hits fitted. */
  isCached(): boolean {
    return this.#segments !== null;
  }

  setScorer(scorer: Scorer): void {
    this.#scorer = new ScoreCachingWrappingScorer(scorer);
    this.#target?.setScorer(this.#scorer);
  }

  collect(doc: number): void {
    if (++this.#count > this.#limit) this.#segments = null;
    const segment = this.#segments?.at(-1);
    segment?.docs.push(doc);
    if (this.#keepsScores) segment?.scores.push(this.#scorer.score());
    this.#target?.collect(doc);
  }

  setNextReader(context: AtomicReaderContext): void {
    this.#segments?.push({ context, docs: [], scores: [] });
    this.#target?.setNextReader(context);
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.#target?.acceptsDocsOutOfOrder() ?? this.#anyOrder;
  }

  /** Hands the cached hits to a collector. */
  replay(other: Collector): void {
    if (this.#segments === null)
      throw new IllegalStateException('cannot replay: cache was cleared because too much RAM was required');
    const scorer = new FixedScorer(null);
    for (const { context, docs, scores } of this.#segments) {
      other.setNextReader(context);
      if (this.#keepsScores) other.setScorer(scorer);
      docs.forEach((doc, i) => {
        scorer.value = scores[i];
        other.collect((scorer.doc = doc));
      });
    }
  }
}
