import { BlockPostings } from '../../../Codecs/Postings/BlockPostings';
import { EXACT, phraseKernels, SLOPPY, SLOPPY_PAIR, SLOPPY_REPEAT } from '../../../Kernels/PhraseKernels';
import type { DocIdSetIterator } from '../../../Util/DocIdSetIterator';
import { MAX_FLOAT } from '../../../Util/JavaNumbers';
import type { BatchScorer } from '../../Bulk/BatchScorer';
import { intersectIterators } from '../../Bulk/Conjunction';
import type { LeafSimScorer } from '../../Bulk/LeafSimScorer';
import { Scorer } from '../../Scorer';
import { TwoPhaseIterator } from '../../TwoPhaseIterator';
import type { Weight } from '../../Weight';
import { ExactMatcher } from './ExactMatcher';
import { MAX_BATCH_SLOTS, PhraseBatches } from './PhraseBatches';
import type { PhraseMatcher, PhraseSlot } from './PhraseSlot';
import { shareTerm } from './repeatGroups';
import { type SlopWeight, SloppyMatcher } from './SloppyMatcher';

const COST_PER_SLOT = 128;

/** Without slop, `slots` are in the order of the phrase. */
export function phraseMatcher(slots: readonly PhraseSlot[], slop: number, slopWeight?: SlopWeight): PhraseMatcher {
  return slop === 0 ? new ExactMatcher(slots) : new SloppyMatcher(slots, slop, slopWeight);
}

class PhraseCheck extends TwoPhaseIterator {
  frequency = 0.5;

  constructor(
    private readonly slots: readonly PhraseSlot[],
    private readonly matcher: PhraseMatcher,
    private readonly firstOnly: boolean,
  ) {
    super(intersectIterators(slots.map((slot) => slot.postings)));
  }

  matches(): boolean {
    this.frequency = this.matcher.frequency(this.firstOnly, null);
    return this.frequency !== 0;
  }

  matchCost(): number {
    return COST_PER_SLOT * this.slots.length;
  }
}

/** Scores the documents that have a phrase. Its iterators are built only if it is not run by `batches`. */
export class PhraseScorer extends Scorer {
  private readonly matcher: PhraseMatcher;
  private check: PhraseCheck | null = null;
  private docs: DocIdSetIterator | null = null;

  /** Without `scorer`, matches are not counted and every score is 0. */
  constructor(
    weight: Weight,
    private readonly slots: readonly PhraseSlot[],
    private readonly slop: number,
    private readonly scorer: LeafSimScorer | null,
    private readonly slopWeight?: SlopWeight,
  ) {
    super(weight);
    this.matcher = phraseMatcher(slots, slop, slopWeight);
  }

  /** The weighted number of matches in the current document. */
  freq(): number {
    return this.twoPhaseIterator().frequency;
  }

  docID(): number {
    return this.iterator().docID();
  }

  iterator(): DocIdSetIterator {
    return (this.docs ??= TwoPhaseIterator.asDocIdSetIterator(this.twoPhaseIterator()));
  }

  override twoPhaseIterator(): PhraseCheck {
    return (this.check ??= new PhraseCheck(this.slots, this.matcher, this.scorer === null));
  }

  score(): number {
    return this.scorer === null ? 0 : this.scorer.score(this.docID(), this.freq());
  }

  getMaxScore(): number {
    return this.scorer === null ? 0 : this.scorer.bound(MAX_FLOAT);
  }

  batches(needsScores: boolean): BatchScorer | null {
    const { slots, slop, matcher } = this;
    const isNative =
      slots.length >= 2 &&
      slots.length <= MAX_BATCH_SLOTS &&
      slots.every((slot) => slot.postings instanceof BlockPostings && slot.isPlain());
    const kernels = isNative ? phraseKernels() : null;
    if (kernels === null) return null;
    const isBounded =
      !(slots[0].postings as BlockPostings).terms.repeatsPositions && (slop === 0 || this.slopWeight === undefined);
    return new PhraseBatches(
      kernels,
      { slots, matcher, slop, shape: this.shape(isBounded), isBounded },
      needsScores ? this.scorer : null,
    );
  }

  private shape(isBounded: boolean): number {
    const [first, second] = this.slots;
    if (this.slop === 0) return EXACT;
    if (!isBounded || this.slots.length > 2 || first.offset > second.offset) return SLOPPY;
    if (!shareTerm(first, second)) return SLOPPY_PAIR;
    return second.offset === first.offset + 1 && first.terms.length + second.terms.length === 2
      ? SLOPPY_REPEAT
      : SLOPPY;
  }
}
