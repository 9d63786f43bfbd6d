import { AttributeImpl, type AttributeReflector, reflect } from '../../Analysis/Attributes/AttributeImpl';

/** The weight of the current term of a `TermsEnum`, or of the current token of a query's text. */
export class BoostAttribute extends AttributeImpl {
  /** The boost until another is set. */
  static readonly DEFAULT_BOOST: number = 1;

  #boost = 1;

  /** Sets the boost. */
  setBoost(boost: number): void {
    this.#boost = Math.fround(boost);
  }

  /** The boost. */
  getBoost(): number {
    return this.#boost;
  }

  override clear(): void {
    this.#boost = 1;
  }

  override copyTo(target: AttributeImpl): void {
    (target as BoostAttribute).setBoost(this.#boost);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, BoostAttribute, 'boost', this.#boost);
  }
}
