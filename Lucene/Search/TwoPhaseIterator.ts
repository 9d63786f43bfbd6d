import { DocIdSetIterator, NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { requireNonNull } from '../Util/Exceptions';

/** Matches split into cheap candidates and a costly check, which a conjunction runs only once all clauses agree. */
export abstract class TwoPhaseIterator {
  readonly #approximation: DocIdSetIterator;

  /** `approximation` holds every match, and maybe more. */
  constructor(approximation: DocIdSetIterator) {
    this.#approximation = requireNonNull(approximation, 'a TwoPhaseIterator needs an approximation');
  }

  /** An iterator over the candidates that pass the check. */
  static asDocIdSetIterator(twoPhaseIterator: TwoPhaseIterator): DocIdSetIterator {
    return new ConfirmedIterator(twoPhaseIterator);
  }

  /** The argument from which `asDocIdSetIterator` made `iterator`, or null if it was made otherwise. */
  static unwrap(iterator: DocIdSetIterator): TwoPhaseIterator | null {
    return iterator instanceof ConfirmedIterator ? iterator.check : null;
  }

  /** The candidates. */
  approximation(): DocIdSetIterator {
    return this.#approximation;
  }

  /** Whether the current candidate matches. Call it at most once for each. */
  abstract matches(): boolean;

  /** The rough number of simple operations in one `matches` call. Cheaper checks run first. */
  abstract matchCost(): number;
}

class ConfirmedIterator extends DocIdSetIterator {
  private readonly candidates: DocIdSetIterator;

  constructor(readonly check: TwoPhaseIterator) {
    super();
    this.candidates = check.approximation();
  }

  docID(): number {
    return this.candidates.docID();
  }

  nextDoc(): number {
    return this.confirmFrom(this.candidates.nextDoc());
  }

  advance(target: number): number {
    return this.confirmFrom(this.candidates.advance(target));
  }

  cost(): number {
    return this.candidates.cost();
  }

  private confirmFrom(doc: number): number {
    while (doc !== NO_MORE_DOCS && !this.check.matches()) doc = this.candidates.nextDoc();
    return doc;
  }
}
