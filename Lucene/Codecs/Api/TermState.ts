/** Remembers where a term lies, so that a `TermsEnum` of the same field and segment can return without searching. */
export abstract class TermState {
  /** Takes over the contents of `other`, a state of the same class. */
  abstract copyFrom(other: TermState): void;

  /** An independent copy. */
  clone(): TermState {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as TermState, this);
  }

  /** The name of the class. */
  toString(): string {
    return 'TermState';
  }
}
