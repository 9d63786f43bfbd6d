import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import type { Collector } from '../Collector';
import { Explanation } from '../../../Common/Results/Explanation';
import type { HitCollector } from '../HitCollector';
import { collectMatches, Scorer } from '../Scorer';
import type { Similarity } from '../Similarity';
import type { Weight } from '../Weight';
import type { Spans } from '../../../Common/Spans/Spans';

const fround = Math.fround;

/** Scores a document by the number and length of its spans. Modern replacement: the core's `SpanScorer`. */
export class SpanScorer extends Scorer {
  /** The matches. They are one ahead of the current document. */
  protected spans: Spans;
  /** The field's norms, or null. */
  protected norms: Uint8Array | null;
  /** The weight's value. */
  protected value: number;
  /** Whether `spans` is on a match. */
  protected more: boolean;
  /** The current document; Java calls this field `doc`. */
  protected currentDoc = -1;
  /** The sum of the current document's sloppy frequencies; Java calls this field `freq`. */
  protected currentFreq = 0;

  /** Scores `spans`, which must be unused. */
  constructor(spans: Spans, weight: Weight, similarity: Similarity, norms: Uint8Array | null) {
    super(similarity, weight);
    this.spans = spans;
    this.norms = norms;
    this.value = weight.getValue();
    this.more = spans.next();
  }

  override docID(): number {
    return this.currentDoc;
  }

  override nextDoc(): number {
    if (!this.setFreqCurrentDoc()) this.currentDoc = NO_MORE_DOCS;
    return this.currentDoc;
  }

  override advance(target: number): number {
    if (this.more && this.spans.doc() < target) this.more = this.spans.skipTo(target);
    return this.nextDoc();
  }

  /** Reads the spans of the next document, and tells whether there is one. */
  protected setFreqCurrentDoc(): boolean {
    if (!this.more) return false;
    const { spans } = this;
    const similarity = this.getSimilarity();
    this.currentDoc = spans.doc();
    this.currentFreq = 0;
    do {
      this.currentFreq = fround(this.currentFreq + fround(similarity.sloppyFreq(spans.end() - spans.start())));
      this.onMatch();
    } while ((this.more = spans.next()) && spans.doc() === this.currentDoc);
    return true;
  }

  /**
   * Called while `spans` is on each match.
   * @internal
   */
  protected onMatch(): void {}

  /**
   * The score of the current document.
   * @internal
   */
  protected currentScore(): number {
    const similarity = this.getSimilarity();
    const raw = fround(fround(similarity.tf(this.currentFreq)) * this.value);
    return this.norms == null ? raw : fround(raw * similarity.decodeNormValue(this.norms[this.currentDoc]));
  }

  score(): number;
  score(collector: Collector | HitCollector): void;
  score(collector: Collector | HitCollector, max: number, firstDocID?: number): boolean;
  score(collector?: Collector | HitCollector, max?: number, firstDocID?: number): number | boolean {
    return collector === undefined ? this.currentScore() : collectMatches(this, collector, max, firstDocID);
  }

  override freq(): number {
    return this.currentFreq;
  }

  /** Moves to `doc` and explains its term frequency. */
  override explain(doc: number): Explanation {
    const freq = this.advance(doc) === doc ? this.currentFreq : 0;
    return new Explanation(this.getSimilarity().tf(freq), `tf(phraseFreq=${floatToString(freq)})`);
  }
}
