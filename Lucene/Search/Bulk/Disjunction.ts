import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import type { Scorer } from '../Scorer';
import { TwoPhaseIterator } from '../TwoPhaseIterator';
import { Union } from './Union';

/** The documents that at least `minMatches` of some unused scorers match, and which of them do. */
export class Disjunction extends TwoPhaseIterator {
  private readonly union: Union;
  private readonly checks: (TwoPhaseIterator | null)[];
  private readonly exact: boolean;
  private readonly docs: DocIdSetIterator;
  private readonly confirmed: Scorer[] = [];
  private confirmedDoc = -1;

  constructor(
    private readonly scorers: readonly Scorer[],
    private readonly minMatches = 1,
  ) {
    const checks = scorers.map((scorer) => scorer.twoPhaseIterator() ?? null);
    const union = new Union(scorers.map((scorer, i) => checks[i]?.approximation() ?? scorer.iterator()));
    super(union);
    this.union = union;
    this.checks = checks;
    this.exact = minMatches <= 1 && checks.every((check) => check === null);
    this.docs = this.exact ? union : TwoPhaseIterator.asDocIdSetIterator(this);
  }

  docID(): number {
    return this.union.docID();
  }

  /** For `Scorer.iterator`. */
  iterator(): DocIdSetIterator {
    return this.docs;
  }

  /** For `Scorer.twoPhaseIterator`. */
  twoPhase(): TwoPhaseIterator | null {
    return this.exact ? null : this;
  }

  /** The scorers that match the current document, in no order, in an array that is reused. */
  matching(): readonly Scorer[] {
    const { confirmed } = this;
    if (this.confirmedDoc === this.docID()) return confirmed;
    confirmed.length = 0;
    for (const i of this.union.onCurrentDoc()) if (this.checks[i]?.matches() ?? true) confirmed.push(this.scorers[i]);
    this.confirmedDoc = this.docID();
    return confirmed;
  }

  matches(): boolean {
    return this.matching().length >= this.minMatches;
  }

  matchCost(): number {
    return this.checks.reduce((sum, check) => sum + (check?.matchCost() ?? 1), 0);
  }
}
