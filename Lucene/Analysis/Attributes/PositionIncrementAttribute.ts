import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** How far a token is from the one before: 1 by default, 0 for a synonym, more after removed words. */
export class PositionIncrementAttribute extends AttributeImpl {
  #value = 1;

  /** The distance from the previous token. */
  getPositionIncrement(): number {
    return this.#value;
  }

  /** Sets the distance from the previous token. */
  setPositionIncrement(positionIncrement: number): void {
    if (!(positionIncrement >= 0)) {
      throw new IllegalArgumentException(`Position increment must be zero or greater; got ${positionIncrement}`);
    }
    this.#value = positionIncrement;
  }

  override clear(): void {
    this.#value = 1;
  }

  override end(): void {
    this.#value = 0;
  }

  override copyTo(target: AttributeImpl): void {
    (target as PositionIncrementAttribute).setPositionIncrement(this.#value);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, PositionIncrementAttribute, 'positionIncrement', this.#value);
  }

  /** Whether `other` holds the same value. */
  equals(other: unknown): boolean {
    return other instanceof PositionIncrementAttribute && other.#value === this.#value;
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.#value);
  }
}
