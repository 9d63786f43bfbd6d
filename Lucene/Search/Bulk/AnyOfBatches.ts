import type { Bits } from '../../Util/Bits';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import { AllOfBatches } from './AllOfBatches';
import { BatchScorer } from './BatchScorer';
import { BIT_WINDOW, BitWindow } from './BitWindow';
import { cutoff, roundBound } from './cutoff';
import { MaxScorePartition } from './MaxScorePartition';
import { ScoreBatch } from './ScoreBatch';
import { MAX_WINDOW, ScoreWindow } from './ScoreWindow';

/** A window spans enough documents for about this many matches, plus some for each clause. */
const MATCHES_PER_WINDOW = 256;
const MATCHES_PER_CLAUSE = 64;
/** Up to this many lists are merged one into another. More are summed in a `ScoreWindow`. */
const MAX_MERGED_CLAUSES = 4;

/** A disjunction: documents that match at least `minMatches` clauses, with the sum of their scores. */
export class AnyOfBatches extends BatchScorer {
  private readonly partition: MaxScorePartition;
  private readonly totalCost: number;

  constructor(
    private readonly scorers: BatchScorer[],
    private readonly minMatches: number,
    private readonly needsScores: boolean,
    private readonly maxDoc: number,
  ) {
    super();
    this.partition = new MaxScorePartition(scorers, maxDoc);
    this.totalCost = this.partition.essentialCost;
  }

  cost(): number {
    return this.totalCost;
  }

  override isCostly(): boolean {
    return this.scorers.some((scorer) => scorer.isCostly());
  }

  override minimumMatches(): number {
    return this.minMatches > 1 ? 0 : this.scorers.reduce((most, scorer) => Math.max(most, scorer.minimumMatches()), 0);
  }

  seek(target: number): number {
    let least = NO_MORE_DOCS;
    for (const scorer of this.scorers) least = Math.min(least, scorer.seek(target));
    return least;
  }

  maxScore(from: number, upTo: number): number {
    let sum = 0;
    for (const scorer of this.scorers) sum += scorer.maxScore(from, upTo);
    return roundBound(sum);
  }

  blockEnd(from: number): number {
    return this.windowEnd(from, this.totalCost, NO_MORE_DOCS);
  }

  private windowEnd(from: number, cost: number, upTo: number): number {
    const span = ((MATCHES_PER_WINDOW + MATCHES_PER_CLAUSE * this.scorers.length) * this.maxDoc) / cost;
    return Math.min(upTo, from + Math.ceil(span)) | 0;
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    const { partition } = this;
    batch.size = 0;
    if (from >= this.maxDoc) return NO_MORE_DOCS;
    if (!this.needsScores && this.minMatches === 1 && 64 * this.totalCost > this.maxDoc)
      return this.fillByBits(batch, from, upTo, live);
    if (!(minScore > 0) || this.minMatches > 1) {
      if (partition.firstEssential > 0) partition.makeAllEssential();
      const next = this.fillEssential(batch, from, upTo, 0, live);
      batch.roundScores();
      return next;
    }
    const needed = cutoff(minScore);
    partition.update(from, needed);
    const { clauses, firstEssential } = partition;
    const end = Math.min(upTo, partition.end);
    if (firstEssential === clauses.length) return end;
    const spared = firstEssential === 0 ? 0 : clauses[firstEssential - 1].maxSoFar;
    const next = Math.min(end, this.fillEssential(batch, from, end, needed - spared, live));
    const hits = ScoreBatch.acquire();
    for (let i = firstEssential - 1; i >= 0 && batch.size > 0; i--) {
      clauses[i].scorer.probe(batch, hits);
      batch.addHits(hits);
      batch.keepAtLeast(i === 0 ? needed : needed - clauses[i - 1].maxSoFar);
    }
    hits.release();
    batch.roundScores();
    return next;
  }

  /** Fills with the unrounded sums of the essential clauses over one window. */
  private fillEssential(batch: ScoreBatch, from: number, upTo: number, minSum: number, live: Bits | null): number {
    const { clauses, firstEssential, essentialCost } = this.partition;
    if (firstEssential === clauses.length - 1)
      return clauses[firstEssential].scorer.fill(batch, from, upTo, minSum, live);
    let start = NO_MORE_DOCS;
    for (let i = firstEssential; i < clauses.length; i++) start = Math.min(start, clauses[i].scorer.seek(from));
    if (start >= upTo) return start;
    if (this.minMatches === 1 && clauses.length - firstEssential <= MAX_MERGED_CLAUSES) {
      const end = this.windowEnd(start, essentialCost, upTo);
      this.mergeEssential(batch, start, end, live);
      batch.keepAtLeast(minSum);
      return end;
    }
    const end = Math.min(start + MAX_WINDOW, this.windowEnd(start, essentialCost, upTo));
    const window = ScoreWindow.acquire();
    for (let i = firstEssential; i < clauses.length; i++) {
      for (let next = start; next < end;) {
        next = clauses[i].scorer.fill(batch, next, end, 0, live);
        window.add(batch, start);
        if (this.minMatches > 1) window.countMatches(batch, start);
      }
    }
    window.drain(batch, start, end - start, minSum > 0 ? minSum : -Infinity, this.minMatches);
    return end;
  }

  /** Merges the lists of the essential clauses, from the end of their order, where the rarest tend to be. */
  private mergeEssential(batch: ScoreBatch, from: number, upTo: number, live: Bits | null): void {
    const { clauses, firstEssential } = this.partition;
    const own = ScoreBatch.acquire();
    const spare = ScoreBatch.acquire();
    for (let i = clauses.length - 1; i >= firstEssential; i--) {
      const { scorer } = clauses[i];
      for (let next = scorer.fill(own, from, upTo, 0, live); next < upTo; own.append(spare)) {
        next = scorer.fill(spare, next, upTo, 0, live);
      }
      if (batch.size === 0) {
        batch.swap(own);
      } else if (own.size > 0) {
        spare.merge(batch, own);
        batch.swap(spare);
      }
    }
    spare.release();
    own.release();
  }

  private fillByBits(batch: ScoreBatch, from: number, upTo: number, live: Bits | null): number {
    const start = this.seek(from);
    if (start >= upTo) return start;
    const end = this.windowEnd(start, this.totalCost, Math.min(upTo, this.maxDoc, start + BIT_WINDOW));
    const window = BitWindow.over(start, end);
    window.or(this);
    window.takeDocs(batch, live);
    return end;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    const { size } = candidates;
    const totals = ScoreBatch.acquire();
    totals.reserve(size);
    const { docs: counts, scores: sums } = totals;
    for (let i = 0; i < size; i++) counts[i] = sums[i] = 0;
    for (const scorer of this.scorers) {
      scorer.probe(candidates, hits);
      totals.addHits(hits);
      for (let i = 0; i < hits.size; i++) counts[hits.docs[i]]++;
    }
    hits.reserve(size);
    let kept = 0;
    for (let i = 0; i < size; i++) {
      hits.docs[kept] = i;
      hits.scores[kept] = Math.fround(sums[i]);
      kept += +(counts[i] >= this.minMatches);
    }
    hits.size = kept;
    totals.release();
  }

  override setBits(bits: FixedBitSet, offset: number, from: number, upTo: number): void {
    if (this.minMatches > 1) super.setBits(bits, offset, from, upTo);
    else for (const scorer of this.scorers) scorer.setBits(bits, offset, from, upTo);
  }

  override count(from: number, upTo: number, live: Bits | null): number {
    const { scorers, maxDoc } = this;
    if (this.minMatches > 1 || this.isCostly()) return super.count(from, upTo, live);
    if (
      scorers.length === 2 &&
      live === null &&
      from === 0 &&
      upTo >= maxDoc &&
      scorers.every((scorer) => scorer.isCountKnown())
    ) {
      return (
        scorers[0].minimumMatches() +
        scorers[1].minimumMatches() -
        new AllOfBatches(scorers, null, null, maxDoc, false).count(0, upTo, null)
      );
    }
    const limit = Math.min(upTo, maxDoc);
    let count = 0;
    for (from = this.seek(from); from < limit;) {
      const end = Math.min(limit, from + BIT_WINDOW);
      const window = BitWindow.over(from, end);
      window.or(this);
      count += window.takeCount(live);
      from = end < limit ? this.seek(end) : NO_MORE_DOCS;
    }
    return count;
  }
}
