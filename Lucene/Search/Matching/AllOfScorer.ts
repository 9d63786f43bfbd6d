import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { AllOfBatches } from '../Bulk/AllOfBatches';
import { batchesOf } from '../Bulk/batchesOf';
import type { BatchScorer } from '../Bulk/BatchScorer';
import { intersectScorers } from '../Bulk/Conjunction';
import { roundBound } from '../Bulk/cutoff';
import { Scorable } from '../Scorable';
import { advanceToMatch, Scorer } from '../Scorer';
import { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { Weight } from '../Weight';
import { advanceAllShallow, sumOfMaxScores } from './scoreSums';

const fround = Math.fround;

/** The clauses of a conjunction. At least one is required. */
export interface AllOfClauses {
  readonly scoring: Scorer[];
  readonly filters: Scorer[];
  readonly optional: Scorer | null;
  readonly excluded: Scorer | null;
}

/** Remembers its answer, as a two-phase iterator may be asked only once about a document. */
class Probe {
  private doc = -1;
  private matched = false;

  constructor(private readonly scorer: Scorer) {}

  matches(doc: number): boolean {
    if (doc !== this.doc) this.matched = advanceToMatch(this.scorer, (this.doc = doc));
    return this.matched;
  }
}

class NotExcluded extends TwoPhaseIterator {
  private readonly excluded: Probe;

  constructor(
    candidates: DocIdSetIterator,
    private readonly check: TwoPhaseIterator | null,
    excluded: Scorer,
  ) {
    super(check?.approximation() ?? candidates);
    this.excluded = new Probe(excluded);
  }

  matches(): boolean {
    return !this.excluded.matches(this.approximation().docID()) && (this.check?.matches() ?? true);
  }

  matchCost(): number {
    return 10 + (this.check?.matchCost() ?? 0);
  }
}

/** A boolean query with required clauses. Its iterators are built only if it is not run by `batches`. */
export class AllOfScorer extends Scorer {
  private docs: DocIdSetIterator | null = null;
  private optionalProbe: Probe | null = null;

  constructor(
    weight: Weight,
    private readonly clauses: AllOfClauses,
    private readonly maxDoc: number,
  ) {
    super(weight);
  }

  batches(needsScores: boolean): BatchScorer {
    const { scoring, filters, optional, excluded } = this.clauses;
    const required = scoring.map((scorer) => batchesOf(scorer, needsScores));
    for (const filter of filters) required.push(batchesOf(filter, false));
    const optionalBatches = optional !== null && needsScores ? batchesOf(optional) : null;
    return new AllOfBatches(
      required,
      optionalBatches,
      excluded && batchesOf(excluded, false),
      this.maxDoc,
      needsScores,
    );
  }

  iterator(): DocIdSetIterator {
    if (this.docs !== null) return this.docs;
    const { scoring, filters, excluded } = this.clauses;
    const required = intersectScorers([...scoring, ...filters]);
    if (excluded === null) return (this.docs = required);
    return (this.docs = TwoPhaseIterator.asDocIdSetIterator(
      new NotExcluded(required, TwoPhaseIterator.unwrap(required), excluded),
    ));
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return TwoPhaseIterator.unwrap(this.iterator());
  }

  docID(): number {
    return this.iterator().docID();
  }

  score(): number {
    const { scoring, optional } = this.clauses;
    let sum = 0;
    for (const scorer of scoring) sum += fround(scorer.score());
    if (optional === null || !(this.optionalProbe ??= new Probe(optional)).matches(this.docID())) return fround(sum);
    return fround(fround(sum) + fround(optional.score()));
  }

  override advanceShallow(target: number): number {
    const { scoring, optional } = this.clauses;
    return advanceAllShallow(optional === null ? scoring : [...scoring, optional], target);
  }

  getMaxScore(upTo: number): number {
    const { scoring, optional } = this.clauses;
    return fround(
      roundBound(sumOfMaxScores(scoring, upTo)) + (optional === null ? 0 : sumOfMaxScores([optional], upTo)),
    );
  }

  override getChildren(): Scorable.ChildScorable[] {
    const { scoring, filters, optional } = this.clauses;
    const children = [...scoring, ...filters].map((scorer) => new Scorable.ChildScorable(scorer, 'MUST'));
    return optional === null ? children : [...children, new Scorable.ChildScorable(optional, 'SHOULD')];
  }
}
