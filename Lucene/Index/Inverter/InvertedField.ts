import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { NormEncoding } from '../../Codecs/Api/NormEncoding';
import { FieldNorms, translateNorm } from '../../Codecs/Norms/FieldNorms';
import type { Similarity } from '../../Search/Similarities/Similarity';
import { ByteReader } from '../../Util/ByteReader';
import { ByteWriter } from '../../Util/ByteWriter';
import { IllegalStateException } from '../../Util/Exceptions';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { FieldInvertState } from './FieldInvertState';
import { TokenLog } from './TokenLog';
import { TokenPlacer } from './TokenPlacer';
import type { StreamSource } from './TokenSources';

const LUCENE_MAJOR_VERSION = 9;

/** One indexed field of the segment being built. */
export class InvertedField {
  readonly tokens = new TokenLog();
  readonly state: FieldInvertState;
  readonly placer: TokenPlacer;
  /** The last document that had the field, and whether any of its values there asked for norms. */
  doc = -1;
  wantsNorm = false;
  /** Kept for the next value, as analyzers reuse their streams. */
  streamSource: StreamSource | null = null;
  /** For each document with a norm: its gap, doubled, plus one if the norm follows as a double and not as a byte. */
  private readonly normLog = new ByteWriter();
  private lastNormDoc = 0;

  constructor(readonly info: FieldInfo) {
    this.state = new FieldInvertState(LUCENE_MAJOR_VERSION, info.name, info.getIndexOptions());
    this.placer = new TokenPlacer(this.state);
  }

  startDocument(doc: number): void {
    const { state } = this;
    this.doc = doc;
    this.wantsNorm = false;
    this.placer.startDocument();
    state.position = -1;
    state.length = state.numOverlap = state.offset = state.maxTermFrequency = state.uniqueTermCount = 0;
    state.boost = 1;
    state.indexOptions = this.info.getIndexOptions();
  }

  computeNorm(similarity: Similarity): void {
    const encoding = similarity.normEncoding(this.info.name);
    let norm = 0;
    if (this.state.length > 0 || encoding === NormEncoding.CLASSIC) {
      norm = Number(similarity.computeNorm(this.state));
      if (!Number.isInteger(norm))
        throw new IllegalStateException(`Similarity ${similarity} returned the norm ${norm}; it must be an integer`);
      if (norm === 0 && encoding === NormEncoding.LENGTH)
        throw new IllegalStateException(`Similarity ${similarity} return 0 for non-empty field`);
    }
    const stored = translateNorm(norm, encoding, (this.info.normEncoding ??= encoding));
    const isByte = (stored << 24) >> 24 === stored;
    this.normLog.writeVLong(2 * (this.doc - this.lastNormDoc) + (isByte ? 0 : 1));
    if (isByte) this.normLog.writeByte(stored);
    else this.normLog.writeDouble(stored);
    this.lastNormDoc = this.doc;
  }

  norms(info: FieldInfo, maxDoc: number): FieldNorms | null {
    if (!info.hasNorms()) return null;
    const norms = FieldNorms.blank(maxDoc, this.info.normEncoding ?? NormEncoding.LENGTH, new FixedBitSet(maxDoc));
    for (let doc = 0, log = new ByteReader(this.normLog.view()); log.position < log.end;) {
      const code = log.readVInt();
      const isByte = (code & 1) === 0;
      // A similarity of Lucene 4 may keep any number, even in the classic encoding.
      if (!isByte) norms.widen();
      norms.set((doc += code >>> 1), isByte ? (log.readByte() << 24) >> 24 : log.readDouble());
    }
    return norms;
  }

  ramBytesUsed(): number {
    return this.tokens.ramBytesUsed() + this.normLog.length;
  }
}
