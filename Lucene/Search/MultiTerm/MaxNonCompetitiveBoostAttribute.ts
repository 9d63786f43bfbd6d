import { AttributeImpl, type AttributeReflector, reflect } from '../../Analysis/Attributes/AttributeImpl';
import type { BytesRef } from '../../Util/BytesRef';

/** Tells a `TermsEnum` the worst term that a full `TopTermsRewrite` holds, so that it can skip worse ones. */
export class MaxNonCompetitiveBoostAttribute extends AttributeImpl {
  #boost = -Infinity;
  #term: BytesRef | null = null;

  /** Sets the boost that a term must beat. */
  setMaxNonCompetitiveBoost(boost: number): void {
    this.#boost = Math.fround(boost);
  }

  /** The boost that a term must beat; negative infinity while there is room. */
  getMaxNonCompetitiveBoost(): number {
    return this.#boost;
  }

  /** Sets the term that has this boost. */
  setCompetitiveTerm(term: BytesRef | null): void {
    this.#term = term;
  }

  /** The term that has this boost, or null. Terms before it win a tie. */
  getCompetitiveTerm(): BytesRef | null {
    return this.#term;
  }

  override clear(): void {
    this.#boost = -Infinity;
    this.#term = null;
  }

  override copyTo(target: AttributeImpl): void {
    (target as MaxNonCompetitiveBoostAttribute).setMaxNonCompetitiveBoost(this.#boost);
    (target as MaxNonCompetitiveBoostAttribute).setCompetitiveTerm(this.#term);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, MaxNonCompetitiveBoostAttribute, 'maxNonCompetitiveBoost', this.#boost);
    reflect(reflector, MaxNonCompetitiveBoostAttribute, 'competitiveTerm', this.#term);
  }
}
