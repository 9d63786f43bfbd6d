import { batchesOf } from '../../../Lucene/Search/Bulk/batchesOf';
import { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import type { Bits } from '../../../Lucene/Util/Bits';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { CoordClauses } from './CoordClauses';
import { anySum, CoordWindow, windowEnd } from './CoordWindow';
import { copyDocs, exclude, tally, toIndexes } from './probing';
import { Tallies } from './Tallies';

const fround = Math.fround;

/** Keeps a bound above a float sum of up to `MAX_PRUNED_CLAUSES` scores, however they round. */
const SLACK = 1 + 2 ** -16;

/** Only a union of at most this many clauses, all of them terms, may be given a minimum score. */
export const MAX_PRUNED_CLAUSES = 32;

// Scratch of a pruned window. Terms with the stock formula run no code of users, so no other search can come between.
const ceilings = new Float64Array(MAX_PRUNED_CLAUSES + 1);
const leastSums = new Float64Array(MAX_PRUNED_CLAUSES + 1);
/** `sparedSums[i]` bounds what the first `i` spared clauses can add. */
const sparedSums = new Float64Array(MAX_PRUNED_CLAUSES + 1);

/** A boolean query without required clauses, scored a window of documents at a time. */
export class CoordUnion extends BatchScorer {
  private readonly totalCost: number;
  /** The cost of the clauses that yielded the candidates of the last window. */
  private essentialCost: number;
  private commonestFirst: BatchScorer[] | null = null;
  private twins: BatchScorer[] | null = null;

  constructor(
    private readonly clauses: BatchScorer[],
    private readonly excluded: BatchScorer | null,
    private readonly rules: CoordClauses,
  ) {
    super();
    this.totalCost = clauses.reduce((sum, clause) => sum + Math.min(clause.cost(), rules.maxDoc), 0);
    this.essentialCost = this.totalCost;
  }

  cost(): number {
    return this.totalCost;
  }

  override isCostly(): boolean {
    return this.clauses.some((clause) => clause.isCostly());
  }

  seek(target: number): number {
    let least = NO_MORE_DOCS;
    for (const clause of this.clauses) least = Math.min(least, clause.seek(target));
    return least;
  }

  maxScore(): number {
    return Infinity;
  }

  blockEnd(): number {
    return NO_MORE_DOCS;
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    batch.size = 0;
    const next =
      minScore > 0
        ? this.fillCompetitive(batch, from, upTo, minScore / SLACK, live)
        : this.fillAll(batch, from, upTo, live);
    exclude(batch, this.excluded);
    return next;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    copyDocs(candidates, hits);
    this.scoreCandidates(hits, this.clauses);
    exclude(hits, this.excluded);
    toIndexes(hits, candidates);
  }

  private windowEnd(from: number, upTo: number, cost: number): number {
    return windowEnd(from, upTo, this.clauses.length, cost, this.rules.maxDoc);
  }

  private fillAll(batch: ScoreBatch, from: number, upTo: number, live: Bits | null): number {
    const { clauses, rules } = this;
    const start = this.seek(from);
    if (start >= upTo) return start;
    const end = this.windowEnd(start, upTo, this.totalCost);
    const window = sumOver(clauses, batch, start, end, live, rules.optionalInFloat);
    const found = Tallies.in(batch);
    window.drain(found, anySum(clauses.length));
    found.finish(rules.minShouldMatch, rules.coord, rules.roundsOnce);
    return end;
  }

  /**
   * MAXSCORE with coord. The commonest clauses are spared as long as all of them together, times the coord for that
   * many, stay below `needed`. Only the others yield candidates, and the spared ones are probed for those with a chance.
   */
  private fillCompetitive(batch: ScoreBatch, from: number, upTo: number, needed: number, live: Bits | null): number {
    const { coord, optionalInFloat } = this.rules;
    const end = this.windowEnd(from, upTo, this.essentialCost);
    const spared: BatchScorer[] = [];
    const essential: BatchScorer[] = [];
    for (let i = 1; i <= this.clauses.length; i++) ceilings[i] = Math.max(ceilings[i - 1], coord[i]);
    let cost = 0;
    for (const clause of (this.commonestFirst ??= this.clauses.toSorted((a, b) => b.cost() - a.cost()))) {
      const bound = clause.maxScore(from, end);
      if (bound === 0 && clause.seek(from) >= end) continue;
      const sum = sparedSums[spared.length] + bound;
      if (sum * ceilings[spared.length + 1] < needed) {
        sparedSums[spared.push(clause)] = sum;
      } else {
        essential.push(clause);
        cost += clause.cost();
      }
    }
    this.essentialCost = essential.length === 0 ? this.essentialCost >> 1 : cost;
    if (essential.length === 0) return end;

    const found = Tallies.in(batch);
    this.setLeastSums(needed, spared.length);
    if (essential.length === 1) readAhead(essential[0], found, from, end, live);
    else sumOver(essential, batch, from, end, live, false).drain(found, leastSums);
    const hits = ScoreBatch.acquire();
    for (let left = spared.length - 1; left >= 0 && batch.size > 0; left--) {
      spared[left].probe(batch, hits);
      found.addHits(hits);
      this.setLeastSums(needed, left);
      found.keep(leastSums);
    }
    hits.release();
    // Up to two scores add up alike in any order and precision.
    if (found.finish(1, coord, this.rules.roundsOnce) > 2 && optionalInFloat) {
      this.scoreCandidates(batch, (this.twins ??= this.rules.reopenOptional().map((scorer) => batchesOf(scorer))));
    }
    return end;
  }

  /** By the number of matches so far, the sum that a candidate needs while the first `left` spared clauses are to come. */
  private setLeastSums(needed: number, left: number): void {
    for (let matches = 1; matches + left <= this.clauses.length; matches++) {
      leastSums[matches] = needed / ceilings[matches + left] - sparedSums[left];
    }
  }

  private scoreCandidates(batch: ScoreBatch, clauses: readonly BatchScorer[]): void {
    const { coord, minShouldMatch, optionalInFloat, roundsOnce } = this.rules;
    const totals = tally(clauses, batch, optionalInFloat);
    const { docs, scores, size } = batch;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      docs[kept] = docs[i];
      scores[kept] = fround(
        (roundsOnce === true ? totals.scores[i] : fround(totals.scores[i])) * coord[totals.docs[i]],
      );
      kept += +(totals.docs[i] >= minShouldMatch);
    }
    batch.size = kept;
    totals.release();
  }
}

/** A window with the sums of `clauses` over a range. `spare` is overwritten. */
function sumOver(
  clauses: BatchScorer[],
  spare: ScoreBatch,
  from: number,
  upTo: number,
  live: Bits | null,
  inFloat: boolean,
): CoordWindow {
  const window = CoordWindow.from(from);
  for (const clause of clauses) {
    for (let next = from; next < upTo; window.add(spare, inFloat)) next = clause.fill(spare, next, upTo, 0, live);
  }
  return window;
}

/** Puts the matches of a lone essential clause that have a chance in `found`. It can skip blocks by itself. */
function readAhead(clause: BatchScorer, found: Tallies, from: number, upTo: number, live: Bits | null): void {
  const block = ScoreBatch.acquire();
  let size = 0;
  for (let next = from; next < upTo;) {
    next = clause.fill(block, next, upTo, leastSums[1], live);
    found.reserve(size + block.size);
    const { docs, scores } = found.batch;
    for (let i = 0; i < block.size; i++, size++) {
      docs[size] = block.docs[i];
      scores[size] = block.scores[i];
      found.counts[size] = 1;
    }
  }
  found.batch.size = size;
  block.release();
}
