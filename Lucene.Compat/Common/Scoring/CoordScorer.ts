import { AllOfBatches } from '../../../Lucene/Search/Bulk/AllOfBatches';
import { AnyOfBatches } from '../../../Lucene/Search/Bulk/AnyOfBatches';
import { batchesOf } from '../../../Lucene/Search/Bulk/batchesOf';
import type { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { intersectIterators } from '../../../Lucene/Search/Bulk/Conjunction';
import { Disjunction } from '../../../Lucene/Search/Bulk/Disjunction';
import { Scorer } from '../../../Lucene/Search/Scorer';
import { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import type { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
import type { CoordClauses } from './CoordClauses';
import { CoordConjunction } from './CoordConjunction';
import { CoordUnion } from './CoordUnion';
import { NO_WEIGHT } from './NoWeight';

const fround = Math.fround;
const NONE: readonly Scorer[] = [];

function matchingAt(union: Disjunction | null, doc: number): readonly Scorer[] {
  if (union === null) return NONE;
  const at = union.docID() < doc ? union.approximation().advance(doc) : union.docID();
  return at === doc ? union.matching() : NONE;
}

class Excluding extends TwoPhaseIterator {
  private readonly check: TwoPhaseIterator | null;

  constructor(
    docs: DocIdSetIterator,
    private readonly excluded: Disjunction,
  ) {
    super(TwoPhaseIterator.unwrap(docs)?.approximation() ?? docs);
    this.check = TwoPhaseIterator.unwrap(docs);
  }

  matches(): boolean {
    return matchingAt(this.excluded, this.approximation().docID()).length === 0 && (this.check?.matches() ?? true);
  }

  matchCost(): number {
    return this.excluded.matchCost() + (this.check?.matchCost() ?? 0);
  }
}

/**
 * Scores a boolean query with coord. Searches take its `batches`; the iterator, built on first use, serves users' own
 * scorers and collectors.
 */
export class CoordScorer<C extends CoordClauses = CoordClauses> extends Scorer {
  private docs: DocIdSetIterator | null = null;
  private optional: Disjunction | null = null;
  private summands: readonly Scorer[] | null = null;

  constructor(readonly clauses: C) {
    super(NO_WEIGHT);
  }

  iterator(): DocIdSetIterator {
    if (this.docs !== null) return this.docs;
    const { required, optional, prohibited, minShouldMatch } = this.clauses;
    const needed = required.map((scorer) => scorer.iterator());
    if (optional.length > 0) this.optional = new Disjunction(optional, Math.max(1, minShouldMatch));
    if (this.optional !== null && minShouldMatch > 0) needed.push(this.optional.iterator());
    const docs = intersectIterators(needed);
    if (prohibited.length === 0) return (this.docs = docs);
    return (this.docs = TwoPhaseIterator.asDocIdSetIterator(new Excluding(docs, new Disjunction(prohibited))));
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return TwoPhaseIterator.unwrap(this.iterator());
  }

  docID(): number {
    return this.iterator().docID();
  }

  /** The clauses that match the current document. */
  matching(): Scorer[] {
    return [...this.clauses.required, ...matchingAt(this.optional, this.docID())];
  }

  score(): number {
    const { required, requiredOrder, coord } = this.clauses;
    this.summands ??= requiredOrder === null ? required : requiredOrder().map((i) => required[i]);
    let sum = 0;
    for (const scorer of this.summands)
      sum = requiredOrder === null ? sum + scorer.score() : fround(sum + scorer.score());
    const optional = matchingAt(this.optional, this.docID());
    let extra = 0;
    for (const scorer of optional) extra += scorer.score();
    const total = this.clauses.roundsOnce === true ? sum + extra : fround(fround(sum) + fround(extra));
    return fround(total * coord[required.length + optional.length]);
  }

  getMaxScore(): number {
    return Infinity;
  }

  batches(needsScores: boolean): BatchScorer {
    const { minShouldMatch, maxDoc } = this.clauses;
    const anyOf = (clauses: BatchScorer[], count: number): BatchScorer =>
      clauses.length === 1 && count === 1 ? clauses[0] : new AnyOfBatches(clauses, count, false, maxDoc);
    const required = this.clauses.required.map((scorer) => batchesOf(scorer, needsScores));
    const optional = this.clauses.optional.map((scorer) => batchesOf(scorer, needsScores));
    const prohibited = this.clauses.prohibited.map((scorer) => batchesOf(scorer, false));
    const excluded = prohibited.length === 0 ? null : anyOf(prohibited, 1);
    if (needsScores) {
      if (required.length === 0) return new CoordUnion(optional, excluded, this.clauses);
      return new CoordConjunction(required, optional, excluded, this.clauses);
    }
    if (minShouldMatch > 0) required.push(anyOf(optional, minShouldMatch));
    return required.length === 1 && excluded === null
      ? required[0]
      : new AllOfBatches(required, null, excluded, maxDoc);
  }
}
