import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { correctOffsetIn } from '../CharFilter';
import { putCodePoint } from '../Chars';
import { type Reader, readAll } from '../Reader';

/** What a CharTokenizer decides. */
export interface CharRules {
  isTokenChar(codePoint: number): boolean;
  normalize?(codePoint: number): number;
}

/** The working part of every CharTokenizer: puts runs of token characters into the attributes of `stream`. */
export class CharRuns {
  readonly #stream: AttributeSource;
  readonly #rules: CharRules;
  readonly #maxLength: number;
  readonly #pairsSurrogates: boolean;
  readonly #term: CharTermAttribute;
  readonly #offsets: OffsetAttribute;
  #text: string | null = null;
  #position = 0;
  #finalOffset = 0;

  constructor(stream: AttributeSource, rules: CharRules, maxLength: number, pairsSurrogates: boolean) {
    this.#stream = stream;
    this.#rules = rules;
    this.#maxLength = maxLength;
    this.#pairsSurrogates = pairsSurrogates;
    this.#term = stream.addAttribute(CharTermAttribute);
    this.#offsets = stream.addAttribute(OffsetAttribute);
  }

  /** Lets go of the text. The next token comes from whatever the input then holds. */
  reset(): void {
    this.#text = null;
    this.#position = this.#finalOffset = 0;
  }

  next(input: Reader): boolean {
    const text = (this.#text ??= readAll(input));
    const rules = this.#rules;
    this.#stream.clearAttributes();
    let chars = this.#term.buffer();
    let length = 0;
    let i = this.#position;
    let start = i;
    let end = i;
    while (i < text.length && length < this.#maxLength) {
      const codePoint = this.#pairsSurrogates ? (text.codePointAt(i) as number) : text.charCodeAt(i);
      i += codePoint > 0xffff ? 2 : 1;
      if (rules.isTokenChar(codePoint)) {
        if (length + 2 > chars.length) chars = this.#term.resizeBuffer(length + 2);
        length = putCodePoint(rules.normalize ? rules.normalize(codePoint) : codePoint, chars, length);
        end = i;
      } else if (length > 0) {
        break;
      } else {
        start = end = i;
      }
    }
    this.#position = i;
    const endOffset = correctOffsetIn(input, end);
    // Before Lucene 3.1, a stream that is abandoned early ends at offset 0.
    if (length === 0 || this.#pairsSurrogates) this.#finalOffset = endOffset;
    if (length === 0) return false;
    this.#term.setLength(length);
    this.#offsets.setOffset(correctOffsetIn(input, start), endOffset);
    return true;
  }

  setFinalOffset(): void {
    this.#offsets.setOffset(this.#finalOffset, this.#finalOffset);
  }
}
