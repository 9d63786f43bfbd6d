import type { NumericDocValues } from '../../../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import { FieldNorms } from '../../../../Lucene/Codecs/Norms/FieldNorms';
import { NormValues } from '../../../../Lucene/Codecs/Norms/NormValues';
import { FilterLeafReader } from '../../../../Lucene/Index/FilterLeafReader';
import type { IndexReader } from '../../../../Lucene/Index/IndexReader';
import type { LeafReader } from '../../../../Lucene/Index/LeafReader';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';

function copyOf({ bytes, encoding, present }: FieldNorms): FieldNorms {
  return Object.assign(new FieldNorms(bytes.slice(), encoding, present?.clone() ?? null), { changed: true });
}

/** A segment with the deletions and norms that a classic reader has changed. */
export class EditedLeaf extends FilterLeafReader {
  readonly live: FixedBitSet;
  readonly norms = new Map<string, FieldNorms>();
  /** Whether a document that the index has as deleted may be live here. */
  hasRevived = false;
  private liveCount: number;

  /** Starts as `model`, which is the segment or an earlier edit of it. */
  constructor(segment: LeafReader, model: LeafReader) {
    super(segment);
    const live = model.getLiveDocs();
    this.live = live === null ? new FixedBitSet(segment.maxDoc()) : FixedBitSet.copyOf(live);
    this.liveCount = model.numDocs();
    if (live === null) this.live.set(0, this.liveCount);
    this.hasRevived = model instanceof EditedLeaf && model.hasRevived;
    if (model instanceof EditedLeaf) for (const [field, norms] of model.norms) this.norms.set(field, copyOf(norms));
  }

  delete(doc: number): void {
    if (this.live.getAndClear(doc)) this.liveCount--;
  }

  undeleteAll(): void {
    this.hasRevived = true;
    this.live.set(0, (this.liveCount = this.maxDoc()));
  }

  /** The norms of a field, to be changed. They start as `current`. */
  ownNorms(field: string, current: FieldNorms): FieldNorms {
    if (!this.norms.has(field)) this.norms.set(field, copyOf(current));
    return this.norms.get(field) as FieldNorms;
  }

  override numDocs(): number {
    return this.liveCount;
  }

  override getLiveDocs(): Bits | null {
    return this.liveCount === this.maxDoc() ? null : this.live;
  }

  override getNormValues(field: string): NumericDocValues | null {
    const norms = this.norms.get(field);
    return norms === undefined ? super.getNormValues(field) : new NormValues(norms);
  }

  getCoreCacheHelper(): IndexReader.CacheHelper | null {
    return this.in.getCoreCacheHelper();
  }

  getReaderCacheHelper(): null {
    return null;
  }
}
