import { BytesRef } from '../../Util/BytesRef';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { type AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';
import { TermToBytesRefAttribute } from './TermToBytesRefAttribute';

/** A term that is bytes rather than text. */
export class BytesTermAttribute extends TermToBytesRefAttribute {
  #bytes: BytesRef | null = null;

  /** Sets the term. The bytes are not copied. */
  setBytesRef(bytes: BytesRef | null): void {
    this.#bytes = bytes;
  }

  override getBytesRef(): BytesRef {
    return this.#bytes as BytesRef;
  }

  override clear(): void {
    this.#bytes = null;
  }

  override copyTo(target: AttributeImpl): void {
    (target as BytesTermAttribute).setBytesRef(this.#bytes && BytesRef.deepCopyOf(this.#bytes));
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, TermToBytesRefAttribute, 'bytes', this.#bytes);
  }

  /** Whether `other` holds the same bytes. */
  equals(other: unknown): boolean {
    return other instanceof BytesTermAttribute && valuesEqual(this.#bytes, other.#bytes);
  }

  /** A hash of the bytes. */
  hashCode(): number {
    return hashOf(this.#bytes);
  }
}
