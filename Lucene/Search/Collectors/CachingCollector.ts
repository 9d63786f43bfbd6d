import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { grow } from '../../Util/Arrays';
import { IllegalStateException } from '../../Util/Exceptions';
import { rethrowUnlessTerminated } from '../CollectionTerminatedException';
import type { Collector } from '../Collector';
import type { LeafCollector } from '../LeafCollector';
import { KnownScore, type Scorable } from '../Scorable';
import { ScoreMode } from '../ScoreMode';
import { FilterCollector } from './FilterCollector';

const DISCARD: Collector = {
  scoreMode: () => ScoreMode.COMPLETE,
  getLeafCollector: () => ({ setScorer() {}, collect() {} }),
};

/** Records the matches of a search, so that other collectors can be given them without searching again. */
export class CachingCollector extends FilterCollector {
  /** Each segment with the index of its first match; null once there are too many matches. */
  private segments: { context: LeafReaderContext; start: number }[] | null = [];
  private docs = new Int32Array(0);
  private scores = new Float32Array(0);
  private count = 0;

  private constructor(
    other: Collector,
    private readonly keepsScores: boolean,
    private readonly maxDocs: number,
  ) {
    super(other);
  }

  /** Only records, within `maxRAMMB` megabytes. */
  static create(cacheScores: boolean, maxRAMMB: number): CachingCollector;
  /** Feeds `other` and records within `maxRAMMB` megabytes. For Java's `int` overload see `createWithMaxDocs`. */
  static create(other: Collector, cacheScores: boolean, maxRAMMB: number): CachingCollector;
  static create(first: Collector | boolean, second: boolean | number, maxRAMMB = 0): CachingCollector {
    if (typeof first === 'boolean') return CachingCollector.create(DISCARD, first, second as number);
    return new CachingCollector(first, second as boolean, Math.floor((maxRAMMB * 2 ** 20) / (second ? 8 : 4)));
  }

  /** Feeds `other` and records at most `maxDocsToCache` matches. */
  static createWithMaxDocs(other: Collector, cacheScores: boolean, maxDocsToCache: number): CachingCollector {
    return new CachingCollector(other, cacheScores, maxDocsToCache);
  }

  /** Whether all matches fitted, so that `replay` works. */
  isCached(): boolean {
    return this.segments !== null;
  }

  override scoreMode(): ScoreMode {
    return this.keepsScores ? ScoreMode.COMPLETE : super.scoreMode();
  }

  override getLeafCollector(context: LeafReaderContext): LeafCollector {
    const inner = super.getLeafCollector(context);
    this.segments?.push({ context, start: this.count });
    let scores: Scorable;
    return {
      setScorer: (scorer) => inner.setScorer((scores = scorer)),
      collect: (doc) => {
        if (this.segments !== null) this.record(doc, scores);
        inner.collect(doc);
      },
      finish: () => inner.finish?.(),
    };
  }

  private record(doc: number, scorer: Scorable): void {
    if (this.count >= this.maxDocs) {
      [this.segments, this.docs, this.scores] = [null, new Int32Array(0), new Float32Array(0)];
      return;
    }
    (this.docs = grow(this.docs, this.count + 1))[this.count] = doc;
    if (this.keepsScores) (this.scores = grow(this.scores, this.count + 1))[this.count] = scorer.score();
    this.count++;
  }

  /** Passes the recorded matches to `other`. */
  replay(other: Collector): void {
    const { segments } = this;
    if (segments === null) {
      throw new IllegalStateException('cannot replay: cache was cleared because too much RAM was required');
    }
    segments.forEach(({ context, start }, i) => {
      const current = new KnownScore();
      let leaf: LeafCollector | undefined;
      try {
        leaf = other.getLeafCollector(context);
        if (this.keepsScores) leaf.setScorer(current);
        for (let at = start; at < (segments[i + 1]?.start ?? this.count); at++) {
          if (this.keepsScores) current.value = this.scores[at];
          leaf.collect((current.doc = this.docs[at]));
        }
      } catch (error) {
        rethrowUnlessTerminated(error);
      }
      leaf?.finish?.();
    });
  }
}
