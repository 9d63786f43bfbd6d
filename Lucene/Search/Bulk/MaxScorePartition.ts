import type { BatchScorer } from './BatchScorer';

/** A window is long enough to hold about this many candidates per clause, which pays for bounding each clause. */
const CANDIDATES_PER_CLAUSE = 48;

export interface Clause {
  readonly scorer: BatchScorer;
  readonly cost: number;
  /** The clause's bound in the window. */
  max: number;
  /** For a clause that is not essential: the sum of its bound and of those before it. */
  maxSoFar: number;
}

/**
 * MAXSCORE (Turtle and Flood, 1995) over block maxima. In a window of documents, some clauses together cannot reach the
 * threshold. Only the others, the essential ones, need to supply candidates.
 */
export class MaxScorePartition {
  /** The essential clauses are those from `firstEssential` on. */
  readonly clauses: Clause[];
  firstEssential = 0;
  essentialCost = 0;
  /** Where the window ends. */
  end = -1;
  private needed = 0.5;
  private densestEssential: Clause;

  constructor(
    scorers: BatchScorer[],
    private readonly maxDoc: number,
  ) {
    this.clauses = scorers.map((scorer) => ({ scorer, cost: Math.max(1, scorer.cost()), max: 0.5, maxSoFar: 0.5 }));
    this.densestEssential = this.clauses[0];
    this.makeAllEssential();
  }

  makeAllEssential(): void {
    this.firstEssential = 0;
    this.end = -1;
    this.measureEssential();
  }

  /** Partitions the clauses for a window that starts at or before `from`, for sums of at least `needed`. */
  update(from: number, needed: number): void {
    if (from < this.end) {
      if (needed !== this.needed) this.split(needed);
      return;
    }
    // The window follows the blocks of the essential clauses, and which those are depends on the window.
    for (let end = this.windowEnd(from); ;) {
      this.end = end;
      for (const clause of this.clauses) clause.max = clause.scorer.maxScore(from, end);
      this.split(needed);
      if (this.firstEssential === this.clauses.length) return;
      end = this.windowEnd(from);
      if (2 * (end - from) > this.end - from) return;
    }
  }

  private windowEnd(from: number): number {
    const minSpan = (CANDIDATES_PER_CLAUSE * this.clauses.length * this.maxDoc) / this.essentialCost;
    return Math.min(this.maxDoc, Math.max(this.densestEssential.scorer.blockEnd(from), from + Math.ceil(minSpan))) | 0;
  }

  private split(needed: number): void {
    const { clauses } = this;
    this.needed = needed;
    // The clauses with the least score for their cost are spared first. The order changes little between windows.
    for (let i = 1; i < clauses.length; i++) {
      const clause = clauses[i];
      let j = i;
      for (; j > 0 && clauses[j - 1].max * clause.cost > clause.max * clauses[j - 1].cost; j--)
        clauses[j] = clauses[j - 1];
      clauses[j] = clause;
    }
    let spared = 0;
    let sum = 0;
    for (let i = 0; i < clauses.length; i++) {
      const clause = clauses[i];
      if (!(sum + clause.max < needed)) continue;
      clause.maxSoFar = sum += clause.max;
      clauses[i] = clauses[spared];
      clauses[spared++] = clause;
    }
    this.firstEssential = spared;
    if (spared < clauses.length) this.measureEssential();
  }

  private measureEssential(): void {
    const { clauses } = this;
    this.essentialCost = 0;
    this.densestEssential = clauses[this.firstEssential];
    for (let i = this.firstEssential; i < clauses.length; i++) {
      this.essentialCost += clauses[i].cost;
      if (clauses[i].cost > this.densestEssential.cost) this.densestEssential = clauses[i];
    }
  }
}
