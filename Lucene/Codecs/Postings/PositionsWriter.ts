import { pack, packedWidth } from '../../Kernels/Packing';
import { grow } from '../../Util/Arrays';
import { ByteWriter } from '../../Util/ByteWriter';
import { POSITION_GROUP, type PostingsFeatures } from './PostingsLayout';

/** Gathers the positions, offsets and payloads of one block of documents, for `PositionsReader`. */
export class PositionsWriter {
  /** Whether the field has offsets or payloads, which are kept apart so that phrases need not read them. */
  readonly hasExtras: boolean;
  /** Whether a term has occurred twice at one position. */
  hasRepeats = false;
  private gaps: Int32Array = new Int32Array(16);
  private count = 0;
  private readonly blockExtras = new ByteWriter();
  private readonly docExtras = new ByteWriter();
  private lastStartOffset = 0;

  constructor(private readonly features: PostingsFeatures) {
    this.hasExtras = features.offsets || features.payloads;
  }

  /** Adds the offsets and payload of the next position of the coming document. */
  addExtras(
    startOffset: number,
    endOffset: number,
    payload: Uint8Array,
    payloadStart: number,
    payloadLength: number,
  ): void {
    if (this.features.offsets) {
      this.docExtras.writeZInt(startOffset - this.lastStartOffset);
      this.docExtras.writeZInt(endOffset - startOffset);
      this.lastStartOffset = startOffset;
    }
    if (this.features.payloads) this.docExtras.writeSized(payload, payloadStart, payloadLength);
  }

  /** Adds a document with `positions[from, from + freq)`, after its extras. */
  addDoc(positions: Int32Array, from: number, freq: number): void {
    if (this.count + freq > this.gaps.length) this.gaps = grow(this.gaps, this.count + freq);
    const { gaps, count } = this;
    gaps[count] = positions[from];
    for (let i = 1; i < freq; i++) {
      if ((gaps[count + i] = positions[from + i] - positions[from + i - 1]) === 0) this.hasRepeats = true;
    }
    this.count = count + freq;
    if (this.hasExtras) {
      this.blockExtras.writeSized(this.docExtras.bytes, 0, this.docExtras.length);
      this.docExtras.length = this.lastStartOffset = 0;
    }
  }

  /** Removes and returns the only position, for a term that keeps it in the dictionary. */
  takeOnlyPosition(): number {
    this.count = 0;
    return this.gaps[0];
  }

  finishBlock(out: ByteWriter): void {
    const { gaps, count, blockExtras } = this;
    if (this.hasExtras) {
      out.writeVLong(blockExtras.length);
      out.writeBytes(blockExtras.bytes, 0, blockExtras.length);
    }
    for (let start = 0; start < count; start += POSITION_GROUP) {
      const size = Math.min(POSITION_GROUP, count - start);
      let union = 0;
      for (let i = start; i < start + size; i++) union |= gaps[i];
      out.writeByte(packedWidth(union));
      pack(gaps, start, size, packedWidth(union), out);
    }
    this.count = blockExtras.length = 0;
  }
}
