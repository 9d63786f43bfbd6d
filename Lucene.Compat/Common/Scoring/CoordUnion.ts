import { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import type { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import type { Bits } from '../../../Lucene/Util/Bits';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { CoordClauses } from './CoordClauses';
import { CoordWindow, MAX_SPAN } from './CoordWindow';
import { copyDocs, exclude, KeptMatches, type Probed, tally, toIndexes } from './tally';

const fround = Math.fround;

/** A window spans enough documents for about this many matches, plus some for each clause. */
const MATCHES_PER_WINDOW = 256;
const MATCHES_PER_CLAUSE = 64;
/** Keeps a bound above a float sum of up to `MAX_PRUNED_CLAUSES` scores, however they round. */
const SLACK = 1 + 2 ** -16;

/** Only a union of at most this many clauses may be given a minimum score. */
export const MAX_PRUNED_CLAUSES = 32;

/** A boolean query without required clauses, scored a window of documents at a time. */
export class CoordUnion extends BatchScorer {
  private readonly totalCost: number;
  /** The cost of the clauses that yielded the candidates of the last window. */
  private essentialCost: number;
  /** The greatest coord for up to so many matches. */
  private ceilings: Float32Array | null = null;

  constructor(
    private readonly clauses: BatchScorer[],
    private readonly excluded: BatchScorer | null,
    private readonly rules: CoordClauses,
  ) {
    super();
    this.essentialCost = this.totalCost = clauses.reduce(
      (sum, clause) => sum + Math.min(clause.cost(), rules.maxDoc),
      0,
    );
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

  private windowEnd(from: number, upTo: number): number {
    const span =
      ((MATCHES_PER_WINDOW + MATCHES_PER_CLAUSE * this.clauses.length) * this.rules.maxDoc) / (this.essentialCost + 1);
    return Math.min(upTo, from + Math.min(MAX_SPAN, Math.ceil(span))) | 0;
  }

  private fillAll(batch: ScoreBatch, from: number, upTo: number, live: Bits | null): number {
    const { coord, minShouldMatch, optionalInFloat } = this.rules;
    const start = this.seek(from);
    if (start >= upTo) return start;
    this.essentialCost = this.totalCost;
    const end = this.windowEnd(start, upTo);
    const window = CoordWindow.from(start);
    for (const clause of this.clauses) {
      for (let next = start; next < end; window.add(batch, optionalInFloat))
        next = clause.fill(batch, next, end, 0, live);
    }
    window.drain(batch, minShouldMatch, 0, coord);
    return end;
  }

  /**
   * MAXSCORE with coord. The clauses with the lowest bounds are spared as long as all of them together, times the coord
   * for that many, stay below `needed`. Only the others yield candidates, which are then summed in the proper order.
   */
  private fillCompetitive(batch: ScoreBatch, from: number, upTo: number, needed: number, live: Bits | null): number {
    const { clauses } = this;
    const end = this.windowEnd(from, upTo);
    const ceilings = (this.ceilings ??= ceilingsOf(this.rules.coord, clauses.length));
    const bounds = clauses.map((clause) => clause.maxScore(from, end));
    const byBound = bounds.map((_, i) => i).sort((a, b) => bounds[a] - bounds[b]);
    let spared = 0;
    let sparedSum = 0;
    while (spared < clauses.length && (sparedSum + bounds[byBound[spared]]) * ceilings[spared + 1] < needed) {
      sparedSum += bounds[byBound[spared++]];
    }
    if (spared === 0) return this.fillAll(batch, from, end, live);
    this.essentialCost = spared === clauses.length ? this.essentialCost / 2 : 0;
    if (spared === clauses.length) return end;

    const sources: Probed[] = [...clauses];
    const least = spared === clauses.length - 1 ? needed / ceilings[clauses.length] - sparedSum : 0;
    const window = CoordWindow.from(from);
    for (let i = spared; i < clauses.length; i++) {
      const clause = clauses[byBound[i]];
      const kept = (sources[byBound[i]] = new KeptMatches());
      for (let next = from; next < end; kept.append(batch)) next = clause.fill(batch, next, end, least, live);
      window.add(kept.batch, false);
      this.essentialCost += clause.cost();
    }
    window.drain(batch, 1, sparedSum, ceilings.subarray(spared));
    batch.keepAtLeast(needed);
    if (batch.size > 0) this.scoreCandidates(batch, sources);
    for (let i = spared; i < clauses.length; i++) (sources[byBound[i]] as KeptMatches).batch.release();
    return end;
  }

  private scoreCandidates(batch: ScoreBatch, clauses: readonly Probed[]): void {
    const { coord, minShouldMatch, optionalInFloat } = this.rules;
    const totals = tally(clauses, batch, optionalInFloat);
    const { docs, scores, size } = batch;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      docs[kept] = docs[i];
      scores[kept] = fround(fround(totals.scores[i]) * coord[totals.docs[i]]);
      kept += +(totals.docs[i] >= minShouldMatch);
    }
    batch.size = kept;
    totals.release();
  }
}

function ceilingsOf(coord: Float32Array, clauseCount: number): Float32Array {
  const ceilings = new Float32Array(clauseCount + 1);
  for (let i = 1; i <= clauseCount; i++) ceilings[i] = Math.max(ceilings[i - 1], coord[i]);
  return ceilings;
}
