import type { Bits } from '../../Util/Bits';
import { BitSetIterator } from '../../Util/BitSetIterator';
import { type DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import { ConstantScoreScorer } from '../ConstantScoreScorer';
import type { Scorer } from '../Scorer';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import { BatchScorer } from './BatchScorer';
import type { ScoreBatch } from './ScoreBatch';

const fround = Math.fround;
const BATCH_SIZE = 128;

/** Any scorer as a `BatchScorer`, by way of its iterator. */
export class IteratorBatches extends BatchScorer {
  private readonly candidates: DocIdSetIterator;
  private readonly check: TwoPhaseIterator | null;
  /** The score of every match, or NaN if the scorer has to be asked. */
  private readonly constant: number;

  constructor(
    private readonly scorer: Scorer,
    needsScores: boolean,
  ) {
    super();
    this.check = scorer.twoPhaseIterator() ?? null;
    this.candidates = this.check === null ? scorer.iterator() : this.check.approximation();
    const isConstant: boolean = Object.getPrototypeOf(scorer) === ConstantScoreScorer.prototype;
    this.constant = !needsScores ? 0 : isConstant ? scorer.score() : NaN;
  }

  cost(): number {
    return this.candidates.cost();
  }

  override isCostly(): boolean {
    return this.check !== null;
  }

  override minimumMatches(): number {
    return this.check === null ? this.candidates.minimumCount() : 0;
  }

  seek(target: number): number {
    const doc = this.candidates.docID();
    return doc < target ? this.candidates.advance(target) : doc;
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    const { candidates, check, constant } = this;
    batch.size = 0;
    if (minScore > 0 && constant < minScore) return upTo;
    let doc = this.seek(from);
    if (check === null && constant === constant) {
      // The pooled array may have grown large, and a short batch lets a top-n search stop early.
      const docs = batch.docs.subarray(0, BATCH_SIZE);
      batch.size = candidates.intoArray(upTo, docs);
      batch.scores.fill(constant, 0, batch.size);
      batch.keepLive(live);
      return candidates.docID();
    }
    for (; doc < upTo && batch.size < BATCH_SIZE; doc = candidates.nextDoc()) {
      if ((live !== null && !live.get(doc)) || (check !== null && !check.matches())) continue;
      batch.scores[batch.size] = this.score();
      batch.docs[batch.size++] = doc;
    }
    return doc;
  }

  private score(): number {
    return this.constant === this.constant ? this.constant : fround(this.scorer.score());
  }

  probe({ docs, size }: ScoreBatch, hits: ScoreBatch): void {
    const { candidates, check, constant } = this;
    hits.reserve(size);
    let count = 0;
    if (check === null && constant === constant && candidates.constructor === BitSetIterator) {
      const { words } = (candidates as BitSetIterator).getBitSet();
      for (let i = 0; i < size; i++) {
        hits.docs[count] = i;
        hits.scores[count] = constant;
        count += (words[docs[i] >> 5] >> docs[i]) & 1;
      }
    } else {
      for (let i = 0, doc = candidates.docID(); i < size; i++) {
        if (doc < docs[i]) doc = candidates.advance(docs[i]);
        if (doc !== docs[i] || (check !== null && !check.matches())) continue;
        hits.scores[count] = this.score();
        hits.docs[count++] = i;
      }
    }
    hits.size = count;
  }

  maxScore(from: number, upTo: number): number {
    if (this.candidates.docID() >= upTo) return 0;
    if (this.constant === this.constant) return this.constant;
    this.blockEnd(from);
    return this.scorer.getMaxScore(upTo === NO_MORE_DOCS ? upTo : upTo - 1);
  }

  blockEnd(from: number): number {
    const target = Math.max(from, this.candidates.docID());
    if (target === NO_MORE_DOCS || this.constant === this.constant) return NO_MORE_DOCS;
    return Math.min(NO_MORE_DOCS, Math.max(target, this.scorer.advanceShallow(target)) + 1);
  }

  override setBits(bits: FixedBitSet, offset: number, from: number, upTo: number): void {
    if (this.check !== null) super.setBits(bits, offset, from, upTo);
    else if (this.seek(from) < upTo) this.candidates.intoBitSet(upTo, bits, offset);
  }
}
