import { IllegalArgumentException } from '../../Util/Exceptions';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

/** Keeps the first tokens of a stream. */
export class LimitTokenCountFilter extends TokenFilter {
  readonly #limit: number;
  readonly #consumesAll: boolean;
  #left: number;

  /** Keeps up to `maxTokenCount` tokens. With `consumeAllTokens`, the rest are still read, as a tee before it needs. */
  constructor(input: TokenStream, maxTokenCount: number, consumeAllTokens = false) {
    super(input);
    if (!(maxTokenCount >= 1)) throw new IllegalArgumentException('maxTokenCount must be greater than zero');
    this.#left = this.#limit = maxTokenCount;
    this.#consumesAll = consumeAllTokens;
  }

  override incrementToken(): boolean {
    if (this.#left-- > 0) return this.input.incrementToken();
    while (this.#consumesAll && this.input.incrementToken());
    return false;
  }

  override reset(): void {
    super.reset();
    this.#left = this.#limit;
  }
}
