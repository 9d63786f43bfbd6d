import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

/** Keeps the first tokens of a stream. Modern replacement: the core's `LimitTokenCountFilter`. */
export class LimitTokenCountFilter extends TokenFilter {
  readonly #limit: number;
  #count = 0;

  /** Keeps up to `maxTokenCount` tokens. */
  constructor(input: TokenStream, maxTokenCount: number) {
    super(input);
    this.#limit = maxTokenCount;
  }

  override incrementToken(): boolean {
    return this.#count++ < this.#limit && this.input.incrementToken();
  }

  override reset(): void {
    super.reset();
    this.#count = 0;
  }
}
