import { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import type { Bits } from '../../../Lucene/Util/Bits';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { anySum, CoordWindow, windowEnd } from './CoordWindow';
import { copyDocs, KeptMatches, type Probed, toIndexes } from './probing';
import { Tallies } from './Tallies';

const fround = Math.fround;

/** The best of some scores, plus a share of the others. */
export function tieBroken(max: number, sum: number, tieBreaker: number): number {
  return fround(max + fround(fround(sum - max) * tieBreaker));
}

/** The matches of any of some clauses, scored by the best of them, a window of documents at a time. */
export class MaxUnion extends BatchScorer {
  private readonly totalCost: number;

  constructor(
    private readonly clauses: BatchScorer[],
    private readonly tieBreaker: number,
    private readonly maxDoc: number,
  ) {
    super();
    this.totalCost = clauses.reduce((sum, clause) => sum + Math.min(clause.cost(), maxDoc), 0);
  }

  cost(): number {
    return this.totalCost;
  }

  override isCostly(): boolean {
    return this.clauses.some((clause) => clause.isCostly());
  }

  seek(target: number): number {
    return this.clauses.reduce((least, clause) => Math.min(least, clause.seek(target)), NO_MORE_DOCS);
  }

  maxScore(): number {
    return Infinity;
  }

  blockEnd(): number {
    return NO_MORE_DOCS;
  }

  fill(batch: ScoreBatch, from: number, upTo: number, _minScore: number, live: Bits | null): number {
    batch.size = 0;
    const start = this.seek(from);
    if (start >= upTo) return start;
    const end = windowEnd(start, upTo, this.clauses.length, this.totalCost, this.maxDoc);
    const window = CoordWindow.from(start);
    const read = this.clauses.map((clause) => {
      const kept = new KeptMatches();
      for (let next = start; next < end; kept.append(batch)) next = clause.fill(batch, next, end, 0, live);
      window.add(kept.batch, false);
      return kept;
    });
    const found = Tallies.in(batch);
    window.drain(found, anySum(read.length));
    found.release();
    this.score(batch, read);
    for (const kept of read) kept.batch.release();
    return end;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    copyDocs(candidates, hits);
    this.score(hits, this.clauses);
    toIndexes(hits, candidates);
  }

  /** Scores the documents of `batch`, and drops those that no clause matches. */
  private score(batch: ScoreBatch, clauses: readonly Probed[]): void {
    const { docs, scores: sums, size } = batch;
    const hits = ScoreBatch.acquire();
    const best = ScoreBatch.acquire();
    best.reserve(size);
    const { docs: counts, scores: maxima } = best;
    for (let i = 0; i < size; i++) sums[i] = counts[i] = 0;
    for (const clause of clauses) {
      clause.probe(batch, hits);
      for (let i = 0; i < hits.size; i++) {
        const index = hits.docs[i];
        const score = hits.scores[i];
        sums[index] += score;
        if (counts[index]++ === 0 || score > maxima[index]) maxima[index] = score;
      }
    }
    let kept = 0;
    for (let i = 0; i < size; i++) {
      docs[kept] = docs[i];
      sums[kept] = tieBroken(maxima[i], fround(sums[i]), this.tieBreaker);
      kept += +(counts[i] > 0);
    }
    batch.size = kept;
    best.release();
    hits.release();
  }
}
