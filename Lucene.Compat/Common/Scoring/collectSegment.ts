import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { batchesOf } from '../../../Lucene/Search/Bulk/batchesOf';
import { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { BIT_WINDOW, BitWindow } from '../../../Lucene/Search/Bulk/BitWindow';
import { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import { ConstantScoreScorer } from '../../../Lucene/Search/ConstantScoreScorer';
import type { Scorer } from '../../../Lucene/Search/Scorer';
import { nextFloatUp } from '../../../Lucene/Util/JavaNumbers';
import type { BestHits } from './BestHits';

/** Counting goes by bit sets from one match in this many documents on. */
const DENSE = 64;

/** The number of live matches from `from` on. */
export function countMatches(batches: BatchScorer, leaf: LeafReader, from = 0): number {
  const [maxDoc, live] = [leaf.maxDoc(), leaf.getLiveDocs()];
  if (from >= maxDoc) return 0;
  if (live === null && from === 0 && batches.isCountKnown()) return batches.minimumMatches();
  const hasOwnWay = batches.count !== BatchScorer.prototype.count;
  if (hasOwnWay || batches.isCostly() || DENSE * batches.cost() < maxDoc) return batches.count(from, maxDoc, live);
  let count = 0;
  for (let start = from; start < maxDoc; start += BIT_WINDOW) {
    const window = BitWindow.over(start, Math.min(maxDoc, start + BIT_WINDOW));
    window.or(batches);
    count += window.takeCount(live);
  }
  return count;
}

/** Shows `take` the live matches of an unused scorer, a batch at a time. */
export function forEachBatch(
  scorer: Scorer,
  leaf: LeafReader,
  needsScores: boolean,
  take: (batch: ScoreBatch) => void,
): void {
  const [maxDoc, live] = [leaf.maxDoc(), leaf.getLiveDocs()];
  const batches = batchesOf(scorer, needsScores);
  const batch = ScoreBatch.acquire();
  for (let from = 0; from < maxDoc;) {
    from = batches.fill(batch, from, maxDoc, 0, live);
    if (batch.size > 0) take(batch);
  }
  batch.release();
}

/** Offers `best` every live match of an unused scorer, and counts them. */
export function collectAll(scorer: Scorer, leaf: LeafReader, docBase: number, best: BestHits): void {
  const maxDoc = leaf.maxDoc();
  const live = leaf.getLiveDocs();
  const constant = scorer instanceof ConstantScoreScorer ? scorer.score() : NaN;
  const batches = batchesOf(scorer, true);
  const batch = ScoreBatch.acquire();
  let from = 0;
  while (from < maxDoc && !(constant <= best.floor)) {
    from = batches.fill(batch, from, maxDoc, 0, live);
    best.total += batch.size;
    best.offerAll(docBase, batch);
  }
  batch.release();
  best.total += countMatches(batches, leaf, from);
}

/** Offers `best` the live matches that can compete, and counts none. The scorer's bounds must hold. */
export function collectCompetitive(scorer: Scorer, leaf: LeafReader, docBase: number, best: BestHits): void {
  const maxDoc = leaf.maxDoc();
  const live = leaf.getLiveDocs();
  const batches = batchesOf(scorer, true);
  const batch = ScoreBatch.acquire();
  for (let from = 0; from < maxDoc; best.offerAll(docBase, batch)) {
    from = batches.fill(batch, from, maxDoc, best.floor > 0 ? nextFloatUp(best.floor) : 0, live);
  }
  batch.release();
}
