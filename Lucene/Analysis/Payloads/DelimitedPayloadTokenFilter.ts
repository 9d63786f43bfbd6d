import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { PayloadAttribute } from '../Attributes/PayloadAttribute';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import type { PayloadEncoder } from './PayloadEncoder';

/** Splits tokens such as `heron|2.5` into a term and a payload. The tokenizer must not split at the delimiter. */
export class DelimitedPayloadTokenFilter extends TokenFilter {
  /** The usual delimiter. */
  static readonly DEFAULT_DELIMITER = '|';

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #payload = this.addAttribute(PayloadAttribute);
  readonly #delimiter: number;
  readonly #encoder: PayloadEncoder;

  /** What follows the first `delimiter` goes through `encoder`. */
  constructor(input: TokenStream, delimiter: string | number, encoder: PayloadEncoder) {
    super(input);
    this.#delimiter = typeof delimiter === 'string' ? delimiter.charCodeAt(0) : delimiter;
    this.#encoder = encoder;
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    const length = this.#term.length();
    let end = 0;
    while (end < length && chars[end] !== this.#delimiter) end++;
    this.#payload.setPayload(end < length ? this.#encoder.encode(chars, end + 1, length - end - 1) : null);
    this.#term.setLength(end);
    return true;
  }
}
