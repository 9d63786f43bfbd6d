import { hashOf } from '../../Util/Objects';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** Marks a token that stemmers must leave alone. */
export class KeywordAttribute extends AttributeImpl {
  #value = false;

  /** Whether the token is protected from stemming. */
  isKeyword(): boolean {
    return this.#value;
  }

  /** Sets whether the token is protected from stemming. */
  setKeyword(isKeyword: boolean): void {
    this.#value = isKeyword;
  }

  override clear(): void {
    this.#value = false;
  }

  override copyTo(target: AttributeImpl): void {
    (target as KeywordAttribute).setKeyword(this.#value);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, KeywordAttribute, 'keyword', this.#value);
  }

  /** Whether `other` holds the same value. */
  equals(other: unknown): boolean {
    return other instanceof KeywordAttribute && other.#value === this.#value;
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.#value);
  }
}
