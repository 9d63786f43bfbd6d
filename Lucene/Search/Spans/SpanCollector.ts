import type { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { Term } from '../../Index/Term';

/** Receives the terms that make up a span. */
export interface SpanCollector {
  /** Takes one term. `postings` is on its occurrence, so its offsets and payload can be read. */
  collectLeaf(postings: PostingsEnum, position: number, term: Term): void;
  /** Forgets what was collected. */
  reset(): void;
}
