import { DocIdSetIterator as CoreIterator, NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { DocIdSetIterator } from '../DocIdSetIterator';

/** A classic iterator tells no cost. Ranking it last lets the stock clauses of a conjunction lead. */
const UNKNOWN_COST = NO_MORE_DOCS;

class Lifted extends DocIdSetIterator {
  constructor(readonly core: CoreIterator) {
    super();
  }

  override docID(): number {
    return this.core.docID();
  }

  override nextDoc(): number {
    return this.core.docID() === NO_MORE_DOCS ? NO_MORE_DOCS : this.core.nextDoc();
  }

  override advance(target: number): number {
    return target <= this.core.docID() ? this.nextDoc() : this.core.advance(target);
  }
}

/** Keeps the position itself: users' iterators often get `docID()` wrong before the first and after the last move. */
class Lowered extends CoreIterator {
  private doc = -1;

  constructor(private readonly classic: DocIdSetIterator) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return (this.doc = this.classic.nextDoc());
  }

  advance(target: number): number {
    return (this.doc = target === NO_MORE_DOCS ? NO_MORE_DOCS : this.classic.advance(target));
  }

  cost(): number {
    return UNKNOWN_COST;
  }
}

/** An iterator of the core in the classic API. */
export function classicIterator(core: CoreIterator | null): DocIdSetIterator {
  return new Lifted(core ?? CoreIterator.empty());
}

/** A classic iterator that has not moved yet, for the core. */
export function coreIterator(classic: DocIdSetIterator): CoreIterator {
  return classic instanceof Lifted ? classic.core : new Lowered(classic);
}
