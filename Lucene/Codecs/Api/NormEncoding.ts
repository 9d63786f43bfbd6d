import { JavaEnum } from '../../Util/JavaEnum';
import { SmallFloat } from '../../Util/SmallFloat';

const fround = Math.fround;

/** What the byte of a norm means. The index records it for each field, so that any similarity can search any index. */
export class NormEncoding extends JavaEnum {
  /** The field's length, by `SmallFloat.intToByte4`: Lucene 7 and later. A greater byte scores lower. */
  static readonly LENGTH = new NormEncoding('LENGTH');
  /** Boost over the root of the length, by `SmallFloat.floatToByte315`: up to Lucene 6. A greater byte scores higher. */
  static readonly CLASSIC = new NormEncoding('CLASSIC');

  private translation: Uint8Array | null = null;

  /** For each unsigned byte of the other encoding, the nearest byte of this one. */
  fromOther(): Uint8Array {
    const translate = this === NormEncoding.LENGTH ? classicToLength : lengthToClassic;
    return (this.translation ??= Uint8Array.from({ length: 256 }, (_, byte) => translate(byte)));
  }
}

function classicToLength(byte: number): number {
  const norm = SmallFloat.byte315ToFloat(byte);
  return SmallFloat.intToByte4(Math.max(1, Math.min(0x7fffffff, Math.round(1 / (norm * norm)))));
}

function lengthToClassic(byte: number): number {
  return SmallFloat.floatToByte315(fround(1 / Math.sqrt(SmallFloat.byte4ToInt(byte))));
}
