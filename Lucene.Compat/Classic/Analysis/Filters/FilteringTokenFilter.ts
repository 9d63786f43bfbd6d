import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { PositionIncrementAttribute } from '../../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
import { TypeAttribute } from '../../../../Lucene/Analysis/Attributes/TypeAttribute';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

/** The base of filters that remove tokens. Modern replacement: the core's `FilteringTokenFilter`. */
export abstract class FilteringTokenFilter extends TokenFilter {
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  #leavesGaps: boolean;
  #isFirst = true;

  /** With `enablePositionIncrements`, a removed token leaves a gap in the positions. */
  constructor(enablePositionIncrements: boolean, input: TokenStream) {
    super(input);
    this.#leavesGaps = enablePositionIncrements;
  }

  /** Whether to keep the current token. */
  protected abstract accept(): boolean;

  /** Whether a removed token leaves a gap in the positions. */
  getEnablePositionIncrements(): boolean {
    return this.#leavesGaps;
  }

  /** Sets whether a removed token leaves a gap in the positions. */
  setEnablePositionIncrements(enable: boolean): void {
    this.#leavesGaps = enable;
  }

  override incrementToken(): boolean {
    for (let gap = 0; this.input.incrementToken(); gap += this.#increment.getPositionIncrement()) {
      if (!this.accept()) continue;
      const own = this.#increment.getPositionIncrement();
      if (this.#leavesGaps) this.#increment.setPositionIncrement(own + gap);
      else if (this.#isFirst && own === 0) this.#increment.setPositionIncrement(1);
      this.#isFirst = false;
      return true;
    }
    return false;
  }

  override reset(): void {
    super.reset();
    this.#isFirst = true;
  }
}

/** Removes tokens that are too short or too long. Modern replacement: the core's `LengthFilter`. */
export class LengthFilter extends FilteringTokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #min: number;
  readonly #max: number;

  /** Keeps terms of `min` to `max` UTF-16 units. */
  constructor(enablePositionIncrements: boolean, input: TokenStream, min: number, max: number);
  /** The same, leaving no gaps. */
  constructor(input: TokenStream, min: number, max: number);
  constructor(...args: unknown[]) {
    const [input, min, max] = args.slice(-3) as [TokenStream, number, number];
    super(args[0] === true, input);
    this.#min = min;
    this.#max = max;
  }

  override accept(): boolean {
    return this.#term.length() >= this.#min && this.#term.length() <= this.#max;
  }
}

/** Removes tokens by their type. Modern replacement: the core's `TypeTokenFilter`. */
export class TypeTokenFilter extends FilteringTokenFilter {
  readonly #type = this.addAttribute(TypeAttribute);
  readonly #types: Set<string>;
  readonly #keepsThem: boolean;

  /** Removes the tokens of `stopTypes`, or with `useWhiteList` all others. */
  constructor(
    enablePositionIncrements: boolean,
    input: TokenStream,
    stopTypes: Iterable<string>,
    useWhiteList = false,
  ) {
    super(enablePositionIncrements, input);
    this.#types = new Set(stopTypes);
    this.#keepsThem = useWhiteList;
  }

  protected override accept(): boolean {
    return this.#types.has(this.#type.type()) === this.#keepsThem;
  }
}
