import { CharTermAttribute } from '../Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Analysis/Attributes/OffsetAttribute';
import { PayloadAttribute } from '../Analysis/Attributes/PayloadAttribute';
import { PositionIncrementAttribute } from '../Analysis/Attributes/PositionIncrementAttribute';
import { TokenStream } from '../Analysis/TokenStream';
import { PostingsEnum } from '../Codecs/Api/PostingsEnum';
import type { Terms } from '../Codecs/Api/Terms';
import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException } from '../Util/Exceptions';

/** One occurrence of a term in a text. */
export interface Occurrence {
  text: string;
  position: number;
  start: number;
  end: number;
  payload: BytesRef | null;
}

/** The occurrences in a term vector, in the order of the text; of all terms, or of those `wanted`. */
export function occurrencesIn(vector: Terms, wanted?: ReadonlySet<string>): Occurrence[] {
  const found: Occurrence[] = [];
  const terms = vector.iterator();
  for (let term; (term = terms.next()) !== null;) {
    const text = term.utf8ToString();
    if (wanted?.has(text) === false) continue;
    const postings = terms.postings(null, PostingsEnum.ALL);
    postings.nextDoc();
    for (let left = postings.freq(); left > 0; left--) {
      const position = postings.nextPosition();
      const payload = postings.getPayload();
      found.push({
        text,
        position,
        start: postings.startOffset(),
        end: postings.endOffset(),
        payload: payload && BytesRef.deepCopyOf(payload),
      });
    }
  }
  return found.sort((a, b) => a.position - b.position || (wanted === undefined ? a.start - b.start : 0));
}

/** The tokens of a document's field, rebuilt from its term vector. */
export class TokenStreamFromTermVector extends TokenStream {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #payload: PayloadAttribute | null;
  readonly #vector: Terms;
  readonly #limit: number;
  #tokens: Occurrence[] | null = null;
  #next = 0;

  /** Leaves out tokens that start after `maxStartOffset`, unless that is -1. */
  constructor(vector: Terms, maxStartOffset: number) {
    super();
    if (!vector.hasPositions() && !vector.hasOffsets())
      throw new IllegalArgumentException('The term vector needs positions and/or offsets.');
    this.#vector = vector;
    this.#limit = maxStartOffset < 0 ? Infinity : maxStartOffset;
    this.#payload = vector.hasPayloads() ? this.addAttribute(PayloadAttribute) : null;
  }

  /** The term vector. */
  getTermVectorTerms(): Terms {
    return this.#vector;
  }

  override incrementToken(): boolean {
    const tokens = (this.#tokens ??= occurrencesIn(this.#vector).filter(({ start }) => start <= this.#limit));
    if (this.#next === tokens.length) return false;
    const previous = tokens[this.#next - 1] as Occurrence | undefined;
    const { text, position, start, end, payload } = tokens[this.#next++];
    this.clearAttributes();
    this.#term.copyBuffer(text, 0, text.length);
    this.#increment.setPositionIncrement(
      position >= 0 ? position - (previous?.position ?? -1) : Number(start !== previous?.start),
    );
    if (start >= 0) this.#offsets.setOffset(start, end);
    this.#payload?.setPayload(payload);
    return true;
  }

  override reset(): void {
    this.#next = 0;
  }
}
