import { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import type { Bits } from '../../../Lucene/Util/Bits';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { CoordClauses } from './CoordClauses';
import { copyDocs, exclude, KeptMatches, tally, toIndexes } from './probing';

const fround = Math.fround;

/** A clause whose matches need confirming leads only if it is this many times rarer. */
const COSTLY_FACTOR = 16;

function leadCost(clause: BatchScorer): number {
  return clause.isCostly() ? COSTLY_FACTOR * clause.cost() : clause.cost();
}

/** A boolean query with required clauses. The rarest yields a block of candidates, and the others thin it out. */
export class CoordConjunction extends BatchScorer {
  /** The indexes of the required clauses, cheapest first. */
  private readonly byCost: number[];
  private readonly lead: BatchScorer;
  /** The clause that last left no candidate. */
  private blocker: BatchScorer | null = null;
  private order: readonly number[] | null = null;

  constructor(
    private readonly required: BatchScorer[],
    private readonly optional: BatchScorer[],
    private readonly excluded: BatchScorer | null,
    private readonly rules: CoordClauses,
  ) {
    super();
    this.byCost = required.map((_, i) => i).sort((a, b) => leadCost(required[a]) - leadCost(required[b]));
    this.lead = required[this.byCost[0]];
  }

  cost(): number {
    return this.lead.cost();
  }

  override isCostly(): boolean {
    return this.required.some((clause) => clause.isCostly());
  }

  seek(target: number): number {
    return this.lead.seek(target);
  }

  maxScore(): number {
    return Infinity;
  }

  blockEnd(): number {
    return NO_MORE_DOCS;
  }

  fill(batch: ScoreBatch, from: number, upTo: number, _minScore: number, live: Bits | null): number {
    const next = this.lead.fill(batch, from, upTo, 0, live);
    this.complete(batch, 1);
    return this.blocker !== null && next < upTo ? this.blocker.seek(next) : next;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    copyDocs(candidates, hits);
    this.complete(hits, 0);
    toIndexes(hits, candidates);
  }

  /** Turns candidates that have the first `done` required clauses, with their score, into scored matches. */
  private complete(batch: ScoreBatch, done: number): void {
    this.blocker = null;
    if (batch.size === 0) return;
    if (this.rules.requiredOrder === null) this.addInDouble(batch, done);
    else this.addInOrder(batch, done, this.rules.requiredOrder);
    exclude(batch, this.excluded);
    if (batch.size === 0) return;
    const { coord, minShouldMatch } = this.rules;
    const { docs, scores, size } = batch;
    const base = this.required.length;
    if (this.optional.length === 0) {
      for (let i = 0; i < size; i++) scores[i] = fround(fround(scores[i]) * coord[base]);
      return;
    }
    const extra = tally(this.optional, batch, false);
    let kept = 0;
    for (let i = 0; i < size; i++) {
      const matches = extra.docs[i];
      docs[kept] = docs[i];
      scores[kept] = fround(fround(fround(scores[i]) + fround(extra.scores[i])) * coord[base + matches]);
      kept += +(matches >= minShouldMatch);
    }
    batch.size = kept;
    extra.release();
  }

  private addInDouble(batch: ScoreBatch, done: number): void {
    const hits = ScoreBatch.acquire();
    for (let i = done; i < this.byCost.length && batch.size > 0; i++) this.narrow(batch, i, hits, true);
    hits.release();
  }

  /** The order of probing is not that of adding, so each clause's scores are kept until the matches are known. */
  private addInOrder(batch: ScoreBatch, done: number, orderOf: () => readonly number[]): void {
    const { byCost } = this;
    const hits = ScoreBatch.acquire();
    const kept = new Array<KeptMatches>(byCost.length);
    let step = 0;
    for (; step < byCost.length && batch.size > 0; step++) {
      if (step >= done) {
        this.narrow(batch, step, hits, false);
        for (let i = 0; i < batch.size; i++) batch.scores[i] = hits.scores[i];
      }
      (kept[byCost[step]] = new KeptMatches()).append(batch);
    }
    if (batch.size > 0) {
      const summands = (this.order ??= orderOf()).map((clause) => kept[clause]);
      const totals = tally(summands, batch, true);
      for (let i = 0; i < batch.size; i++) batch.scores[i] = totals.scores[i];
      totals.release();
    }
    while (step > 0) kept[byCost[--step]].batch.release();
    hits.release();
  }

  private narrow(batch: ScoreBatch, step: number, hits: ScoreBatch, addsScores: boolean): void {
    const clause = this.required[this.byCost[step]];
    clause.probe(batch, hits);
    batch.keepHits(hits, addsScores);
    if (batch.size === 0) this.blocker = clause;
  }
}
