import { grow } from '../../Util/Arrays';
import { BitSetIterator } from '../../Util/BitSetIterator';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { BulkScorer } from '../BulkScorer';
import type { LeafCollector } from '../LeafCollector';

/** An allowance for the objects around the data. */
const OVERHEAD_BYTES = 128;

/** Sets with fewer than one document in this many are kept as lists, which are then smaller and quicker to walk. */
const SPARSE = 100;

/** All matches of a query in a segment, deleted documents included. */
export class CachedMatches {
  private constructor(
    private readonly docs: FixedBitSet | Int32Array,
    readonly count: number,
  ) {}

  static collect(scorer: BulkScorer | null, maxDoc: number): CachedMatches {
    const recorder = new Recorder(maxDoc);
    scorer?.score(recorder, null, 0, NO_MORE_DOCS);
    return new CachedMatches(recorder.bits ?? recorder.list.slice(0, recorder.count), recorder.count);
  }

  iterator(): DocIdSetIterator {
    return this.docs instanceof FixedBitSet ? new BitSetIterator(this.docs, this.count) : new ListIterator(this.docs);
  }

  ramBytesUsed(): number {
    return OVERHEAD_BYTES + (this.docs instanceof FixedBitSet ? this.docs.ramBytesUsed() : this.docs.byteLength);
  }
}

class Recorder implements LeafCollector {
  list = new Int32Array(0);
  bits: FixedBitSet | null = null;
  count = 0;

  constructor(private readonly maxDoc: number) {}

  setScorer(): void {}

  collect(doc: number): void {
    if (this.bits === null && this.count * SPARSE >= this.maxDoc) {
      this.bits = new FixedBitSet(this.maxDoc);
      for (let i = 0; i < this.count; i++) this.bits.set(this.list[i]);
    }
    if (this.bits !== null) this.bits.set(doc);
    else (this.list = grow(this.list, this.count + 1))[this.count] = doc;
    this.count++;
  }

  collectBatch(docs: Int32Array, count: number): void {
    for (let i = 0; i < count; i++) this.collect(docs[i]);
  }
}

class ListIterator extends DocIdSetIterator {
  private at = -1;
  private doc = -1;

  constructor(private readonly docs: Int32Array) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return (this.doc = ++this.at < this.docs.length ? this.docs[this.at] : NO_MORE_DOCS);
  }

  /** Gallops: takes doubling steps while they stay before the target, and starts again from one. */
  advance(target: number): number {
    const { docs } = this;
    let before = this.at;
    while (before + 1 < docs.length && docs[before + 1] < target) {
      for (let step = 1; before + step < docs.length && docs[before + step] < target; step *= 2) before += step;
    }
    this.at = before;
    return this.nextDoc();
  }

  cost(): number {
    return this.docs.length;
  }
}
