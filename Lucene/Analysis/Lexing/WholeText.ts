import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { correctOffsetIn } from '../CharFilter';
import { type Reader, readAll } from '../Reader';

/** The working part of every KeywordTokenizer: puts all of the input into the attributes of `stream`, once. */
export class WholeText {
  readonly #stream: AttributeSource;
  readonly #term: CharTermAttribute;
  readonly #offsets: OffsetAttribute;
  #done = false;
  #finalOffset = 0;

  constructor(stream: AttributeSource) {
    this.#stream = stream;
    this.#term = stream.addAttribute(CharTermAttribute);
    this.#offsets = stream.addAttribute(OffsetAttribute);
  }

  reset(): void {
    this.#done = false;
  }

  next(input: Reader): boolean {
    if (this.#done) return false;
    const text = readAll(input);
    this.#done = true;
    this.#finalOffset = correctOffsetIn(input, text.length);
    this.#stream.clearAttributes();
    this.#term.copyBuffer(text, 0, text.length);
    this.#offsets.setOffset(correctOffsetIn(input, 0), this.#finalOffset);
    return true;
  }

  setFinalOffset(): void {
    this.#offsets.setOffset(this.#finalOffset, this.#finalOffset);
  }
}
