import type { Bits } from '../../Util/Bits';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import { ScoreBatch } from './ScoreBatch';

/**
 * The matches of a clause, a block at a time. Clauses nest at this level, so a virtual call is paid per block and
 * not per document. It moves forward only: no call may name a document below one that was filled or probed before.
 * Ranges include `from` and exclude `upTo`. `batchesOf` makes one from any scorer.
 */
export abstract class BatchScorer {
  /** An estimate of the number of matches. */
  abstract cost(): number;

  /** A document at or after `target` such that no match lies between the two, or `NO_MORE_DOCS`. */
  abstract seek(target: number): number;

  /**
   * Replaces `batch` by the first live matches of the range, which may be none, with their float scores. Those below a
   * positive `minScore` may be left out. Returns where to go on: beyond `from`, and beyond `upTo` only if nothing
   * matches in between.
   */
  abstract fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number;

  /** Replaces `hits` by the candidates that match: `hits.docs` has their indexes in `candidates`, with the scores. */
  abstract probe(candidates: ScoreBatch, hits: ScoreBatch): void;

  /** Like `fill`, with scores of 0. Where it is offered, the batch may still be probed for its scores afterwards. */
  fillUnscored?(batch: ScoreBatch, from: number, upTo: number, live: Bits | null): number;

  /** No match in the range scores more. */
  abstract maxScore(from: number, upTo: number): number;

  /** Where the run of documents ends for which `maxScore` from `from` is tightest. */
  abstract blockEnd(from: number): number;

  /** Whether confirming a match costs much more than finding a candidate. */
  isCostly(): boolean {
    return false;
  }

  /** At least this many documents match, deleted ones included. */
  minimumMatches(): number {
    return 0;
  }

  /** Whether `minimumMatches` is the very number. */
  isCountKnown(): boolean {
    return false;
  }

  /** Sets bit `doc - offset` for each match of the range, live or not. */
  setBits(bits: FixedBitSet, offset: number, from: number, upTo: number): void {
    const batch = ScoreBatch.acquire();
    while (from < upTo) {
      from = this.fill(batch, from, upTo, 0, null);
      for (let i = 0; i < batch.size; i++) bits.words[(batch.docs[i] - offset) >> 5] |= 1 << (batch.docs[i] - offset);
    }
    batch.release();
  }

  /** The number of live matches in the range. */
  count(from: number, upTo: number, live: Bits | null): number {
    const batch = ScoreBatch.acquire();
    let count = 0;
    for (; from < upTo; count += batch.size) from = this.fill(batch, from, upTo, 0, live);
    batch.release();
    return count;
  }
}
