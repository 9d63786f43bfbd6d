import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** Throws unless `termFrequency` is at least 1. */
export function checkTermFrequency(termFrequency: number): void {
  if (!(termFrequency >= 1))
    throw new IllegalArgumentException(`Term frequency must be 1 or greater; got ${termFrequency}`);
}

/** How many occurrences a token counts for, in a field indexed without positions. */
export class TermFrequencyAttribute extends AttributeImpl {
  #value = 1;

  /** How many occurrences the token counts for. */
  getTermFrequency(): number {
    return this.#value;
  }

  /** Sets how many occurrences the token counts for. */
  setTermFrequency(termFrequency: number): void {
    checkTermFrequency(termFrequency);
    this.#value = termFrequency;
  }

  override clear(): void {
    this.#value = 1;
  }

  override copyTo(target: AttributeImpl): void {
    (target as TermFrequencyAttribute).setTermFrequency(this.#value);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, TermFrequencyAttribute, 'termFrequency', this.#value);
  }

  /** Whether `other` holds the same value. */
  equals(other: unknown): boolean {
    return other instanceof TermFrequencyAttribute && other.#value === this.#value;
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.#value);
  }
}
