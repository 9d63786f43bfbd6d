import { hashOf } from '../../Util/Objects';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** Bits by which the filters of a chain tell each other about a token. They are not indexed. */
export class FlagsAttribute extends AttributeImpl {
  #value = 0;

  /** The bits. */
  getFlags(): number {
    return this.#value;
  }

  /** Sets the bits. */
  setFlags(flags: number): void {
    this.#value = flags;
  }

  override clear(): void {
    this.#value = 0;
  }

  override copyTo(target: AttributeImpl): void {
    (target as FlagsAttribute).setFlags(this.#value);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, FlagsAttribute, 'flags', this.#value);
  }

  /** Whether `other` holds the same value. */
  equals(other: unknown): boolean {
    return other instanceof FlagsAttribute && other.#value === this.#value;
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.#value);
  }
}
