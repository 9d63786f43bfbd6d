import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { readAll } from '../Reader';
import { Tokenizer } from '../Tokenizer';

/** The base of the n-gram and pattern tokenizers, whose tokens are pieces of the text as it stands. */
export abstract class SpanTokenizer extends Tokenizer {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  #text = '';
  #spans: Iterator<readonly [number, number]> | null = null;

  /** The start and end of each token of `text`. */
  protected abstract tokenSpans(text: string): Iterator<readonly [number, number]>;

  override incrementToken(): boolean {
    this.#spans ??= this.tokenSpans((this.#text = readAll(this.input)));
    this.clearAttributes();
    const next = this.#spans.next();
    if (next.done) return false;
    const start = next.value[0];
    const end = next.value[1];
    this.#term.copyBuffer(this.#text, start, end - start);
    this.#offsets.setOffset(this.correctOffset(start), this.correctOffset(end));
    return true;
  }

  override end(): void {
    super.end();
    const offset = this.correctOffset(this.#text.length);
    this.#offsets.setOffset(offset, offset);
  }

  override reset(): void {
    super.reset();
    this.#text = '';
    this.#spans = null;
  }

  override close(): void {
    super.close();
    this.#text = '';
    this.#spans = null;
  }
}
