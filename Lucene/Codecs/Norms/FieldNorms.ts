import type { FixedBitSet } from '../../Util/FixedBitSet';
import { NormEncoding } from '../Api/NormEncoding';

/** The classic norm 1.0, which Lucene 3 gives to a document that has none. */
export const NEUTRAL_CLASSIC_NORM = 124;

/** The norms of a field in one segment, held in memory with a place for every document. */
export class FieldNorms {
  /** The values, if some similarity made one that is no byte. `bytes` is then unused. */
  wide: Float64Array | null = null;
  /** Whether these replace the norms that the postings were written with, whose impacts then no longer hold. */
  changed = false;

  /** `present` has the documents that have a norm, or is null if all do. */
  constructor(
    readonly bytes: Uint8Array,
    readonly encoding: NormEncoding,
    public present: FixedBitSet | null,
  ) {}

  /** Norms that `set` fills. */
  static blank(maxDoc: number, encoding: NormEncoding, present: FixedBitSet | null): FieldNorms {
    const bytes = new Uint8Array(maxDoc);
    if (encoding === NormEncoding.CLASSIC) bytes.fill(NEUTRAL_CLASSIC_NORM);
    return new FieldNorms(bytes, encoding, present);
  }

  /** The norm of `doc`. A byte is signed, as in Java. */
  get(doc: number): number {
    return this.wide === null ? (this.bytes[doc] << 24) >> 24 : this.wide[doc];
  }

  /** Makes room for norms that are no byte. */
  widen(): void {
    this.wide ??= Float64Array.from(this.bytes, (byte) => (byte << 24) >> 24);
  }

  set(doc: number, norm: number): void {
    if ((norm << 24) >> 24 !== norm && this.encoding === NormEncoding.LENGTH) this.widen();
    if (this.wide === null) this.bytes[doc] = norm;
    else this.wide[doc] = norm;
    this.present?.set(doc);
  }
}

/** A norm of the encoding `from` in the encoding `to`. */
export function translateNorm(norm: number, from: NormEncoding, to: NormEncoding): number {
  return from === to ? norm : (to.fromOther()[norm & 0xff] << 24) >> 24;
}
