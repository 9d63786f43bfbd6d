import { BitSetIterator } from '../../Util/BitSetIterator';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { TreePoints } from './TreePoints';

/** The first pass aims at this many documents, and each further one at this many times more. */
export const FIRST_PASS_DOCS = 256;
const GROWTH = 8;

/**
 * The documents of runs of ranks, for a search that is likely to stop early. Passing over the points to pick out the
 * lowest documents costs a fraction of setting a bit for each.
 */
export class LowDocsFirst extends DocIdSetIterator {
  private found = new BitSetIterator(new FixedBitSet(0), 0);
  /** `found` has all matches below this. */
  private limit = 0;
  private wanted = FIRST_PASS_DOCS;

  /** `ranks` has the start and end of each run, and `total` is the number of points in them. */
  constructor(
    private readonly points: TreePoints,
    private readonly ranks: number[],
    private readonly total: number,
    private readonly maxDoc: number,
  ) {
    super();
  }

  docID(): number {
    return this.found.docID();
  }

  cost(): number {
    return Math.min(this.total, this.points.getDocCount());
  }

  override minimumCount(): number {
    return this.total - (this.points.size() - this.points.getDocCount());
  }

  nextDoc(): number {
    return this.advance(this.docID() + 1);
  }

  advance(target: number): number {
    while (this.found.advance(target) === NO_MORE_DOCS && this.limit < this.maxDoc) {
      target = Math.max(target, this.limit);
      this.findMore(target);
    }
    return this.docID();
  }

  private findMore(from: number): void {
    const { points, ranks, maxDoc, total, wanted } = this;
    const end = from + Math.ceil((wanted * maxDoc) / total);
    this.limit = GROWTH * wanted > total || GROWTH * end > maxDoc ? maxDoc : end;
    this.wanted *= GROWTH;
    const bits = new FixedBitSet(this.limit);
    for (let i = 0; i < ranks.length; i += 2) {
      if (this.limit === maxDoc) points.markRanks(ranks[i], ranks[i + 1], bits.words);
      else points.markRanksBelow(ranks[i], ranks[i + 1], this.limit, bits.words);
    }
    this.found = new BitSetIterator(bits, total);
  }

  override intoArray(upTo: number, docs: Int32Array): number {
    const count = this.found.intoArray(upTo, docs);
    if (count > 0) this.advance(docs[count - 1] + 1);
    return count;
  }
}
