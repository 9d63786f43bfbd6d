import type { AttributeFactory } from './Attributes/AttributeFactory';
import { CharTermAttribute } from './Attributes/CharTermAttribute';
import { OffsetAttribute } from './Attributes/OffsetAttribute';
import { TokenStream } from './TokenStream';

/** One text as one token. */
export class StringTokenStream extends TokenStream {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #text: string;
  readonly #endOffset: number;
  #pending = false;

  constructor(factory: AttributeFactory, text: string, endOffset: number) {
    super(factory);
    this.#text = text;
    this.#endOffset = endOffset;
  }

  override reset(): void {
    this.#pending = true;
  }

  override incrementToken(): boolean {
    if (!this.#pending) return false;
    this.#pending = false;
    this.clearAttributes();
    this.#term.append(this.#text);
    this.#offsets.setOffset(0, this.#endOffset);
    return true;
  }

  override end(): void {
    super.end();
    this.#offsets.setOffset(this.#endOffset, this.#endOffset);
  }
}
