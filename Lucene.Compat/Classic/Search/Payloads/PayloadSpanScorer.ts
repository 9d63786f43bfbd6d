import { scorePayload } from '../Lowering/scorePayload';
import type { Similarity } from '../Similarity';
import { SpanScorer } from '../Spans/SpanScorer';
import type { Spans } from '../../../Common/Spans/Spans';
import type { Weight } from '../Weight';
import type { PayloadFunction } from './PayloadFunction';

const fround = Math.fround;

/** A span scorer that also folds payloads, a document at a time. Modern replacement: the core's `PayloadScoreQuery`. */
export abstract class PayloadSpanScorer extends SpanScorer {
  /** The running score of the current document's payloads. */
  protected payloadScore = 0;
  /** How many payloads it covers. */
  protected payloadsSeen = 0;
  readonly #field: string;
  readonly #function: PayloadFunction;

  /** Folds the payloads of `field` with `payloadFunction`. */
  constructor(
    spans: Spans,
    weight: Weight,
    similarity: Similarity,
    norms: Uint8Array | null,
    field: string,
    payloadFunction: PayloadFunction,
  ) {
    super(spans, weight, similarity, norms);
    this.#field = field;
    this.#function = payloadFunction;
  }

  protected override setFreqCurrentDoc(): boolean {
    if (this.more) this.payloadScore = this.payloadsSeen = 0;
    return super.setFreqCurrentDoc();
  }

  /** Folds in the payloads that were found from `start` to `end`. */
  protected processPayloads(payloads: Iterable<Uint8Array>, start: number, end: number): void {
    const { spans, currentDoc } = this;
    for (const payload of payloads) {
      const score = scorePayload(
        this.getSimilarity(),
        currentDoc,
        this.#field,
        spans.start(),
        spans.end(),
        payload,
        0,
        payload.length,
      );
      this.payloadScore = fround(
        this.#function.currentScore(currentDoc, this.#field, start, end, this.payloadsSeen++, this.payloadScore, score),
      );
    }
  }

  /** The score of the spans alone. */
  protected getSpanScore(): number {
    return super.currentScore();
  }

  /** The score of the payloads alone. */
  protected getPayloadScore(): number {
    return fround(this.#function.docScore(this.currentDoc, this.#field, this.payloadsSeen, this.payloadScore));
  }

  /** @internal */
  protected override currentScore(): number {
    return fround(this.getSpanScore() * this.getPayloadScore());
  }
}
