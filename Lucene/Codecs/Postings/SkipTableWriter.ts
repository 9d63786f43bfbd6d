import { ByteWriter } from '../../Util/ByteWriter';
import { NormEncoding } from '../Api/NormEncoding';
import type { FieldNorms } from '../Norms/FieldNorms';
import { ImpactFrontier } from './ImpactFrontier';
import { codeOfFreq, IMPACT_ENTRY_BYTES, IMPACT_LEVEL_SHIFT } from './PostingsLayout';

const frontier = new ImpactFrontier();

/** Builds the skip table of one term after another, for `SkipTable`. */
export class SkipTableWriter {
  private readonly lastDocs = new ByteWriter();
  private readonly offsets = new ByteWriter();
  private readonly impacts = new ByteWriter();
  private readonly norms: Uint8Array | null;
  private readonly normFlip: number;

  constructor(norms: FieldNorms | null) {
    this.norms = norms === null || norms.wide !== null ? null : norms.bytes;
    this.normFlip = norms?.encoding === NormEncoding.CLASSIC ? 0xff : 0;
  }

  hasNorms(): boolean {
    return this.norms !== null;
  }

  addBlock(docs: Int32Array, freqs: Int32Array, count: number, docsOffset: number, positionsOffset: number): void {
    const { norms, normFlip } = this;
    this.lastDocs.writeInt(docs[count - 1]);
    this.offsets.writeUint48(docsOffset);
    this.offsets.writeUint48(positionsOffset);
    for (let i = 0; i < count; i++) {
      frontier.add(freqs[i] < 128 ? freqs[i] : codeOfFreq(freqs[i]), norms === null ? 0 : norms[docs[i]], normFlip);
    }
    frontier.write(this.impacts, normFlip);
  }

  /** Writes the table of the current term. */
  finishTerm(out: ByteWriter): void {
    const { impacts, normFlip } = this;
    const groupBytes = IMPACT_ENTRY_BYTES << IMPACT_LEVEL_SHIFT;
    for (let start = 0, end = impacts.length; end - start > IMPACT_ENTRY_BYTES; start = end, end = impacts.length) {
      for (let group = start; group < end; group += groupBytes) {
        for (let at = group; at < Math.min(end, group + groupBytes); at += 2) {
          if (impacts.bytes[at] !== 0) frontier.add(impacts.bytes[at], impacts.bytes[at + 1], normFlip);
        }
        frontier.write(impacts, normFlip);
      }
    }
    for (const part of [this.lastDocs, this.offsets, impacts]) {
      out.writeBytes(part.bytes, 0, part.length);
      part.length = 0;
    }
  }
}
