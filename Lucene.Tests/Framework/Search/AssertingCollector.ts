import type { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import type { Collector } from '../../../Lucene/Search/Collector';
import type { LeafCollector } from '../../../Lucene/Search/LeafCollector';
import { Scorable } from '../../../Lucene/Search/Scorable';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import type { Weight } from '../../../Lucene/Search/Weight';
import type { Bits } from '../../../Lucene/Util/Bits';
import type { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
import { fail } from '../verdicts';

/** Holds a collector to the score mode that it declared. */
class AssertingScorable extends Scorable {
  constructor(
    private readonly inner: Scorable,
    private readonly mode: ScoreMode,
  ) {
    super();
  }

  docID(): number {
    return this.inner.docID();
  }

  score(): number {
    if (!this.mode.needsScores()) fail(`a collector asked for a score, but its scoreMode() is ${this.mode}`);
    const score = this.inner.score();
    return score >= 0 ? score : fail(`document ${this.docID()} has the score ${score}; scores must be 0 or more`);
  }

  override setMinCompetitiveScore(minScore: number): void {
    if (this.mode !== ScoreMode.TOP_SCORES)
      fail(`a collector set a minimum score, but its scoreMode() is ${this.mode}`);
    this.inner.setMinCompetitiveScore(minScore);
  }

  override getChildren(): Scorable.ChildScorable[] {
    return this.inner.getChildren();
  }
}

/** Expects live documents from `min` up to `max`, in order, with the scorer on each. */
export class AssertingLeafCollector implements LeafCollector {
  #scorer: Scorable | null = null;
  #finished = false;

  constructor(
    private readonly inner: LeafCollector,
    private readonly mode: ScoreMode,
    private readonly live: Bits | null,
    private min: number,
    private readonly max: number,
  ) {}

  setScorer(scorer: Scorable): void {
    this.#scorer = scorer;
    this.inner.setScorer(new AssertingScorable(scorer, this.mode));
  }

  collect(doc: number): void {
    if (this.#finished) fail(`collect(${doc}) was called after finish()`);
    if (this.#scorer === null) fail(`collect(${doc}) was called before setScorer()`);
    if (!(doc >= this.min && doc < this.max)) {
      fail(`collect(${doc}) is out of order or range: expected a document from ${this.min} and below ${this.max}`);
    }
    if (this.live?.get(doc) === false) fail(`collect(${doc}) was called for a deleted document`);
    if (this.mode.needsScores() && this.#scorer.docID() !== doc) {
      fail(`collect(${doc}) was called with the scorer at ${this.#scorer.docID()}`);
    }
    this.min = doc + 1;
    this.inner.collect(doc);
  }

  competitiveIterator(): DocIdSetIterator | null {
    return this.inner.competitiveIterator?.() ?? null;
  }

  finish(): void {
    if (this.#finished) fail('finish() was called twice for one segment');
    this.#finished = true;
    this.inner.finish?.();
  }
}

/**
 * Wraps a collector. It fails if segments or documents come out of order, if a document is deleted or beyond its
 * segment, or if the collector uses scores in a way that its `scoreMode()` does not declare.
 */
export class AssertingCollector implements Collector {
  readonly #inner: Collector;
  #nextDocBase = 0;

  private constructor(inner: Collector) {
    this.#inner = inner;
  }

  /** `collector` with checks, for one search. */
  static wrap(collector: Collector): AssertingCollector {
    return collector instanceof AssertingCollector ? collector : new AssertingCollector(collector);
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    if (context.docBase < this.#nextDocBase) fail(`the segment at ${context.docBase} is out of order, or came twice`);
    const reader = context.reader();
    this.#nextDocBase = context.docBase + reader.maxDoc();
    const leaf = this.#inner.getLeafCollector(context);
    return new AssertingLeafCollector(leaf, this.scoreMode(), reader.getLiveDocs(), 0, reader.maxDoc());
  }

  scoreMode(): ScoreMode {
    return this.#inner.scoreMode();
  }

  setWeight(weight: Weight): void {
    this.#inner.setWeight?.(weight);
  }
}
