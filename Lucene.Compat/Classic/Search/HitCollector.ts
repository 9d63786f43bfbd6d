import type { IndexReader } from '../Index/IndexReader';
import { Collector } from './Collector';
import type { Scorer } from './Scorer';

/**
 * Receives every match of a search with its raw score, as Lucene up to 2.9 offered.
 *
 * Modern replacement: `SimpleCollector` of `lucene-ts`.
 */
export abstract class HitCollector {
  /** Takes a match, numbered within the whole index. */
  abstract collect(doc: number, score: number): void;
}

/**
 * Presents a `HitCollector` as a `Collector`.
 *
 * Modern replacement: `SimpleCollector` of `lucene-ts`.
 */
export class HitCollectorWrapper extends Collector {
  readonly #collector: HitCollector;
  #scorer!: Scorer;
  #docBase = 0;

  /** Passes matches on to `collector`. */
  constructor(collector: HitCollector) {
    super();
    this.#collector = collector;
  }

  setScorer(scorer: Scorer): void {
    this.#scorer = scorer;
  }

  collect(doc: number): void {
    this.#collector.collect(this.#docBase + doc, this.#scorer.score());
  }

  setNextReader(_reader: IndexReader, docBase: number): void {
    this.#docBase = docBase;
  }

  acceptsDocsOutOfOrder(): boolean {
    return false;
  }

  /** @internal */
  override collectScored(docs: Int32Array, scores: Float64Array, count: number): void {
    for (let i = 0; i < count; i++) this.#collector.collect(this.#docBase + docs[i], scores[i]);
  }
}

/** Either kind of collector as a `Collector`. */
export function asCollector(collector: Collector | HitCollector): Collector {
  return 'setNextReader' in collector ? collector : new HitCollectorWrapper(collector);
}
