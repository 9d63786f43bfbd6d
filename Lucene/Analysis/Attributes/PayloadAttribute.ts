import { BytesRef } from '../../Util/BytesRef';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** Bytes that the index keeps with one position of a term. */
export class PayloadAttribute extends AttributeImpl {
  #value: BytesRef | null = null;

  /** Starts with `payload`, or the default. */
  constructor(payload: BytesRef | null = null) {
    super();
    this.#value = payload;
  }

  /** The payload, or null for none. */
  getPayload(): BytesRef | null {
    return this.#value;
  }

  /** Sets the payload, or null for none. */
  setPayload(payload: BytesRef | null): void {
    this.#value = payload ?? null;
  }

  override clear(): void {
    this.#value = null;
  }

  override copyTo(target: AttributeImpl): void {
    (target as PayloadAttribute).setPayload(this.#value && BytesRef.deepCopyOf(this.#value));
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, PayloadAttribute, 'payload', this.#value);
  }

  /** Whether `other` holds the same value. */
  equals(other: unknown): boolean {
    return other instanceof PayloadAttribute && valuesEqual(other.#value, this.#value);
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.#value);
  }
}
