import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** How many positions a token spans in a token graph: 1 by default. */
export class PositionLengthAttribute extends AttributeImpl {
  #value = 1;

  /** The number of positions that the token spans. */
  getPositionLength(): number {
    return this.#value;
  }

  /** Sets the number of positions that the token spans. */
  setPositionLength(positionLength: number): void {
    if (!(positionLength >= 1)) {
      throw new IllegalArgumentException(`Position length must be 1 or greater; got ${positionLength}`);
    }
    this.#value = positionLength;
  }

  override clear(): void {
    this.#value = 1;
  }

  override copyTo(target: AttributeImpl): void {
    (target as PositionLengthAttribute).setPositionLength(this.#value);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, PositionLengthAttribute, 'positionLength', this.#value);
  }

  /** Whether `other` holds the same value. */
  equals(other: unknown): boolean {
    return other instanceof PositionLengthAttribute && other.#value === this.#value;
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.#value);
  }
}
