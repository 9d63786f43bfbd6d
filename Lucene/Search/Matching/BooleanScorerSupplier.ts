import type { Scorer } from '../Scorer';
import { ScorerSupplier } from '../ScorerSupplier';
import type { Weight } from '../Weight';
import { AllOfScorer } from './AllOfScorer';
import { AnyOfScorer } from './AnyOfScorer';

/** The clauses of a boolean query that can match in one segment. */
export class BooleanScorerSupplier extends ScorerSupplier {
  readonly must: ScorerSupplier[] = [];
  readonly filter: ScorerSupplier[] = [];
  readonly should: ScorerSupplier[] = [];
  readonly mustNot: ScorerSupplier[] = [];

  constructor(
    private readonly weight: Weight,
    private readonly minimumShouldMatch: number,
    private readonly maxDoc: number,
  ) {
    super();
  }

  /** How many of the optional clauses a document needs. */
  private minMatches(): number {
    return Math.max(this.minimumShouldMatch, this.must.length + this.filter.length === 0 ? 1 : 0);
  }

  canMatch(): boolean {
    return this.should.length >= this.minMatches();
  }

  cost(): number {
    let cost = Infinity;
    if (this.minMatches() > 0) cost = this.should.reduce((sum, clause) => sum + clause.cost(), 0);
    for (const clause of this.must) cost = Math.min(cost, clause.cost());
    for (const clause of this.filter) cost = Math.min(cost, clause.cost());
    return cost;
  }

  get(leadCost: number): Scorer {
    const { maxDoc, weight } = this;
    const minMatches = this.minMatches();
    const lead = Math.min(leadCost, this.cost());
    const open = (clauses: ScorerSupplier[]): Scorer[] => clauses.map((clause) => clause.get(lead));
    const filters = open(this.filter);
    const excluded = this.anyOf(open(this.mustNot), 1);
    let scoring = open(this.must);
    let optional = this.anyOf(open(this.should), Math.max(1, minMatches));
    if (optional !== null && minMatches > 0) {
      // Lucene rounds the sum of the required clauses to a float before it adds that of the optional ones.
      if (scoring.length > 1)
        scoring = [new AllOfScorer(weight, { scoring, filters: [], optional: null, excluded: null }, maxDoc)];
      scoring.push(optional);
      optional = null;
    }
    if (scoring.length === 1 && filters.length === 0 && optional === null && excluded === null) return scoring[0];
    return new AllOfScorer(weight, { scoring, filters, optional, excluded }, maxDoc);
  }

  private anyOf(scorers: Scorer[], minMatches: number): Scorer | null {
    if (scorers.length <= 1) return scorers[0] ?? null;
    if (scorers.length > minMatches) return new AnyOfScorer(this.weight, scorers, minMatches, this.maxDoc);
    return new AllOfScorer(this.weight, { scoring: scorers, filters: [], optional: null, excluded: null }, this.maxDoc);
  }
}
