import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import type { LeafSimScorer } from '../Bulk/LeafSimScorer';
import { Scorer } from '../Scorer';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { SpanWeight } from './SpanWeight';
import { NO_MORE_POSITIONS, type Spans } from './Spans';

const fround = Math.fround;

/** Scores a document by the number and tightness of its spans. */
export class SpanScorer extends Scorer {
  /** The matches. */
  protected readonly spans: Spans;
  /** Turns their frequency into a score. Null if scores are not needed. */
  protected readonly docScorer: LeafSimScorer | null;
  #freq = 0;
  #countedDoc = -1;

  /** Scores `spans`. */
  constructor(weight: SpanWeight, spans: Spans, docScorer: LeafSimScorer | null) {
    super(weight);
    this.spans = spans;
    this.docScorer = docScorer;
  }

  /** The matches. */
  getSpans(): Spans {
    return this.spans;
  }

  docID(): number {
    return this.spans.docID();
  }

  iterator(): DocIdSetIterator {
    return this.spans;
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.spans.asTwoPhaseIterator();
  }

  /** The score of the current document, whose spans have been read. */
  protected scoreCurrentDoc(): number {
    return this.docScorer === null ? 0 : this.docScorer.score(this.docID(), this.#freq);
  }

  /** Reads the spans of the current document. */
  protected setFreqCurrentDoc(): void {
    const { spans } = this;
    let freq = 0;
    spans.doStartCurrentDoc();
    while (spans.nextStartPosition() !== NO_MORE_POSITIONS) {
      freq = fround(freq + 1 / (1 + spans.width()));
      spans.doCurrentSpans();
    }
    this.#freq = freq;
  }

  /** @internal */
  sloppyFreq(): number {
    if (this.#countedDoc !== this.docID()) this.setFreqCurrentDoc();
    this.#countedDoc = this.docID();
    return this.#freq;
  }

  score(): number {
    this.sloppyFreq();
    return fround(this.scoreCurrentDoc());
  }

  getMaxScore(_upTo: number): number {
    return Infinity;
  }
}
