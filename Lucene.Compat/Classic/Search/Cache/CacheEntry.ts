import { type Class, identityHashCode } from '../../../../Lucene/Util/Objects';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { sizeToString } from '../../../Common/cacheText';
import { StringIndex } from './StringIndex';

function bytesOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (value instanceof StringIndex) return bytesOf(value.order) + bytesOf(value.lookup);
  if (value instanceof FixedBitSet) return value.ramBytesUsed();
  if (!Array.isArray(value)) return typeof value === 'string' ? 16 + 2 * value.length : 0;
  return [...new Set(value)].reduce<number>((sum, element) => sum + bytesOf(element), 8 * value.length);
}

/** Describes one value in a `FieldCache`. Modern replacement: none needed, as doc values are not cached. */
export abstract class CacheEntry {
  #size: string | null = null;

  /** The `getCoreCacheKey()` of the reader. */
  abstract getReaderKey(): object;
  /** The name of the field. */
  abstract getFieldName(): string;
  /** The class of the array of numbers; or `String`, `StringIndex`, `FixedBitSet`, or `Object` for custom values. */
  abstract getCacheType(): Class<object>;
  /** The parser or comparator that made the value, or null. */
  abstract getCustom(): unknown;
  /** The cached value. */
  abstract getValue(): object;

  /** Measures the value, for `getEstimatedSize`. */
  estimateSize(): void {
    this.setEstimatedSize(sizeToString(bytesOf(this.getValue())));
  }

  /** Records the size as text. */
  protected setEstimatedSize(size: string): void {
    this.#size = size;
  }

  /** The size as text, or null before `estimateSize`. */
  getEstimatedSize(): string | null {
    return this.#size;
  }

  /** The reader, field, kind, parser and value. */
  toString(): string {
    const [key, value] = [this.getReaderKey(), this.getValue()].map(
      (part) => `${part.constructor.name}#${identityHashCode(part) >>> 0}`,
    );
    const size = this.#size === null ? '' : ` (size =~ ${this.#size})`;
    return `'${key}'=>'${this.getFieldName()}',${this.getCacheType().name},${String(this.getCustom())}=>${value}${size}`;
  }
}
