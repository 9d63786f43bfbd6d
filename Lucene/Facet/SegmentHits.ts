import type { LeafReaderContext } from '../Index/LeafReaderContext';
import type { IndexReader } from '../Index/IndexReader';
import { grow } from '../Util/Arrays';

const BATCH_SIZE = 1024;
/** Up to this many hits, a loop is quicker than making a view to copy from. */
const SHORT_COPY = 64;

/** The hits in one segment, in increasing order. */
export class SegmentHits {
  docs: Int32Array = new Int32Array(16);
  count = 0;
  /** The score of each hit, if the collector keeps scores. */
  readonly scores: number[] = [];

  constructor(readonly context: LeafReaderContext) {}

  add(doc: number): void {
    if (this.count === this.docs.length) this.docs = grow(this.docs, 4 * this.count);
    this.docs[this.count++] = doc;
  }

  addAll(docs: Int32Array, count: number): void {
    if (this.count + count > this.docs.length)
      this.docs = grow(this.docs, Math.min(4 * (this.count + count), this.context.reader().maxDoc()));
    const target = this.docs;
    if (count > SHORT_COPY) target.set(docs.subarray(0, count), this.count);
    else for (let i = 0, at = this.count; i < count; i++) target[at++] = docs[i];
    this.count += count;
  }

  /** The hits as a `MatchingDocs` has them, apart from the segment and the set. */
  tally(keepsScores: boolean): { totalHits: number; scores: Float32Array | null } {
    return { totalHits: this.count, scores: keepsScores ? Float32Array.from(this.scores) : null };
  }

  /** Passes the hits a batch at a time, with room for a value for each. */
  inBatches(visit: (docs: Int32Array, count: number, values: Float64Array) => void): void {
    for (let from = 0; from < this.count; from += BATCH_SIZE) {
      const count = Math.min(BATCH_SIZE, this.count - from);
      visit(this.docs.subarray(from, from + count), count, (scratch ??= new Float64Array(BATCH_SIZE)));
    }
  }
}

let scratch: Float64Array | undefined;

export function allLiveDocs(reader: IndexReader): SegmentHits[] {
  return reader.leaves().map((context) => {
    const hits = new SegmentHits(context);
    const live = context.reader().getLiveDocs();
    for (let doc = 0, end = context.reader().maxDoc(); doc < end; doc++)
      if (live === null || live.get(doc)) hits.add(doc);
    return hits;
  });
}

/** The hits of a search: a `FacetsCollector` of any of the APIs. */
export interface FacetHits {
  /** The number of hits. */
  getTotalHits(): number;
  /** @internal */
  readonly segments: readonly SegmentHits[];
}
