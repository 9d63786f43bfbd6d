import type { ByteArrayLike } from '../../Util/Arrays';
import { ArrayIndexOutOfBoundsException } from '../../Util/Exceptions';
import { floatToIntBits, intBitsToFloat } from '../../Util/JavaNumbers';

function checkRoom(bytes: ByteArrayLike, offset: number): void {
  if (offset >= 0 && offset + 4 <= bytes.length) return;
  throw new ArrayIndexOutOfBoundsException(`four bytes from offset ${offset} do not fit in ${bytes.length}`);
}

/** Writes and reads numbers as four big-endian bytes. */
export class PayloadHelper {
  /** Writes a float into `data`, or into a new array, and returns the array. */
  static encodeFloat(payload: number, data?: Uint8Array, offset?: number): Uint8Array {
    return PayloadHelper.encodeInt(floatToIntBits(payload), data, offset);
  }

  /** Writes an int into `data`, or into a new array, and returns the array. */
  static encodeInt(payload: number, data: Uint8Array = new Uint8Array(4), offset = 0): Uint8Array {
    checkRoom(data, offset);
    for (let i = 0; i < 4; i++) data[offset + i] = payload >> (24 - 8 * i);
    return data;
  }

  /** Reads a float. */
  static decodeFloat(bytes: ByteArrayLike, offset = 0): number {
    return intBitsToFloat(PayloadHelper.decodeInt(bytes, offset));
  }

  /** Reads an int. */
  static decodeInt(bytes: ByteArrayLike, offset = 0): number {
    checkRoom(bytes, offset);
    let value = 0;
    for (let i = 0; i < 4; i++) value = (value << 8) | (bytes[offset + i] & 0xff);
    return value;
  }
}
