import { type ByteArrayLike, toBytes } from '../../Lucene/Util/Arrays';
import { Exception } from '../../Lucene/Util/Exceptions';
import { deflate, inflate } from '../../Lucene/Util/Platform';
import { decodeUtf8, encodeUtf8 } from '../../Lucene/Util/Utf8';

const BEST_COMPRESSION = 9;

/** Bytes are not in the zlib format. The modern API has no need of it. */
export class DataFormatException extends Exception {}

/** Compresses values in the zlib format, as Java does. Modern replacement: none needed, as stored fields are compressed. */
export class CompressionTools {
  private constructor() {}

  /** Compresses `value` or a part of it, at a zlib level from 0 to 9. */
  static compress(
    value: ByteArrayLike,
    offset = 0,
    length: number = value.length - offset,
    level: number = BEST_COMPRESSION,
  ): Uint8Array {
    return deflate(toBytes(value).subarray(offset, offset + length), level);
  }

  /** Compresses the UTF-8 of a text. */
  static compressString(value: string, level: number = BEST_COMPRESSION): Uint8Array {
    return deflate(encodeUtf8(value), level);
  }

  /** Undoes `compress`. */
  static decompress(value: ByteArrayLike, offset = 0, length: number = value.length - offset): Uint8Array {
    try {
      return inflate(toBytes(value).subarray(offset, offset + length));
    } catch (error) {
      throw new DataFormatException((error as Error).message, error);
    }
  }

  /** Undoes `compressString`. */
  static decompressString(value: ByteArrayLike, offset?: number, length?: number): string {
    const bytes = CompressionTools.decompress(value, offset, length);
    return decodeUtf8(bytes, 0, bytes.length);
  }
}
