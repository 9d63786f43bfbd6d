import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { Scorer } from '../Scorer';
import { TwoPhaseIterator } from '../TwoPhaseIterator';

/** Leapfrogs two or more iterators, the rarest in front. */
class Intersection extends DocIdSetIterator {
  private readonly lead: DocIdSetIterator;
  private readonly others: DocIdSetIterator[];
  private doc = -1;

  constructor(iterators: DocIdSetIterator[]) {
    super();
    [this.lead, ...this.others] = iterators.sort((a, b) => a.cost() - b.cost());
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.alignFrom(this.lead.nextDoc());
  }

  advance(target: number): number {
    return this.alignFrom(this.lead.advance(target));
  }

  cost(): number {
    return this.lead.cost();
  }

  private alignFrom(doc: number): number {
    const { others } = this;
    for (let agreed = 0; agreed < others.length && doc !== NO_MORE_DOCS;) {
      const other = others[agreed];
      const at = other.docID() < doc ? other.advance(doc) : other.docID();
      if (at === doc) {
        agreed++;
      } else {
        doc = at === NO_MORE_DOCS ? at : this.lead.advance(at);
        agreed = 0;
      }
    }
    return (this.doc = doc);
  }
}

class AllConfirmed extends TwoPhaseIterator {
  constructor(
    candidates: DocIdSetIterator,
    private readonly checks: TwoPhaseIterator[],
  ) {
    super(candidates);
    checks.sort((a, b) => a.matchCost() - b.matchCost());
  }

  matches(): boolean {
    for (const check of this.checks) if (!check.matches()) return false;
    return true;
  }

  matchCost(): number {
    return this.checks.reduce((sum, check) => sum + check.matchCost(), 0);
  }
}

/** The documents of all `iterators` and `twoPhases`. `TwoPhaseIterator.unwrap` gives its phases, if it has two. */
export function intersectIterators(
  iterators: readonly DocIdSetIterator[],
  twoPhases: readonly TwoPhaseIterator[] = [],
): DocIdSetIterator {
  const checks = [...twoPhases];
  const candidates: DocIdSetIterator[] = [];
  for (const iterator of iterators) {
    const check = TwoPhaseIterator.unwrap(iterator);
    if (check === null) candidates.push(iterator);
    else checks.push(check);
  }
  for (const check of checks) candidates.push(check.approximation());
  const all = candidates.length === 1 ? candidates[0] : new Intersection(candidates);
  return checks.length === 0 ? all : TwoPhaseIterator.asDocIdSetIterator(new AllConfirmed(all, checks));
}

/** The documents that all `scorers` match. */
export function intersectScorers(scorers: readonly Scorer[]): DocIdSetIterator {
  const iterators: DocIdSetIterator[] = [];
  const twoPhases: TwoPhaseIterator[] = [];
  for (const scorer of scorers) {
    const twoPhase = scorer.twoPhaseIterator();
    if (twoPhase == null) iterators.push(scorer.iterator());
    else twoPhases.push(twoPhase);
  }
  return intersectIterators(iterators, twoPhases);
}
