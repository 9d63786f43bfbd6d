import type { LeafReader } from '../../Index/LeafReader';
import type { Bits } from '../../Util/Bits';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import { BulkScorer } from '../BulkScorer';
import { DefaultBulkScorer } from '../DefaultBulkScorer';
import type { LeafCollector } from '../LeafCollector';
import { KnownScore } from '../Scorable';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import type { HasBatches } from './batchesOf';
import type { BatchScorer } from './BatchScorer';
import { ScoreBatch } from './ScoreBatch';

/** A collector of top scores that takes whole batches. */
export interface ScoredBatchCollector {
  /** Collects each document of `batch`. */
  collectScored(batch: ScoreBatch): void;
  /** Says that the segment has at least `count` live matches, which spares collecting them only to count them. */
  expectHits(count: number): void;
}

class BatchScorable extends KnownScore {
  /** Starts below zero, and not as a small integer, so that V8 never has to widen the field. */
  minScore = -0.5;

  override setMinCompetitiveScore(minScore: number): void {
    if (minScore > this.minScore) this.minScore = minScore;
  }
}

/** Feeds a collector from a `BatchScorer`. */
export class BatchBulkScorer extends BulkScorer {
  private readonly current = new BatchScorable();

  /** `prunes` says whether a collector's minimum score is heeded. */
  constructor(
    private readonly batches: BatchScorer,
    private readonly prunes: boolean,
    private readonly reader: LeafReader,
  ) {
    super();
  }

  cost(): number {
    return this.batches.cost();
  }

  override markMatches(bits: FixedBitSet): boolean {
    if (this.batches.isCostly()) return false;
    this.batches.setBits(bits, 0, 0, bits.length());
    return true;
  }

  score(
    collector: LeafCollector & Partial<ScoredBatchCollector>,
    acceptDocs: Bits | null,
    min = 0,
    max: number = NO_MORE_DOCS,
  ): number {
    const { batches, current } = this;
    const live = acceptDocs ?? null;
    collector.setScorer(current);
    if (collector.collectCount !== undefined) {
      collector.collectCount(batches.count(min, max, live));
      return max === NO_MORE_DOCS ? max : batches.seek(max);
    }
    if (this.prunes && min === 0 && max === NO_MORE_DOCS && live === this.reader.getLiveDocs()) {
      collector.expectHits?.(batches.minimumMatches() - this.reader.numDeletedDocs());
    }
    const competitive = collector.competitiveIterator?.() ?? null;
    const batch = ScoreBatch.acquire();
    let from = min;
    while (from < max) {
      if (competitive !== null) from = competitive.docID() < from ? competitive.advance(from) : competitive.docID();
      if (from >= max) break;
      from = batches.fill(batch, from, max, this.prunes ? current.minScore : 0, live);
      if (batch.size === 0) continue;
      if (collector.collectScored !== undefined) collector.collectScored(batch);
      else if (collector.collectBatch !== undefined) collector.collectBatch(batch.docs, batch.size);
      else collectEach(batch, collector, current);
    }
    batch.release();
    return from;
  }
}

/** The bulk scorer for an unused scorer: by batches if it has them, and else by its iterator. */
export function bulkScorerOf(
  scorer: (Scorer & Partial<HasBatches>) | null,
  mode: ScoreMode,
  reader: LeafReader,
): BulkScorer | null {
  if (scorer === null) return null;
  const batches = scorer.batches?.(mode.needsScores()) ?? null;
  return batches === null
    ? new DefaultBulkScorer(scorer)
    : new BatchBulkScorer(batches, mode === ScoreMode.TOP_SCORES, reader);
}

function collectEach({ docs, scores, size }: ScoreBatch, collector: LeafCollector, current: KnownScore): void {
  for (let i = 0; i < size; i++) {
    current.value = scores[i];
    collector.collect((current.doc = docs[i]));
  }
}
