import type { Scorer } from '../Scorer';
import type { BatchScorer } from './BatchScorer';
import { IteratorBatches } from './IteratorBatches';

/** A scorer that can work a block at a time by itself. It returns null where that would bypass an override. */
export interface HasBatches {
  batches(needsScores: boolean): BatchScorer | null;
}

/** The matches of an unused scorer, a block at a time. The scorer itself must not be used afterwards. */
export function batchesOf(scorer: Scorer & Partial<HasBatches>, needsScores = true): BatchScorer {
  return scorer.batches?.(needsScores) ?? new IteratorBatches(scorer, needsScores);
}
