import type { Bits } from '../../Util/Bits';
import { BatchScorer } from '../Bulk/BatchScorer';
import { ScoreBatch } from '../Bulk/ScoreBatch';
import type { BatchValues } from './DoubleValues';

const fround = Math.fround;

/** Leaves room for rounding to floats when a bound is carried between the inner scores and the function's. */
const SLACK = 1 + 1e-6;

/** Replaces the scores of a clause by the values of a function. */
export class FunctionBatches extends BatchScorer {
  /** No score exceeds the inner one times this. */
  private readonly gain: number;

  constructor(
    private readonly inner: BatchScorer,
    private readonly values: BatchValues,
    private readonly boost: number,
  ) {
    super();
    this.gain = values.maxTimesScore * boost * SLACK || Infinity;
  }

  cost(): number {
    return this.inner.cost();
  }

  seek(target: number): number {
    return this.inner.seek(target);
  }

  override isCostly(): boolean {
    return this.inner.isCostly();
  }

  override minimumMatches(): number {
    return this.inner.minimumMatches();
  }

  blockEnd(from: number): number {
    return this.inner.blockEnd(from);
  }

  maxScore(from: number, upTo: number): number {
    return this.gain === Infinity ? Infinity : fround(this.inner.maxScore(from, upTo) * this.gain);
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    const innerMinimum = minScore > 0 && minScore < Infinity ? fround(minScore / this.gain) : 0;
    const next = this.inner.fill(batch, from, upTo, innerMinimum, live);
    this.rescore(batch, batch.scores);
    return next;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    this.inner.probe(candidates, hits);
    const found = ScoreBatch.acquire();
    found.reserve((found.size = hits.size));
    for (let i = 0; i < hits.size; i++) {
      found.docs[i] = candidates.docs[hits.docs[i]];
      found.scores[i] = hits.scores[i];
    }
    this.rescore(found, hits.scores);
    found.release();
  }

  private rescore(batch: ScoreBatch, scores: Float64Array): void {
    const { size } = batch;
    if (size === 0) return;
    const { boost } = this;
    this.values.read(batch, scores, 0);
    for (let i = 0; i < size; i++) scores[i] = scores[i] >= 0 ? fround(scores[i] * boost) : 0;
  }
}
