import type { Scorer } from './Scorer';

/** Tells what a scorer will cost before making it, so that the choice can depend on the other clauses. */
export abstract class ScorerSupplier {
  /** Makes the scorer, once. `leadCost` bounds how many documents it will be asked about. */
  abstract get(leadCost: number): Scorer;

  /** An estimate of the number of matches. */
  abstract cost(): number;

  /** Announces that the scorer will feed the collector directly, and so will be told of minimum scores. */
  setTopLevelScoringClause(): void {}
}

/** Supplies a scorer that exists already. */
export class ReadyScorerSupplier extends ScorerSupplier {
  constructor(private readonly scorer: Scorer) {
    super();
  }

  get(): Scorer {
    return this.scorer;
  }

  cost(): number {
    return this.scorer.iterator().cost();
  }
}
