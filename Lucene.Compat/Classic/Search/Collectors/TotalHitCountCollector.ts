import type { IndexReader } from '../../Index/IndexReader';
import { Collector } from '../Collector';
import type { Scorer } from '../Scorer';

/**
 * Counts the matches.
 *
 * Modern replacement: `IndexSearcher.count` of `lucene-ts`.
 */
export class TotalHitCountCollector extends Collector {
  #count = 0;

  /** How many documents matched. */
  getTotalHits(): number {
    return this.#count;
  }

  setScorer(_scorer: Scorer): void {}

  collect(_doc: number): void {
    this.#count++;
  }

  setNextReader(_reader: IndexReader, _docBase: number): void {}

  acceptsDocsOutOfOrder(): boolean {
    return true;
  }

  /** @internal */
  override collectCount(count: number): void {
    this.#count += count;
  }
}
