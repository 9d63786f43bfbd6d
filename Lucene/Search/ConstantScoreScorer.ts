import { DocIdSetIterator, NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import type { FixedBitSet } from '../Util/FixedBitSet';
import { ScoreMode } from './ScoreMode';
import { Scorer } from './Scorer';
import { TwoPhaseIterator } from './TwoPhaseIterator';
import type { Weight } from './Weight';

const fround = Math.fround;

/** Gives the same score to every document of an iterator. */
export class ConstantScoreScorer extends Scorer {
  private readonly value: number;
  private readonly stoppable: StoppableIterator | null;
  private readonly check: TwoPhaseIterator | null;
  private readonly docs: DocIdSetIterator;

  /** Under `ScoreMode.TOP_SCORES` the scorer stops once `score` is no longer competitive. */
  constructor(weight: Weight, score: number, scoreMode: ScoreMode, matches: DocIdSetIterator | TwoPhaseIterator) {
    super(weight);
    this.value = fround(score);
    const check = matches instanceof TwoPhaseIterator ? matches : null;
    const candidates = check === null ? (matches as DocIdSetIterator) : check.approximation();
    this.stoppable = scoreMode === ScoreMode.TOP_SCORES ? new StoppableIterator(candidates) : null;
    this.check = check !== null && this.stoppable !== null ? new BorrowedCheck(this.stoppable, check) : check;
    this.docs = this.check === null ? (this.stoppable ?? candidates) : TwoPhaseIterator.asDocIdSetIterator(this.check);
  }

  iterator(): DocIdSetIterator {
    return this.docs;
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.check;
  }

  docID(): number {
    return this.docs.docID();
  }

  score(): number {
    return this.value;
  }

  getMaxScore(_upTo: number): number {
    return this.value;
  }

  /**
   * Whether the scorer serves a top-n search and has no costly check, so that it is best run in batches.
   * @internal
   */
  suitsBatches(): boolean {
    return this.stoppable !== null && this.check === null;
  }

  override setMinCompetitiveScore(minScore: number): void {
    if (this.stoppable !== null && minScore > this.value) this.stoppable.stopped = true;
  }
}

/** Once stopped, it stays on its document until it is next moved, and then ends. */
class StoppableIterator extends DocIdSetIterator {
  stopped = false;
  private doc = -1;

  constructor(private readonly source: DocIdSetIterator) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return (this.doc = this.stopped ? NO_MORE_DOCS : this.source.nextDoc());
  }

  advance(target: number): number {
    return (this.doc = this.stopped ? NO_MORE_DOCS : this.source.advance(target));
  }

  cost(): number {
    return this.source.cost();
  }

  override minimumCount(): number {
    return this.source.minimumCount();
  }

  override intoBitSet(upTo: number, bitSet: FixedBitSet, offset: number): void {
    if (this.stopped) return super.intoBitSet(upTo, bitSet, offset);
    this.source.intoBitSet(upTo, bitSet, offset);
    this.doc = this.source.docID();
  }

  override intoArray(upTo: number, docs: Int32Array): number {
    if (this.stopped) return super.intoArray(upTo, docs);
    const count = this.source.intoArray(upTo, docs);
    this.doc = this.source.docID();
    return count;
  }
}

class BorrowedCheck extends TwoPhaseIterator {
  constructor(
    candidates: DocIdSetIterator,
    private readonly check: TwoPhaseIterator,
  ) {
    super(candidates);
  }

  matches(): boolean {
    return this.check.matches();
  }

  matchCost(): number {
    return this.check.matchCost();
  }
}
