import { TypeAttribute } from '../Attributes/TypeAttribute';
import type { TokenStream } from '../TokenStream';
import { FilteringTokenFilter } from './FilteringTokenFilter';

/** Removes tokens by their type. */
export class TypeTokenFilter extends FilteringTokenFilter {
  readonly #type = this.addAttribute(TypeAttribute);
  readonly #types: Set<string>;
  readonly #keepsThem: boolean;

  /** Removes the tokens of `stopTypes`, or with `useWhiteList` all others. */
  constructor(input: TokenStream, stopTypes: Iterable<string>, useWhiteList = false) {
    super(input);
    this.#types = new Set(stopTypes);
    this.#keepsThem = useWhiteList;
  }

  protected override accept(): boolean {
    return this.#types.has(this.#type.type()) === this.#keepsThem;
  }
}
