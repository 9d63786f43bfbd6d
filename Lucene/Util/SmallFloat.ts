import { bitsRequired } from './BitMath';
import { IllegalArgumentException } from './Exceptions';
import { floatToIntBits, intBitsToFloat } from './JavaNumbers';

/** Lengths below this keep their exact value; the other 232 bytes cover the rest of the int range. */
const EXACT_LENGTHS = 24;
/** The top eleven bits of the float that classic norm byte 0 would stand for. */
const CLASSIC_ZERO = 384;

/** The one-byte number formats of norms. Bytes are returned signed, as in Java, and accepted in either form. */
export class SmallFloat {
  private constructor() {}

  /** Encodes a field length with four significant bits, rounding down. */
  static intToByte4(value: number): number {
    if (value < 0) throw new IllegalArgumentException(`Only supports positive values, got ${value}`);
    if (value < EXACT_LENGTHS + 16) return value;
    const excess = value - EXACT_LENGTHS;
    const dropped = bitsRequired(excess) - 4;
    return ((EXACT_LENGTHS + 8 * dropped + (excess >> dropped)) << 24) >> 24;
  }

  /** Decodes `intToByte4`. */
  static byte4ToInt(byte: number): number {
    const code = (byte & 0xff) - EXACT_LENGTHS;
    return EXACT_LENGTHS + (code < 16 ? code : (8 + (code & 7)) << ((code >> 3) - 1));
  }

  /** Encodes a classic norm with three significant bits, rounding down. Only zero and less become 0. */
  static floatToByte315(value: number): number {
    const bits = floatToIntBits(value);
    if (bits <= 0) return 0;
    return (Math.min(255, Math.max(1, (bits >> 21) - CLASSIC_ZERO)) << 24) >> 24;
  }

  /** Decodes `floatToByte315`. */
  static byte315ToFloat(byte: number): number {
    return (byte & 0xff) === 0 ? 0 : intBitsToFloat(((byte & 0xff) + CLASSIC_ZERO) << 21);
  }
}
