import { hashOf } from '../../Util/Objects';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** The kind of a token, such as `<NUM>`. It is not indexed. */
export class TypeAttribute extends AttributeImpl {
  /** The type of a token that was given none. */
  static readonly DEFAULT_TYPE = 'word';

  #value: string = TypeAttribute.DEFAULT_TYPE;

  /** Starts with `type`, or the default. */
  constructor(type: string = TypeAttribute.DEFAULT_TYPE) {
    super();
    this.#value = type;
  }

  /** The kind of token. */
  type(): string {
    return this.#value;
  }

  /** Sets the kind of token. */
  setType(type: string): void {
    this.#value = type;
  }

  override clear(): void {
    this.#value = TypeAttribute.DEFAULT_TYPE;
  }

  override copyTo(target: AttributeImpl): void {
    (target as TypeAttribute).setType(this.#value);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, TypeAttribute, 'type', this.#value);
  }

  /** Whether `other` holds the same value. */
  equals(other: unknown): boolean {
    return other instanceof TypeAttribute && other.#value === this.#value;
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.#value);
  }
}
