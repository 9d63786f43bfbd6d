import type { DocIdSetIterator } from '../Util/DocIdSetIterator';
import { requireNonNull } from '../Util/Exceptions';
import { Scorable } from './Scorable';
import { Scorer } from './Scorer';
import type { TwoPhaseIterator } from './TwoPhaseIterator';
import type { Weight } from './Weight';

/** Passes on the score and document of another `Scorable`, but no minimum score. */
export class FilterScorable extends Scorable {
  /** The wrapped scorer. */
  protected readonly in: Scorable;

  /** Wraps `inner`. */
  constructor(inner: Scorable) {
    super();
    this.in = inner;
  }

  score(): number {
    return this.in.score();
  }

  docID(): number {
    return this.in.docID();
  }

  override getChildren(): Scorable.ChildScorable[] {
    return [new Scorable.ChildScorable(this.in, 'FILTER')];
  }
}

/** Matches what another scorer matches. Extend it to change the scores. */
export abstract class FilterScorer extends Scorer {
  /** The wrapped scorer. */
  protected readonly in: Scorer;

  /** Wraps `inner`, by default as a scorer of the same weight. */
  constructor(inner: Scorer, weight?: Weight) {
    requireNonNull(inner, 'wrapped Scorer must not be null');
    super(weight ?? inner.getWeight());
    this.in = inner;
  }

  score(): number {
    return this.in.score();
  }

  docID(): number {
    return this.in.docID();
  }

  iterator(): DocIdSetIterator {
    return this.in.iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.in.twoPhaseIterator();
  }

  /** The wrapped scorer. */
  unwrap(): Scorer {
    return this.in;
  }
}
