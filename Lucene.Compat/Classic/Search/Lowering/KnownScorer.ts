import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import type { Collector } from '../Collector';
import { Scorer } from '../Scorer';

/** What a collector sees as its scorer when scores were computed ahead of it. */
export class KnownScorer extends Scorer {
  current = -1;
  value = NaN;

  score(collector?: unknown): number {
    return collector === undefined ? this.value : this.nextDoc();
  }

  override docID(): number {
    return this.current;
  }

  override nextDoc(): never {
    throw new UnsupportedOperationException('A collector may not move its scorer');
  }

  /** Hands `collector`, which has this scorer, the matches from `start` up to `end`. */
  feed(collector: Collector, docs: Int32Array, scores: Float64Array, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      this.value = scores[i];
      collector.collect((this.current = docs[i]));
    }
  }
}
