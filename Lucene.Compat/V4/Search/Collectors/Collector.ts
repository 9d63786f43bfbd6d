import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { ScoreCachingWrappingScorer, type Scorer } from '../Scorer';

/** Receives the hits of a search. Modern replacement: `SimpleCollector`, whose hits always come in order. */
export abstract class Collector {
  /** Gives the scorer of the hits that follow. */
  abstract setScorer(scorer: Scorer): void;

  /** Receives a hit, by its number within the segment. */
  abstract collect(doc: number): void;

  /** Announces the segment of the hits that follow. */
  abstract setNextReader(context: AtomicReaderContext): void;

  /** Whether hits may come in any order. They never do, but Lucene's rounding of scores depends on the answer. */
  abstract acceptsDocsOutOfOrder(): boolean;
}

/** Counts hits. Modern replacement: `IndexSearcher.count`. */
export class TotalHitCountCollector extends Collector {
  /** @internal */
  $count = 0;

  /** The number of hits. */
  getTotalHits(): number {
    return this.$count;
  }

  setScorer(_scorer: Scorer): void {}

  collect(_doc: number): void {
    this.$count++;
  }

  setNextReader(_context: AtomicReaderContext): void {}

  acceptsDocsOutOfOrder(): boolean {
    return true;
  }
}

/** Hands each hit to several collectors. Modern replacement: `MultiCollector` of `lucene-ts`. */
export class MultiCollector extends Collector {
  readonly #targets: readonly Collector[];

  /** @internal */
  protected constructor(targets: readonly Collector[]) {
    super();
    this.#targets = targets;
  }

  /** One collector for those that are not null. */
  static wrap(...collectors: (Collector | null | readonly (Collector | null)[])[]): Collector {
    const targets = collectors.flat().filter((collector) => collector != null);
    if (targets.length === 0) throw new IllegalArgumentException('At least 1 collector must not be null');
    return targets.length === 1 ? targets[0] : new MultiCollector(targets);
  }

  setScorer(scorer: Scorer): void {
    for (const target of this.#targets) target.setScorer(scorer);
  }

  collect(doc: number): void {
    for (const target of this.#targets) target.collect(doc);
  }

  setNextReader(context: AtomicReaderContext): void {
    for (const target of this.#targets) target.setNextReader(context);
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.#targets.every((target) => target.acceptsDocsOutOfOrder());
  }
}

/** Passes on the hits that score above 0. Modern replacement: `PositiveScoresOnlyCollector` of `lucene-ts`. */
export class PositiveScoresOnlyCollector extends Collector {
  readonly #target: Collector;
  #scorer!: Scorer;

  /** Wraps a collector. */
  constructor(collector: Collector) {
    super();
    this.#target = collector;
  }

  setScorer(scorer: Scorer): void {
    this.#target.setScorer((this.#scorer = new ScoreCachingWrappingScorer(scorer)));
  }

  collect(doc: number): void {
    if (this.#scorer.score() > 0) this.#target.collect(doc);
  }

  setNextReader(context: AtomicReaderContext): void {
    this.#target.setNextReader(context);
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.#target.acceptsDocsOutOfOrder();
  }
}
