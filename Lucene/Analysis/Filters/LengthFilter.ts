import { IllegalArgumentException } from '../../Util/Exceptions';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import type { TokenStream } from '../TokenStream';
import { FilteringTokenFilter } from './FilteringTokenFilter';

/** Removes tokens that are too short or too long. */
export class LengthFilter extends FilteringTokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #min: number;
  readonly #max: number;

  /** Keeps terms of `min` to `max` UTF-16 units. */
  constructor(input: TokenStream, min: number, max: number) {
    super(input);
    if (!(min >= 0)) throw new IllegalArgumentException('minimum length must be greater than or equal to zero');
    if (!(min <= max)) throw new IllegalArgumentException('maximum length must not be greater than minimum length');
    this.#min = min;
    this.#max = max;
  }

  override accept(): boolean {
    return this.#term.length() >= this.#min && this.#term.length() <= this.#max;
  }
}
