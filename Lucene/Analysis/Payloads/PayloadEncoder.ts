import { BytesRef } from '../../Util/BytesRef';
import { parseDouble, parseInt32 } from '../../Util/JavaNumbers';
import { type CharArrayLike, charsToString, toChars } from '../Chars';
import { PayloadHelper } from './PayloadHelper';

/** Turns the text of a payload into bytes. */
export interface PayloadEncoder {
  /** The bytes for `length` units of `buffer`, from `offset`. */
  encode(buffer: Uint16Array, offset: number, length: number): BytesRef;
}

function textOf(buffer: CharArrayLike | string, offset = 0, length = buffer.length - offset): string {
  return charsToString(toChars(buffer), offset, offset + length);
}

/** A base for encoders. */
export abstract class AbstractEncoder implements PayloadEncoder {
  /** The bytes for `buffer`, or for `length` units of it from `offset`. */
  abstract encode(buffer: CharArrayLike | string, offset?: number, length?: number): BytesRef;
}

/** Reads the text as a float, for `PayloadHelper.decodeFloat`. */
export class FloatEncoder extends AbstractEncoder {
  override encode(buffer: CharArrayLike | string, offset?: number, length?: number): BytesRef {
    return new BytesRef(PayloadHelper.encodeFloat(parseDouble(textOf(buffer, offset, length))));
  }
}

/** Reads the text as an int, for `PayloadHelper.decodeInt`. */
export class IntegerEncoder extends AbstractEncoder {
  override encode(buffer: CharArrayLike | string, offset?: number, length?: number): BytesRef {
    return new BytesRef(PayloadHelper.encodeInt(parseInt32(textOf(buffer, offset, length))));
  }
}

/** Keeps the text, as UTF-8. */
export class IdentityEncoder extends AbstractEncoder {
  override encode(buffer: CharArrayLike | string, offset?: number, length?: number): BytesRef {
    return new BytesRef(textOf(buffer, offset, length));
  }
}
