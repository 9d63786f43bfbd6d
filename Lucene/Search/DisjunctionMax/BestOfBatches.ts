import type { Bits } from '../../Util/Bits';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { BatchScorer } from '../Bulk/BatchScorer';
import { roundBound } from '../Bulk/cutoff';
import { ScoreBatch } from '../Bulk/ScoreBatch';
import { maxPlusShare } from './maxPlusShare';

const fround = Math.fround;
const MATCHES_PER_WINDOW = 512;

/** Documents with the best score seen for each, and the sum of the others. */
class Standings {
  readonly best = ScoreBatch.acquire();
  readonly rest = ScoreBatch.acquire();

  /** Takes in the scores of one clause. Merging from the back needs no second buffer. */
  merge({ docs: newDocs, scores: newScores, size: added }: ScoreBatch): void {
    const { size } = this.best;
    this.best.reserve(size + added);
    this.rest.reserve(size + added);
    const { docs, scores: best } = this.best;
    const rest = this.rest.scores;
    let old = size - 1;
    let to = size + added;
    for (let i = added - 1; i >= 0; i--) {
      for (; old >= 0 && docs[old] > newDocs[i]; old--) {
        docs[--to] = docs[old];
        best[to] = best[old];
        rest[to] = rest[old];
      }
      const known = old >= 0 && docs[old] === newDocs[i];
      const rival = known ? best[old] : 0;
      const others = known ? rest[old--] : 0;
      const score = newScores[i];
      docs[--to] = newDocs[i];
      best[to] = score > rival ? score : rival;
      rest[to] = others + (score > rival ? rival : score);
    }
    // Each document that was known already has left a gap.
    const gap = to - old - 1;
    for (let i = to; gap > 0 && i < size + added; i++) {
      docs[i - gap] = docs[i];
      best[i - gap] = best[i];
      rest[i - gap] = rest[i];
    }
    this.best.size = size + added - gap;
  }

  moveTo(batch: ScoreBatch, tieBreaker: number): void {
    const { best, rest } = this;
    batch.reserve((batch.size = best.size));
    for (let i = 0; i < best.size; i++) {
      batch.docs[i] = best.docs[i];
      batch.scores[i] = fround(tieBreaker === 0 ? best.scores[i] : best.scores[i] + tieBreaker * rest.scores[i]);
    }
    best.release();
    rest.release();
  }
}

/** A disjunction that scores by its best clause, plus a share of the others. */
export class BestOfBatches extends BatchScorer {
  private readonly span: number;
  private readonly bounds: number[] = [];

  constructor(
    private readonly clauses: BatchScorer[],
    private readonly tieBreaker: number,
    private readonly maxDoc: number,
  ) {
    super();
    this.span = Math.ceil((MATCHES_PER_WINDOW * maxDoc) / Math.max(1, this.cost()));
  }

  cost(): number {
    return this.clauses.reduce((sum, clause) => sum + clause.cost(), 0);
  }

  override isCostly(): boolean {
    return this.clauses.some((clause) => clause.isCostly());
  }

  override minimumMatches(): number {
    return this.clauses.reduce((most, clause) => Math.max(most, clause.minimumMatches()), 0);
  }

  seek(target: number): number {
    return this.clauses.reduce((least, clause) => Math.min(least, clause.seek(target)), NO_MORE_DOCS);
  }

  blockEnd(from: number): number {
    return Math.min(from + this.span, NO_MORE_DOCS);
  }

  maxScore(from: number, upTo: number): number {
    return roundBound(maxPlusShare(this.clauses, (clause) => clause.maxScore(from, upTo), this.tieBreaker));
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    batch.size = 0;
    if (from >= this.maxDoc) return NO_MORE_DOCS;
    const end = Math.min(upTo, this.blockEnd(from));
    const { clauses, tieBreaker } = this;
    const spared = minScore > 0 ? this.spareWeakest(from, end, minScore) : 0;
    if (spared === clauses.length) return end;
    const standings = new Standings();
    const clauseMinimum = tieBreaker === 0 ? minScore : 0;
    for (let i = spared; i < clauses.length; i++) {
      for (let next = from; next < end; standings.merge(batch)) {
        next = clauses[i].fill(batch, next, end, clauseMinimum, live);
        // A clause may keep or leave out what scores too little, so what it keeps need not be a document's best.
        batch.keepAtLeast(clauseMinimum);
      }
    }
    const candidates = standings.best;
    for (let i = 0; i < spared && tieBreaker > 0 && candidates.size > 0; i++) {
      clauses[i].probe(candidates, batch);
      for (let hit = 0; hit < batch.size; hit++) batch.docs[hit] = candidates.docs[batch.docs[hit]];
      standings.merge(batch);
    }
    standings.moveTo(batch, tieBreaker);
    return end;
  }

  /** Moves to the front the clauses that together cannot reach `minScore` in the range, and returns their number. */
  private spareWeakest(from: number, upTo: number, minScore: number): number {
    const { clauses, bounds } = this;
    for (let i = 0; i < clauses.length; i++) {
      const clause = clauses[i];
      const bound = clause.maxScore(from, upTo);
      let at = i;
      for (; at > 0 && bounds[at - 1] > bound; at--) {
        clauses[at] = clauses[at - 1];
        bounds[at] = bounds[at - 1];
      }
      clauses[at] = clause;
      bounds[at] = bound;
    }
    let spared = 0;
    for (let weaker = 0; spared < clauses.length; weaker += bounds[spared++]) {
      if (!(roundBound(bounds[spared] + this.tieBreaker * weaker) < minScore)) break;
    }
    return spared;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    const standings = new Standings();
    for (const clause of this.clauses) {
      clause.probe(candidates, hits);
      standings.merge(hits);
    }
    standings.moveTo(hits, this.tieBreaker);
  }
}
